package org.floppynet.network;

import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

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
}
