package org.floppynet.mechanics;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.floppynet.network.Network;

/** The area or volume that turns a network's energy into a modulus. */
final class Footprint {
  /** A sample that fills this much of its bounding box is a rectangle with ragged edges. */
  private static final double RECTANGLE = 0.95;

  private Footprint() {}

  /** The area of the convex hull, or of the bounding box for a rectangle; in 3D, the box's. */
  static double of(Network network) {
    double box = 1;
    for (int axis = 0; axis < network.dimension(); axis++) {
      box *= network.max(axis) - network.min(axis);
    }
    if (network.dimension() == 3) {
      return box;
    }
    int[] sorted =
        IntStream.range(0, network.nodeCount())
            .boxed()
            .sorted(Comparator.comparingDouble(network::x).thenComparingDouble(network::y))
            .mapToInt(Integer::intValue)
            .toArray();
    double hull = halfHull(network, sorted, 1) + halfHull(network, sorted, -1);
    return hull >= RECTANGLE * box ? box : hull;
  }

  /** The hull's area on one side of the line from the first node to the last (monotone chain). */
  private static double halfHull(Network network, int[] sorted, int side) {
    int[] chain = new int[sorted.length];
    int size = 0;
    for (int node : sorted) {
      while (size > 1 && side * triangle(network, chain[size - 2], chain[size - 1], node) <= 0) {
        size--;
      }
      chain[size++] = node;
    }
    double area = 0;
    for (int i = 2; i < size; i++) {
      area += side * triangle(network, chain[0], chain[i - 1], chain[i]);
    }
    return area;
  }

  private static double triangle(Network network, int a, int b, int c) {
    return ((network.x(b) - network.x(a)) * (network.y(c) - network.y(a))
            - (network.y(b) - network.y(a)) * (network.x(c) - network.x(a)))
        / 2;
  }
}
