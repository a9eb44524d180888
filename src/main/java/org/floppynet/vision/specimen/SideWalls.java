package org.floppynet.vision.specimen;

import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

/**
 * How a thick specimen's edges look. Its back face is seen shifted against its front face, and
 * shrunk towards the camera's axis. So an edge that faces along that shift shows a wall, with a
 * grey of its own. Lengths are in cells.
 */
final class SideWalls {
  private static final int DELAYS = 48;
  private static final double PALEST = 0.55;

  /** The band of greys in which an edge without a wall is read. */
  private static final double BARE_LOW = 0.4;

  private static final double BARE_HIGH = 0.7;

  /** A wall that is this many standard deviations of the blur wide shows its own grey. */
  private static final double PLAIN_WALL = 2;

  /** The standard deviation of the blur. */
  final double blur;

  /**
   * The wall's grey, from 0 for the ground's to 1 for the face's; beyond that if it is darker still
   * than a dark face.
   */
  final double level;

  private final Vec2 centre;
  private final Vec2 shift;
  private final double shrinking;
  private final double[] delays = new double[DELAYS];

  SideWalls(double blur, double level, Vec2 centre, Vec2 shift, double shrinking) {
    this.blur = blur;
    this.level = level;
    this.centre = centre;
    this.shift = shift;
    this.shrinking = shrinking;
    double step = blur / 4;
    for (int k = 0; k < DELAYS; k++) {
      int margin = 12;
      double[] profile = new double[k + 2 * margin + 1];
      for (int i = 0; i < profile.length; i++) {
        profile[i] =
            (1 - level) * blurredStep((i - margin) / 4.0)
                + level * blurredStep((i - margin - k) / 4.0);
      }
      delays[k] = (crossing(profile, 0, profile.length - 1, 1, 0, k * step) - margin) * step;
    }
  }

  static SideWalls none(double blur) {
    return new SideWalls(blur, 1, Vec2.ZERO, Vec2.ZERO, 0);
  }

  /** Falls from 1 to 0 as the normal distribution's tail does, to within 0.001. */
  private static double blurredStep(double x) {
    return 1 / (1 + Math.exp(1.5976 * x + 0.070566 * x * x * x));
  }

  boolean areSeen() {
    return level != 1 || shrinking > 0;
  }

  /** Whether they look like the face, and are known only from the struts' widths. */
  boolean areInferred() {
    return level == 1 && shrinking > 0;
  }

  /** The width of the wall that is seen at an edge. */
  double widthAt(Vec2 point, Vec2 outwards) {
    return Math.max(0, shift.plus(shrinking, centre.minus(point)).dot(outwards));
  }

  /**
   * The fractional index at which a profile leaves the face: the area under it, within a band of
   * greys that neither a wall nor a soft shadow reaches.
   */
  double crossing(
      double[] profile, double start, double end, double face, double ground, double wallWidth) {
    // The fit takes a wall's mean grey, but a wall is palest next to the face.
    double wall = Math.max(level, PALEST);
    // Without a wall the band is low, for a face may be dull at its edge and glint in the middle.
    double shown = Math.min(1, wallWidth / (PLAIN_WALL * blur));
    double low = level < 1 ? BARE_LOW + shown * (wall + 0.25 * (1 - wall) - BARE_LOW) : 0.4;
    double high = level < 1 ? BARE_HIGH + shown * (wall + 0.75 * (1 - wall) - BARE_HIGH) : 0.85;
    int steps = (int) Math.ceil(3 * (end - start)) + 1;
    double step = (end - start) / steps;
    double bottom = ground + low * (face - ground);
    double band = (high - low) * (face - ground);
    double area = 0;
    // Every point of an outline passes through here, so the loop spares divisions and bounds.
    for (int k = 0; k < steps; k++) {
      double index = start + (k + 0.5) * step;
      int i = Math.min((int) index, profile.length - 2);
      double height = profile[i] + (index - i) * (profile[i + 1] - profile[i]) - bottom;
      area += height >= band ? band : height > 0 ? height : 0;
    }
    return start + step * area / band;
  }

  /** How far outside the front face's edge that crossing lies, beside a wall of this width. */
  double delay(double wall) {
    double index = 4 * wall / blur;
    double beyond = level < 1 ? 0 : Math.max(0, index - (DELAYS - 1)) * blur / 4;
    return at(delays, index) + beyond;
  }

  /** Linear interpolation; beyond the ends, their values. */
  static double at(double[] values, double index) {
    double inside = Numbers.clamp(index, 0, values.length - 1.000001);
    int k = (int) inside;
    return values[k] + (inside - k) * (values[k + 1] - values[k]);
  }
}
