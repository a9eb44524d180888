package org.floppynet.imagej;

import ij.ImagePlus;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.floppynet.network.Network;
import org.floppynet.operation.edit.Edited;

/** The edits of each open image's network, for undo. */
final class History {
  private static final int MOST_STEPS = 100;

  /** Each step is the network before and after. No step may hold its image, which is a weak key. */
  private static final Map<ImagePlus, Deque<Network[]>> STEPS = new WeakHashMap<>();

  private History() {}

  static synchronized void remember(ImagePlus picture, Edited edit) {
    if (!isSame(edit.before(), edit.network())) {
      Deque<Network[]> steps = STEPS.computeIfAbsent(picture, key -> new ArrayDeque<>());
      steps.push(new Network[] {edit.before(), edit.network()});
      if (steps.size() > MOST_STEPS) {
        steps.removeLast();
      }
    }
  }

  /** The network before the last edit, unless another has been extracted or imported since. */
  static synchronized Optional<Network> undo(ImagePlus picture, Network current) {
    Deque<Network[]> steps = STEPS.get(picture);
    Network[] last = steps == null ? null : steps.poll();
    if (last == null || !isSame(last[1], current)) {
      STEPS.remove(picture);
      return Optional.empty();
    }
    return Optional.of(last[0]);
  }

  private static boolean isSame(Network a, Network b) {
    return Arrays.equals(a.coordinates(), b.coordinates())
        && a.linkCount() == b.linkCount()
        && IntStream.range(0, a.nodeCount()).allMatch(node -> a.isFixed(node) == b.isFixed(node))
        && IntStream.range(0, a.linkCount())
            .allMatch(link -> a.source(link) == b.source(link) && a.target(link) == b.target(link));
  }
}
