package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;

/**
 * Triangles that meet side to side, each turning from x towards y. Immutable. Side k of a triangle
 * runs from its corner k to the next.
 */
@Internal
public final class TriangleMesh {
  private final Vec2[] points;
  private final int[] corners;

  /** For each side, as 3 triangle + k, the same side of the neighbour; -1 on the outline. */
  private final int[] twins;

  /** Takes three point numbers for each triangle, and drops the points that none uses. */
  TriangleMesh(List<Vec2> all, int[] triples) {
    int[] renumbered = new int[all.size()];
    Arrays.fill(renumbered, -1);
    List<Vec2> used = new ArrayList<>();
    corners = new int[triples.length];
    for (int i = 0; i < triples.length; i++) {
      if (renumbered[triples[i]] < 0) {
        renumbered[triples[i]] = used.size();
        used.add(all.get(triples[i]));
      }
      corners[i] = renumbered[triples[i]];
    }
    points = used.toArray(new Vec2[0]);
    twins = new int[corners.length];
    Arrays.fill(twins, -1);
    Map<Long, Integer> open = new HashMap<>();
    for (int side = 0; side < corners.length; side++) {
      long key = key(corners[side], corner(side / 3, side % 3 + 1));
      Integer other = open.remove(key);
      if (other == null) {
        open.put(key, side);
      } else {
        twins[side] = other;
        twins[other] = side;
      }
    }
  }

  /** The same for both orders of two point numbers, and spread well by its hash code. */
  static long key(int a, int b) {
    return Math.min(a, b) * 2_147_483_659L + Math.max(a, b);
  }

  public int pointCount() {
    return points.length;
  }

  public Vec2 point(int index) {
    return points[index];
  }

  public int count() {
    return corners.length / 3;
  }

  /** The number of a triangle's corner; k goes round. */
  public int corner(int triangle, int k) {
    return corners[3 * triangle + k % 3];
  }

  public Vec2 cornerPoint(int triangle, int k) {
    return points[corner(triangle, k)];
  }

  /** Whether side k lies on the outline. */
  public boolean isOpen(int triangle, int k) {
    return twins[3 * triangle + k] < 0;
  }

  /** The neighbour's side, as 3 triangle + k; -1 on the outline. */
  int twin(int triangle, int k) {
    return twins[3 * triangle + k];
  }

  double area(int triangle) {
    Vec2 first = cornerPoint(triangle, 0);
    return cornerPoint(triangle, 1).minus(first).cross(cornerPoint(triangle, 2).minus(first)) / 2;
  }

  Vec2 centre(int triangle) {
    return cornerPoint(triangle, 0)
        .plus(cornerPoint(triangle, 1))
        .plus(cornerPoint(triangle, 2))
        .times(1 / 3.0);
  }

  List<Vec2> points() {
    return new ArrayList<>(Arrays.asList(points));
  }

  /** The triangles that hang together, side to side, with any of the chosen ones. */
  TriangleMesh joinedTo(IntPredicate chosen) {
    int[] queue = new int[count()];
    boolean[] reached = new boolean[count()];
    int end = 0;
    for (int seed = 0; seed < count(); seed++) {
      if (chosen.test(seed)) {
        reached[seed] = true;
        queue[end++] = seed;
      }
    }
    for (int next = 0; next < end; next++) {
      for (int k = 0; k < 3; k++) {
        int twin = twin(queue[next], k);
        if (twin >= 0 && !reached[twin / 3]) {
          reached[twin / 3] = true;
          queue[end++] = twin / 3;
        }
      }
    }
    return new TriangleMesh(
        Arrays.asList(points),
        IntStream.range(0, corners.length)
            .filter(i -> reached[i / 3])
            .map(i -> corners[i])
            .toArray());
  }

  /** The same triangles on other points. */
  TriangleMesh moved(Vec2[] places) {
    return new TriangleMesh(Arrays.asList(places), corners);
  }
}
