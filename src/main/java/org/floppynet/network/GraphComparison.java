package org.floppynet.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;

/** Tells whether two networks are one, whatever results they carry. */
@Internal
public final class GraphComparison {
  private GraphComparison() {}

  /** Whether they have the same nodes in the same places, the same links and the same hold. */
  public static boolean isSameGraph(Network a, Network b) {
    return a.nodeCount() == b.nodeCount()
        && a.linkCount() == b.linkCount()
        && a.heldBy() == b.heldBy()
        && Arrays.equals(a.coordinates(), b.coordinates())
        && IntStream.range(0, a.nodeCount()).allMatch(node -> a.isFixed(node) == b.isFixed(node))
        && IntStream.range(0, a.linkCount())
            .allMatch(link -> a.source(link) == b.source(link) && a.target(link) == b.target(link));
  }
}
