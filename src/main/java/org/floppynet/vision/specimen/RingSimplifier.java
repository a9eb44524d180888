package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.floppynet.geometry.Vec2;

/** Makes a closed ring of measured points fit for meshing: few points, and no loops. */
final class RingSimplifier {
  /** Moving points along their normals makes loops only in corners, of at most this many points. */
  private static final int LONGEST_LOOP = 14;

  private RingSimplifier() {}

  /** By the method of Douglas and Peucker. Each side is then moved to the mean of its points. */
  static List<Vec2> simplified(List<Vec2> points, double tolerance) {
    List<Vec2> ring = withoutLoops(points);
    int count = ring.size();
    if (count < 4) {
      return ring;
    }
    ring.add(ring.get(0));
    List<Integer> kept = new ArrayList<>();
    divide(ring, 0, count / 2, tolerance, kept);
    divide(ring, count / 2, count, tolerance, kept);
    kept.add(count);
    int corners = kept.size() - 1;
    Vec2[] moves = new Vec2[corners];
    double[] weights = new double[corners];
    Arrays.fill(moves, Vec2.ZERO);
    for (int side = 0; side < corners; side++) {
      Vec2 start = ring.get(kept.get(side));
      Vec2 across = start.directionTo(ring.get(kept.get(side + 1))).normal();
      for (int k = kept.get(side); k < kept.get(side + 1); k++) {
        for (int end = side; end <= side + 1; end++) {
          moves[end % corners] =
              moves[end % corners].plus(ring.get(k).minus(start).dot(across), across);
          weights[end % corners]++;
        }
      }
    }
    List<Vec2> simple = new ArrayList<>();
    for (int k = 0; k < corners; k++) {
      simple.add(ring.get(kept.get(k)).plus(1 / weights[k], moves[k]));
    }
    return withoutLoops(simple);
  }

  private static void divide(
      List<Vec2> ring, int from, int to, double tolerance, List<Integer> kept) {
    int farthest = from;
    double most = tolerance;
    for (int k = from + 1; k < to; k++) {
      double distance = ring.get(k).distanceToSegment(ring.get(from), ring.get(to));
      if (distance > most) {
        most = distance;
        farthest = k;
      }
    }
    if (farthest == from) {
      kept.add(from);
    } else {
      divide(ring, from, farthest, tolerance, kept);
      divide(ring, farthest, to, tolerance, kept);
    }
  }

  /** Where two near sides cross, what lies between them gives way to their crossing. */
  private static List<Vec2> withoutLoops(List<Vec2> points) {
    List<Vec2> ring = new ArrayList<>(points);
    for (int i = 0; i < ring.size(); i++) {
      int count = ring.size();
      Vec2 start = ring.get(i);
      Vec2 span = ring.get((i + 1) % count).minus(start);
      for (int gap = Math.min(LONGEST_LOOP, count / 2); gap >= 2; gap--) {
        double share =
            crossing(start, span, ring.get((i + gap) % count), ring.get((i + gap + 1) % count));
        if (share > 0) {
          Collections.rotate(ring, -i);
          ring.subList(2, gap + 1).clear();
          ring.set(1, start.plus(share, span));
          i = -1;
          break;
        }
      }
    }
    return ring;
  }

  /** The share of a span at which another side crosses it; 0 if it does not. */
  private static double crossing(Vec2 start, Vec2 span, Vec2 from, Vec2 to) {
    double before = span.x * (from.y - start.y) - span.y * (from.x - start.x);
    double after = span.x * (to.y - start.y) - span.y * (to.x - start.x);
    if (before * after >= 0) {
      return 0;
    }
    double share = from.towards(to, before / (before - after)).minus(start).inFrame(span).x;
    return share > 0 && share < 1 ? share : 0;
  }
}
