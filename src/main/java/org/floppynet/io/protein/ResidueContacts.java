package org.floppynet.io.protein;

import static org.floppynet.io.input.ReadErrors.quote;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** Links the nodes that lie within a cutoff of each other. */
final class ResidueContacts {
  /** A ribosome has under half a million at 15 angstroms. */
  private static final int MAX_LINKS = 10_000_000;

  private ResidueContacts() {}

  /**
   * The nodes with their links, ordered by source and then target. A sweep along x compares about
   * n^(5/3) pairs of a compact body's n nodes.
   */
  static Network link(Network nodes, double cutoff, Path file) {
    int count = nodes.nodeCount();
    NetworkBuilder linked = Network.builder(nodes.dimension()).unit(nodes.unit());
    for (int node = 0; node < count; node++) {
      linked.addNode(nodes.id(node), nodes.isFixed(node), nodes.position(node));
    }
    long[] pairs = pairs(nodes, cutoff, file);
    Arrays.sort(pairs);
    for (long pair : pairs) {
      linked.addLink((int) (pair / count), (int) (pair % count));
    }
    return linked.build().withNodeData(nodes.nodeData());
  }

  private static long[] pairs(Network nodes, double cutoff, Path file) {
    int count = nodes.nodeCount();
    int[] byX =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(nodes::x))
            .mapToInt(Integer::intValue)
            .toArray();
    LongStream.Builder pairs = LongStream.builder();
    int found = 0;
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count && nodes.x(byX[j]) - nodes.x(byX[i]) <= cutoff; j++) {
        int a = Math.min(byX[i], byX[j]);
        int b = Math.max(byX[i], byX[j]);
        double distance = nodes.distance(a, b);
        if (distance == 0) {
          throw ReadErrors.in(
              file,
              "residues "
                  + quote(nodes.id(a))
                  + " and "
                  + quote(nodes.id(b))
                  + " are in one place. Remove one of them.");
        }
        if (distance <= cutoff) {
          pairs.add((long) a * count + b);
          found++;
        }
      }
      if (found > MAX_LINKS) {
        throw ReadErrors.in(
            file, "this cutoff gives over the limit of 10 million links. Use a smaller one.");
      }
    }
    return pairs.build().toArray();
  }
}
