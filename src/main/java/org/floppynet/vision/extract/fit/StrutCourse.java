package org.floppynet.vision.extract.fit;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.StrutLine;
import org.jspecify.annotations.Nullable;

/** The line or smooth curve through the middles of a strut's sections, and its width along it. */
final class StrutCourse {
  static final int LEAST_SECTIONS = 3;

  /** Fewer sections than this cannot show a bend. */
  private static final int LEAST_IF_BENT = 7;

  /** Flaws in a strut's edges move its middle by this share of its width, and mean no bend. */
  private static final double ROUGHNESS = 0.018;

  /** A bend stands out from the sections' own scatter by this factor. */
  private static final double CLEAR_BEND = 3;

  /** Sections this many strut widths apart have errors of their own. */
  private static final double CORRELATION_LENGTH = 0.6;

  /** The errors of a bent strut's sections that are tried, in strut widths. */
  private static final double[] NOISES = {0.006, 0.015, 0.04, 0.1};

  /** The error in strut widths that no number of sections removes: shadows, gloss, the lens. */
  private static final double SYSTEMATIC_ERROR = 0.008;

  /** A centre line keeps this close to the fitted curve, and to the width, in strut widths. */
  private static final double TOLERANCE = 0.01;

  private static final double WIDTH_TOLERANCE = 0.05;

  /** What is known of a strut before its sections are seen. */
  enum Bending {
    IMPOSSIBLE,
    POSSIBLE,
    USUAL
  }

  /** The median width. */
  final double width;

  private final double length;
  private final double spacing;
  private final double[] shares;
  private final double[] widths;
  private final StraightCourse line;
  private final @Nullable SmoothCurve curve;

  /** From sections that were tried {@code spacing} apart on a guide of this length. */
  StrutCourse(List<CrossSection> sections, double length, double spacing, Bending bending) {
    this.length = length;
    this.spacing = spacing;
    shares = sections.stream().mapToDouble(section -> section.share).toArray();
    widths = sections.stream().mapToDouble(section -> section.width).toArray();
    width = Numbers.median(widths);
    Vec2[] centres = sections.stream().map(section -> section.centre).toArray(Vec2[]::new);
    line = new StraightCourse(shares, centres, ROUGHNESS * width);
    curve =
        (bending == Bending.USUAL && shares.length > LEAST_SECTIONS)
                || (bending == Bending.POSSIBLE && isBent())
            ? SmoothCurve.through(scaled(shares, length), centres, width, scaled(NOISES, width))
                .robust()
            : null;
  }

  private static double[] scaled(double[] values, double factor) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  /** Whether the sections stray from the line much further than each does from its neighbours. */
  private boolean isBent() {
    double[] misses = line.misses;
    if (misses.length < LEAST_IF_BENT || line.scatter < ROUGHNESS * width) {
      return false;
    }
    int lag = (int) Math.min(Math.round(crowding()), misses.length / LEAST_IF_BENT);
    double[] wiggles = new double[misses.length - 4 * lag];
    Arrays.setAll(
        wiggles,
        k ->
            Math.abs(
                misses[k]
                    - 4 * misses[k + lag]
                    + 6 * misses[k + 2 * lag]
                    - 4 * misses[k + 3 * lag]
                    + misses[k + 4 * lag]));
    // A curve hardly shows in a fourth difference, whose median is 5.6 standard deviations of its
    // terms.
    return line.scatter > Math.hypot(ROUGHNESS * width, CLEAR_BEND * Numbers.median(wiggles) / 5.6);
  }

  /** How many sections count as one. */
  private double crowding() {
    return Math.max(1, CORRELATION_LENGTH * width / spacing);
  }

  boolean isStraight() {
    return curve == null;
  }

  /** Whether it is straight and of one width, as the draft takes every strut to be. */
  boolean isPlain() {
    return isStraight() && Numbers.quantile(widths, 0.8) < 1.2 * Numbers.quantile(widths, 0.2);
  }

  /** The length along which it was seen. */
  double support() {
    return shares.length * spacing;
  }

  /** The course with its ends free. */
  Polyline free() {
    return curve == null ? new Polyline(line.start, line.end) : curve.traced(length, width / 3);
  }

  /** Where and how surely it arrives at its two joints. */
  StrutLine ends() {
    double systematic = Math.pow(SYSTEMATIC_ERROR * width, 2);
    Symmetric2 covariance;
    if (curve == null) {
      // Two imagined misses keep a few lucky sections from seeming exact.
      double squares = shares.length * line.scatter * line.scatter + 2 * Math.pow(0.03 * width, 2);
      double variance = crowding() * squares / (shares.length - 2);
      Symmetric2 unit = line.covariance;
      covariance =
          new Symmetric2(
              variance * unit.xx + systematic, variance * unit.xy, variance * unit.yy + systematic);
    } else {
      covariance =
          new Symmetric2(curve.variance(0) + systematic, 0, curve.variance(length) + systematic);
    }
    return StrutLine.along(free(), covariance.inverse(), width / 2, support());
  }

  /** The course from one node to the other, in as few even pieces as follow it and its width. */
  Polyline between(Vec2 from, Vec2 to) {
    Polyline fine = new Polyline(from, to);
    if (curve != null) {
      // A node need not lie where the guide ended.
      Polyline free = free();
      double start =
          Math.min(
              from.minus(free.point(0)).dot(free.point(0).directionTo(free.point(1))),
              shares[0] * length / 2);
      Vec2 last = free.point(free.size() - 1);
      double beyond =
          Math.max(
              to.minus(last).dot(free.point(free.size() - 2).directionTo(last)),
              (shares[shares.length - 1] - 1) * length / 2);
      SmoothCurve pinned = curve.pinned(start, from, length + beyond, to);
      Vec2[] points = new Vec2[(int) (5 * length / width) + 3];
      Arrays.setAll(
          points, k -> pinned.at(start + k * (length + beyond - start) / (points.length - 1)));
      points[0] = from;
      points[points.length - 1] = to;
      fine = new Polyline(points);
    }
    int pieces = 4;
    while (pieces < 3 * length / width && !isFollowed(fine, pieces)) {
      pieces += pieces / 2;
    }
    return fine.divided(pieces);
  }

  private boolean isFollowed(Polyline course, int pieces) {
    for (int k = 0; k < pieces; k++) {
      double start = k / (double) pieces;
      double end = (k + 1.0) / pieces;
      double middle = (start + end) / 2;
      if (course.at(middle).distanceToSegment(course.at(start), course.at(end)) > TOLERANCE * width
          || Math.abs(widthAt(middle) - (widthAt(start) + widthAt(end)) / 2)
              > WIDTH_TOLERANCE * width) {
        return false;
      }
    }
    return true;
  }

  /** A mean of the nearest sections. Inside a joint, it is that of the last ones before it. */
  double widthAt(double share) {
    double inside = Numbers.clamp(share, shares[0], shares[shares.length - 1]);
    double reach = Math.max(spacing, 0.25 * width) / length;
    double sum = 0;
    double total = 0;
    for (int k = 0; k < shares.length; k++) {
      double distance = (shares[k] - inside) / reach;
      double closeness = 1 / (1 + distance * distance * distance * distance);
      sum += closeness * widths[k];
      total += closeness;
    }
    return sum / total;
  }
}
