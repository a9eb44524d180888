package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.network.Network;

/**
 * The fixed nodes seen along one axis. If they form two thin groups, these are clamps, and each
 * moves as one piece: a clamp that followed the strain would load the ragged row that it holds.
 */
final class GripsAlongAxis {
  /** A clamp is no deeper than this share of the gap between the two. */
  private static final double DEEPEST = 0.4;

  private final Network network;
  private final int axis;

  /** The fixed nodes' coordinates, ascending. */
  private final double[] sorted;

  /** Where the second clamp starts in {@link #sorted}; 0 if there are no clamps. */
  private final int split;

  GripsAlongAxis(Network network, int axis) {
    this.network = network;
    this.axis = axis;
    sorted =
        IntStream.range(0, network.nodeCount())
            .filter(network::isFixed)
            .mapToDouble(node -> network.coordinate(node, axis))
            .sorted()
            .toArray();
    int widest = 0;
    for (int i = 1; i < sorted.length; i++) {
      widest = gapBefore(i) > gapBefore(widest) ? i : widest;
    }
    boolean thin =
        widest > 0
            && Math.max(sorted[widest - 1] - sorted[0], sorted[sorted.length - 1] - sorted[widest])
                <= DEEPEST * gapBefore(widest);
    split = thin ? widest : 0;
  }

  /** The axis on which two clamps span the greatest share of the network, or else y. */
  static int facingAxis(Network network) {
    int best = 1;
    double widest = new GripsAlongAxis(network, best).span();
    for (int axis = 0; axis < network.dimension(); axis += 2) {
      double span = new GripsAlongAxis(network, axis).span();
      if (span > widest) {
        widest = span;
        best = axis;
      }
    }
    return best;
  }

  /** The coordinate by which each node is moved: its own, or the mean of its clamp. */
  double[] levers() {
    double first = Arrays.stream(sorted, 0, split).average().orElse(0);
    double second = Arrays.stream(sorted, split, sorted.length).average().orElse(0);
    double[] levers = new double[network.nodeCount()];
    for (int node = 0; node < levers.length; node++) {
      double own = network.coordinate(node, axis);
      boolean clamped = split > 0 && network.isFixed(node);
      levers[node] = !clamped ? own : own < sorted[split] ? first : second;
    }
    return levers;
  }

  /** The network held by its first clamp alone; unchanged if it has no clamps. */
  Network withoutSecondClamp() {
    return split == 0
        ? network
        : network.withFixed(n -> network.isFixed(n) && network.coordinate(n, axis) < sorted[split]);
  }

  private double span() {
    return split == 0 ? 0 : gapBefore(split) / (network.max(axis) - network.min(axis));
  }

  private double gapBefore(int index) {
    return index == 0 ? 0 : sorted[index] - sorted[index - 1];
  }
}
