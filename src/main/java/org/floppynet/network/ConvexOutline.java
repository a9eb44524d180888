package org.floppynet.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Vec2;

/** The convex hull of a network in x and y. */
final class ConvexOutline {
  private ConvexOutline() {}

  static List<Side> sides(Network network) {
    int[] corners = Polygons.convexCorners(points(network));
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
    return network.nodeCount() == 0 ? 0 : Polygons.area(Polygons.convexHull(points(network)));
  }

  private static List<Vec2> points(Network network) {
    return IntStream.range(0, network.nodeCount())
        .mapToObj(network::point)
        .collect(Collectors.toList());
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
