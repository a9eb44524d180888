package org.floppynet.vision.track.view;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/** Fixed nodes that form two thin rows which face each other, at any tilt. */
@Internal
public final class GripPair {
  /** A row is no deeper than this share of the gap between the two. */
  private static final double DEEPEST = 0.4;

  private static final int DIRECTIONS = 360;

  /** The unit vector across the rows, more along +x or +y than against. */
  public final Vec2 axis;

  /** The nodes of the row that comes first along the axis, and those of the other. */
  public final int[] first;

  public final int[] second;

  private GripPair(Network network, int[] fixed, Vec2 axis, double middle) {
    this.axis = axis;
    first = IntStream.of(fixed).filter(node -> network.point(node).dot(axis) < middle).toArray();
    second = IntStream.of(fixed).filter(node -> network.point(node).dot(axis) >= middle).toArray();
  }

  /** The two thinnest rows; empty if the fixed nodes form none. */
  public static Optional<GripPair> of(Network network) {
    int[] fixed = IntStream.range(0, network.nodeCount()).filter(network::isFixed).toArray();
    GripPair best = null;
    double least = DEEPEST;
    for (int k = 0; k < DIRECTIONS && fixed.length > 1; k++) {
      Vec2 axis = Vec2.polar(Math.PI * (k / (double) DIRECTIONS - 0.25));
      double[] along = new double[fixed.length];
      Arrays.setAll(along, i -> network.point(fixed[i]).dot(axis));
      Arrays.sort(along);
      double middle = (along[0] + along[along.length - 1]) / 2;
      int split = 1;
      while (along[split] < middle) {
        split++;
      }
      double depth = Math.max(along[split - 1] - along[0], along[along.length - 1] - along[split]);
      // The small term settles on the line between two single nodes.
      double thickness =
          (depth + 1e-6 * network.distance(fixed[0], fixed[1])) / (along[split] - along[split - 1]);
      if (thickness < least) {
        least = thickness;
        best = new GripPair(network, fixed, axis, middle);
      }
    }
    return Optional.ofNullable(best);
  }
}
