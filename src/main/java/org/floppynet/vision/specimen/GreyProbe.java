package org.floppynet.vision.specimen;

import java.awt.Rectangle;
import java.util.function.UnaryOperator;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;

/** Reads a picture along short rays, with no copy of it. Positions are in cells. */
final class GreyProbe {
  /** The size of the pixels that are read. */
  final double pixel;

  private final GreyRows rows;
  private final Rectangle box;
  private final UnaryOperator<Vec2> toPixels;

  /** {@code toPixels} must be affine. */
  GreyProbe(GreyRows rows, Rectangle box, UnaryOperator<Vec2> toPixels, double pixel) {
    this.rows = rows;
    this.box = box;
    this.toPixels = toPixels;
    this.pixel = pixel;
  }

  static GreyProbe of(GreyImage grid) {
    return new GreyProbe(grid.rows(), new Rectangle(grid.width, grid.height), point -> point, 1);
  }

  /** Adds the values at {@code start}, one {@code stride} further, and so on, times a weight. */
  void addRay(Vec2 start, Vec2 stride, double weight, double[] profile) {
    Vec2 first = toPixels.apply(start);
    Vec2 step = toPixels.apply(start.plus(stride)).minus(first);
    float[] upper = new float[2];
    float[] lower = new float[2];
    for (int k = 0; k < profile.length; k++) {
      double x = Numbers.clamp(first.x + k * step.x - 0.5, box.x, box.x + box.width - 1.001);
      double y = Numbers.clamp(first.y + k * step.y - 0.5, box.y, box.y + box.height - 1.001);
      int left = (int) x;
      int top = (int) y;
      rows.read(left, top, upper);
      rows.read(left, top + 1, lower);
      double above = upper[0] + (x - left) * (upper[1] - upper[0]);
      double below = lower[0] + (x - left) * (lower[1] - lower[0]);
      profile[k] += weight * (above + (y - top) * (below - above));
    }
  }
}
