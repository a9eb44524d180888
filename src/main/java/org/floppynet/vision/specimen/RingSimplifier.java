package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.floppynet.geometry.Vec2;

/** Makes a closed ring of measured points fit for meshing: few points, and no loops. */
final class RingSimplifier {
  /** Moving points along their normals makes loops only in corners, of at most this many points. */
  private static final int LONGEST_LOOP = 40;

  /**
   * The sides that blur makes in a corner are together shorter than so many standard deviations.
   */
  private static final double ROUNDING = 10;

  /**
   * The flanks of a corner are this much longer than the sides in it, and those of an arc are not.
   */
  private static final double FLANK = 1.2;

  private RingSimplifier() {}

  /** The same for points that no blur has rounded. */
  static List<Vec2> simplified(List<Vec2> points, double tolerance) {
    return simplified(points, tolerance, 0);
  }

  /**
   * By the method of Douglas and Peucker. Each side is then fitted to its points, and the corners
   * that a blur of this standard deviation has rounded are made sharp again: a fillet that is not
   * there makes a strut shorter, and much stiffer.
   */
  static List<Vec2> simplified(List<Vec2> points, double tolerance, double blur) {
    List<Vec2> ring = withoutLoops(points);
    int count = ring.size();
    if (count < 4) {
      return ring;
    }
    // The two first cuts should be corners, and the point furthest from any other is one.
    Collections.rotate(ring, -furthest(ring));
    int half = furthest(ring);
    ring.add(ring.get(0));
    List<Integer> kept = new ArrayList<>();
    divide(ring, 0, half, tolerance, kept);
    divide(ring, half, count, tolerance, kept);
    kept.add(count);
    List<RingSide> sides = new ArrayList<>();
    for (int k = 1; k < kept.size(); k++) {
      sides.add(new RingSide(ring.subList(kept.get(k - 1), kept.get(k) + 1), blur));
    }
    return withoutLoops(corners(sides, tolerance, blur));
  }

  private static int furthest(List<Vec2> ring) {
    return ring.indexOf(Collections.max(ring, Comparator.comparingDouble(ring.get(0)::distance)));
  }

  private static List<Vec2> corners(List<RingSide> sides, double tolerance, double blur) {
    int count = sides.size();
    RingSide longest = Collections.max(sides, Comparator.comparingDouble(RingSide::length));
    Collections.rotate(sides, -sides.indexOf(longest));
    List<Vec2> corners = new ArrayList<>();
    int from = 0;
    while (from < count) {
      RingSide side = sides.get(from);
      List<Vec2> between = new ArrayList<>(sides.get((from + 1) % count).points.subList(0, 1));
      Vec2 corner = side.joint(sides.get((from + 1) % count));
      int next = from + 1;
      double passed = 0;
      double longestPassed = 0;
      for (int to = from + 1;
          to <= count && passed <= ROUNDING * blur && FLANK * longestPassed < side.length();
          to++) {
        RingSide later = sides.get(to % count);
        Vec2 sharp =
            later.length() > FLANK * longestPassed
                ? side.sharpCorner(later, between, blur, tolerance)
                : null;
        if (sharp != null) {
          corner = sharp;
          next = to;
        }
        between.addAll(later.points);
        passed += later.length();
        longestPassed = Math.max(longestPassed, later.length());
      }
      corners.add(corner);
      from = next;
    }
    return corners;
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
  static List<Vec2> withoutLoops(List<Vec2> points) {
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
