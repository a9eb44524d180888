package org.floppynet.geometry;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;

/** Measures closed rings, whose first point is not repeated. */
@Internal
public final class Polygons {
  private Polygons() {}

  public static double area(Polyline ring) {
    double twice = 0;
    for (int k = 2; k < ring.size(); k++) {
      twice += ring.point(k - 1).minus(ring.point(0)).cross(ring.point(k).minus(ring.point(0)));
    }
    return Math.abs(twice) / 2;
  }

  /** The centre of the enclosed area; the first point if there is none. */
  public static Vec2 centre(Polyline ring) {
    Vec2 sum = Vec2.ZERO;
    double twice = 0;
    for (int k = 2; k < ring.size(); k++) {
      Vec2 a = ring.point(k - 1).minus(ring.point(0));
      Vec2 b = ring.point(k).minus(ring.point(0));
      twice += a.cross(b);
      sum = sum.plus(a.cross(b) / 3, a.plus(b));
    }
    return ring.point(0).plus(twice == 0 ? 0 : 1 / twice, sum);
  }

  public static boolean contains(Polyline ring, Vec2 point) {
    boolean inside = false;
    for (int k = 0; k < ring.size(); k++) {
      Vec2 a = ring.point(k);
      Vec2 b = ring.point((k + 1) % ring.size());
      if ((a.y > point.y) != (b.y > point.y)
          && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)) {
        inside = !inside;
      }
    }
    return inside;
  }

  /** The convex outline of two or more points, by Andrew's monotone chain. */
  public static Polyline convexHull(List<Vec2> points) {
    int[] corners = convexCorners(points);
    return new Polyline(IntStream.of(corners).mapToObj(points::get).toArray(Vec2[]::new));
  }

  /** Once around, from the first corner back to it. Where the two chains meet, one is repeated. */
  public static int[] convexCorners(List<Vec2> points) {
    List<Integer> order =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(k -> points.get(k).x)
                    .thenComparingDouble(k -> points.get(k).y))
            .collect(Collectors.toList());
    IntStream there = chain(points, order);
    Collections.reverse(order);
    return IntStream.concat(there, chain(points, order)).toArray();
  }

  private static IntStream chain(List<Vec2> points, List<Integer> order) {
    int[] chain = new int[order.size()];
    int size = 0;
    for (int k : order) {
      while (size >= 2
          && turn(points.get(chain[size - 2]), points.get(chain[size - 1]), points.get(k)) <= 0) {
        size--;
      }
      chain[size++] = k;
    }
    return Arrays.stream(chain, 0, size);
  }

  private static double turn(Vec2 a, Vec2 b, Vec2 c) {
    return b.minus(a).cross(c.minus(a));
  }

  /** The line once around, back to the first point. */
  public static Polyline closed(Polyline ring) {
    Vec2[] points = new Vec2[ring.size() + 1];
    Arrays.setAll(points, k -> ring.point(k % ring.size()));
    return new Polyline(points);
  }

  /** The rings as one shape, which holds the points that an odd number of them enclose. */
  public static Path2D shape(List<Polyline> rings) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Polyline ring : rings) {
      path.moveTo(ring.point(0).x, ring.point(0).y);
      for (int k = 1; k < ring.size(); k++) {
        path.lineTo(ring.point(k).x, ring.point(k).y);
      }
      path.closePath();
    }
    return path;
  }
}
