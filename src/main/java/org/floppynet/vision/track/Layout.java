package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/** The network with its nodes at some places, which knows the links that pass near a link. */
final class Layout {
  final Network network;
  final Vec2[] places;
  private final double spacing;

  /** Points along all links, and the link of each. */
  private final PointGrid points;

  private final List<Integer> owners = new ArrayList<>();

  Layout(Network network, Vec2[] places, double linkLength) {
    this.network = network;
    this.places = places;
    spacing = linkLength / 2;
    points = new PointGrid(linkLength);
    for (int link = 0; link < network.linkCount(); link++) {
      int count = 1 + (int) (along(link).length() / spacing);
      for (int k = 0; k < count; k++) {
        points.add(source(link).plus((k + 0.5) / count, along(link)));
        owners.add(link);
      }
    }
  }

  Vec2 source(int link) {
    return places[network.source(link)];
  }

  Vec2 target(int link) {
    return places[network.target(link)];
  }

  Vec2 along(int link) {
    return Places.along(network, link, places);
  }

  /** The other links that may come within a distance of this one. A twin is none of them. */
  Others around(int link, double distance) {
    int source = network.source(link);
    int target = network.target(link);
    return new Others(
        linksNear(source(link).plus(0.5, along(link)), along(link).length() / 2 + distance)
            .filter(other -> !(touches(other, source) && touches(other, target)))
            .toArray());
  }

  /** The links within a distance of a point, in focus. */
  Others near(Vec2 point, double distance) {
    Others links = new Others(linksNear(point, distance).toArray());
    links.focus(point, distance);
    return links;
  }

  private boolean touches(int link, int node) {
    return network.source(link) == node || network.target(link) == node;
  }

  private IntStream linksNear(Vec2 point, double distance) {
    return points.near(point, distance + spacing / 2).stream().mapToInt(owners::get).distinct();
  }

  /** A few links, from which the distance is asked for many points in a row. */
  final class Others {
    private final int[] links;
    private final int[] close;
    private int closeCount;

    private Others(int[] links) {
      this.links = links;
      close = new int[links.length];
    }

    /** From now on, looks only at the links within a distance of a point. */
    void focus(Vec2 point, double distance) {
      closeCount = 0;
      for (int link : links) {
        if (squaredDistance(link, point.x, point.y) < distance * distance) {
          close[closeCount++] = link;
        }
      }
    }

    /** The distance to the nearest link in focus; infinite if there is none. */
    double distance(double x, double y) {
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < closeCount; k++) {
        least = Math.min(least, squaredDistance(close[k], x, y));
      }
      return Math.sqrt(least);
    }

    private double squaredDistance(int link, double x, double y) {
      return Math.pow(new Vec2(x, y).distanceToSegment(source(link), target(link)), 2);
    }
  }
}
