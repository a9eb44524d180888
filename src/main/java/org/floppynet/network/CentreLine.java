package org.floppynet.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/**
 * How a link runs from its source to its target, and how wide it is on the way. Immutable. The
 * course is kept relative to the chord, so it follows when the link's ends move.
 */
@Internal
public final class CentreLine {
  private final Polyline shape;
  private final double[] widths;

  private CentreLine(Polyline shape, double[] widths) {
    if (widths.length != shape.size() || !Double.isFinite(shape.length())) {
      throw new IllegalArgumentException("A centre line needs a finite point for each width");
    }
    this.shape = shape;
    this.widths = widths;
  }

  /** From a course that starts at the link's source and ends at its target, in any position. */
  public static CentreLine of(Polyline course, double... widths) {
    return ofShape(
        course.mapped(point -> point.minus(course.point(0)).inFrame(course.chord())), widths);
  }

  /** The inverse of {@link #shape()} and {@link #width}, to the last bit. */
  public static CentreLine ofShape(Polyline shape, double... widths) {
    return new CentreLine(shape, widths.clone());
  }

  /** The course of a link that runs from (0, 0) to (1, 0). */
  public Polyline shape() {
    return shape;
  }

  /** The strut's width at the k-th point, in the network's unit. */
  public double width(int k) {
    return widths[k];
  }

  /** The course between two ends. */
  public Polyline between(Vec2 source, Vec2 target) {
    return shape.mapped(point -> source.plus(point.fromFrame(target.minus(source))));
  }

  /** These widths times a factor, along another course of as many points. */
  CentreLine along(Polyline course, double widthFactor) {
    return of(course, Arrays.stream(widths).map(width -> widthFactor * width).toArray());
  }

  /** The same line from the link's target to its source. */
  CentreLine reversed() {
    int last = widths.length - 1;
    Vec2[] points = new Vec2[widths.length];
    Arrays.setAll(points, k -> shape.point(last - k));
    return of(
        new Polyline(points),
        IntStream.rangeClosed(0, last).mapToDouble(k -> widths[last - k]).toArray());
  }

  /**
   * The part from the source up to where the line passes nearest to a place, which is given as
   * {@link #shape()} is. Null if that is the source itself.
   */
  @Nullable CentreLine upTo(Vec2 place) {
    int end = 1;
    for (int k = 2; k < widths.length; k++) {
      end = distanceToPiece(place, k) < distanceToPiece(place, end) ? k : end;
    }
    double share = place.shareOnSegment(shape.point(end - 1), shape.point(end));
    int last = share > 0 ? end : end - 1;
    if (last == 0) {
      return null;
    }
    Vec2[] points = new Vec2[last + 1];
    Arrays.setAll(points, shape::point);
    double[] part = Arrays.copyOf(widths, last + 1);
    points[last] = shape.point(end - 1).towards(shape.point(end), share);
    part[last] = widths[end - 1] + share * (widths[end] - widths[end - 1]);
    return of(new Polyline(points), part);
  }

  private double distanceToPiece(Vec2 place, int end) {
    return place.distanceToSegment(shape.point(end - 1), shape.point(end));
  }

  /** How far the line strays from its chord, as a share of the chord. */
  public double bow() {
    return IntStream.range(0, widths.length)
        .mapToDouble(k -> shape.point(k).distanceToSegment(Vec2.ZERO, Vec2.X))
        .max()
        .orElse(0);
  }

  /** The median of the widths. */
  public double typicalWidth() {
    return Numbers.median(widths);
  }
}
