package org.floppynet.mechanics;

import java.util.stream.IntStream;
import org.floppynet.network.Network;

/** Where a strain takes hold of a network. */
final class Grips {
  /** Fixed nodes form two groups when a gap between them is this share of the network's extent. */
  private static final double GAP = 0.5;

  private Grips() {}

  /** The axis on which the fixed nodes lie furthest apart in two groups, or else y. */
  static int facingAxis(Network network) {
    int best = 1;
    double widest = Math.max(GAP, gap(network, best));
    for (int axis = 0; axis < network.dimension(); axis += 2) {
      double gap = gap(network, axis);
      if (gap > widest) {
        widest = gap;
        best = axis;
      }
    }
    return best;
  }

  private static double gap(Network network, int axis) {
    double[] sorted =
        IntStream.range(0, network.nodeCount())
            .filter(network::isFixed)
            .mapToDouble(node -> network.coordinate(node, axis))
            .sorted()
            .toArray();
    double widest = 0;
    for (int i = 1; i < sorted.length; i++) {
      widest = Math.max(widest, sorted[i] - sorted[i - 1]);
    }
    return widest == 0 ? 0 : widest / (network.max(axis) - network.min(axis));
  }
}
