package org.floppynet.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The convex hull of a network in x and y, by Andrew's monotone chain: O(n log n). */
final class ConvexOutline {
  private ConvexOutline() {}

  static List<Side> sides(Network network) {
    int[] corners = corners(network);
    List<Side> sides = new ArrayList<>();
    for (int i = 1; i < corners.length; i++) {
      double dx = network.x(corners[i]) - network.x(corners[i - 1]);
      double dy = network.y(corners[i]) - network.y(corners[i - 1]);
      double length = Math.hypot(dx, dy);
      if (length > 0) {
        sides.add(Side.facing(network, dy / length, -dx / length));
      }
    }
    // Nodes that all lie in one place have no hull, but any line through them touches them.
    return sides.isEmpty() ? Collections.singletonList(Side.facing(network, 1, 0)) : sides;
  }

  static double area(Network network) {
    int[] corners = corners(network);
    double twice = 0;
    for (int i = 2; i < corners.length; i++) {
      twice += turn(network, corners[0], corners[i - 1], corners[i]);
    }
    return twice / 2;
  }

  /** Once around, from the first corner back to it. Where the two chains meet, one is repeated. */
  private static int[] corners(Network network) {
    List<Integer> order =
        IntStream.range(0, network.nodeCount())
            .boxed()
            .sorted(Comparator.comparingDouble(network::x).thenComparingDouble(network::y))
            .collect(Collectors.toList());
    IntStream there = chain(network, order);
    Collections.reverse(order);
    return IntStream.concat(there, chain(network, order)).toArray();
  }

  private static IntStream chain(Network network, List<Integer> order) {
    int[] chain = new int[order.size()];
    int size = 0;
    for (int node : order) {
      while (size >= 2 && turn(network, chain[size - 2], chain[size - 1], node) <= 0) {
        size--;
      }
      chain[size++] = node;
    }
    return Arrays.stream(chain, 0, size);
  }

  private static double turn(Network n, int a, int b, int c) {
    return (n.x(b) - n.x(a)) * (n.y(c) - n.y(a)) - (n.y(b) - n.y(a)) * (n.x(c) - n.x(a));
  }

  /** A line that touches the network and has all of it on one side. */
  static final class Side {
    private final double outX;
    private final double outY;
    private final double reach;

    private Side(double outX, double outY, double reach) {
      this.outX = outX;
      this.outY = outY;
      this.reach = reach;
    }

    /** The side whose outward unit normal is given. */
    static Side facing(Network network, double outX, double outY) {
      double reach = Double.NEGATIVE_INFINITY;
      for (int node = 0; node < network.nodeCount(); node++) {
        reach = Math.max(reach, outX * network.x(node) + outY * network.y(node));
      }
      return new Side(outX, outY, reach);
    }

    double alignment(double x, double y) {
      return outX * x + outY * y;
    }

    /** How far a node lies behind this side. */
    double depth(Network network, int node) {
      return reach - alignment(network.x(node), network.y(node));
    }

    BitSet nodesWithin(Network network, double depth) {
      BitSet near = new BitSet();
      for (int node = 0; node < network.nodeCount(); node++) {
        near.set(node, depth(network, node) <= depth);
      }
      return near;
    }
  }
}
