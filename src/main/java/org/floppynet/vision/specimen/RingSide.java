package org.floppynet.vision.specimen;

import java.util.Arrays;
import java.util.List;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/** A straight side of an outline, on the line that fits a run of measured points. */
final class RingSide {
  /** Blur rounds a corner over about so many of its standard deviations. */
  private static final double ROUNDED = 2;

  /**
   * An edge stays back from a sharp corner by at most so many standard deviations of the blur, over
   * the tangent of half its angle. Blur alone gives 0.75; pixels, JPEG and the reading of the
   * ground inside the wedge add the rest. A fillet of a smaller radius is taken for none.
   */
  private static final double DRAWN_BACK = 2.2;

  /** Lines that differ by fewer radians meet at no certain place. */
  private static final double LEAST_TURN = 0.5;

  /** Sides that turn by more radians are those of a slit, whose end was not seen. */
  private static final double MOST_TURN = 2.8;

  /** A side must be this many times as long as it is drawn on, or noise would cut notches. */
  private static final double LEVER = 1.5;

  final List<Vec2> points;
  private final Vec2 centre;
  private final Vec2 direction;

  /** The points near its ends count least, since they belong to the corners too. */
  RingSide(List<Vec2> points, double blur) {
    this.points = points;
    double[] weights = new double[points.size()];
    Vec2 sum = Vec2.ZERO;
    for (int k = 0; k < weights.length; k++) {
      Vec2 point = points.get(k);
      double fromEnd = Math.min(point.distance(first()), point.distance(last()));
      double share = Math.min(1, (fromEnd + 1e-9) / (ROUNDED * blur + 2e-9));
      weights[k] = share * share;
      sum = sum.plus(weights[k], point);
    }
    centre = sum.times(1 / Arrays.stream(weights).sum());
    Symmetric2 spread = Symmetric2.diagonal(0);
    for (int k = 0; k < weights.length; k++) {
      spread = spread.plus(weights[k], points.get(k).minus(centre));
    }
    Vec2 chord = first().directionTo(last());
    Vec2 axis = points.size() > 4 ? spread.majorAxis() : chord;
    direction = axis.dot(chord) < 0 ? axis.times(-1) : axis;
  }

  private Vec2 first() {
    return points.get(0);
  }

  private Vec2 last() {
    return points.get(points.size() - 1);
  }

  double length() {
    return first().distance(last());
  }

  private Vec2 nearestTo(Vec2 point) {
    return centre.plus(point.minus(centre).dot(direction), direction);
  }

  /**
   * The sharp corner with a later side, if blur explains how far the points between them stay from
   * it; else null.
   */
  @Nullable Vec2 sharpCorner(RingSide later, List<Vec2> between, double blur, double tolerance) {
    double turn = direction.angleTo(later.direction);
    if (turn < LEAST_TURN || turn > MOST_TURN) {
      return null;
    }
    double along =
        later.centre.minus(centre).cross(later.direction) / direction.cross(later.direction);
    Vec2 corner = centre.plus(along, direction);
    double gap = between.stream().mapToDouble(corner::distance).min().orElse(0);
    double strays =
        between.stream()
            .mapToDouble(
                p ->
                    Math.min(
                        p.distanceToSegment(centre, corner),
                        p.distanceToSegment(corner, later.centre)))
            .max()
            .orElse(0);
    boolean explained =
        gap < DRAWN_BACK * blur * Math.tan(turn / 2) + tolerance
            && strays < DRAWN_BACK * blur + tolerance;
    boolean ahead = along > 0 && later.centre.minus(corner).dot(later.direction) > 0;
    boolean sure = Math.min(length(), later.length()) > LEVER * gap;
    return ahead && explained && sure ? corner : null;
  }

  /** Where this side gives way to the next. The longer of the two has more say. */
  Vec2 joint(RingSide next) {
    return nearestTo(last())
        .towards(
            next.nearestTo(last()), next.length() / (length() + next.length() + Double.MIN_NORMAL));
  }
}
