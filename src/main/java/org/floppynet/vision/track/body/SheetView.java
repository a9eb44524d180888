package org.floppynet.vision.track.body;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.image.GreyImage;
import org.jspecify.annotations.Nullable;

/** A picture in the grey that shows a sheet bright, in square cells of a given size. */
final class SheetView {
  private static final double FINE_BLUR = 0.8;

  /** Searches step by about this many cells, and blur the picture to match. */
  static final double STRIDE = 2.5;

  final GreyImage fine;

  private @Nullable GreyImage coarse;

  /** Both sizes are in the network's unit. */
  SheetView(ImageProcessor picture, Vec2 pixel, double[] mix, double cell) {
    Rectangle whole = new Rectangle(picture.getWidth(), picture.getHeight());
    int columns = (int) Math.max(2, whole.width * pixel.x / cell);
    int rows = (int) Math.max(2, whole.height * pixel.y / cell);
    scale = new Vec2(columns / (whole.width * pixel.x), rows / (whole.height * pixel.y));
    fine =
        Filters.gaussian(
            GreyConversion.weighted(picture, Arrays.copyOf(mix, 3))
                .resample(whole, columns, rows, 1),
            FINE_BLUR);
  }

  /** Cells in a unit, along x and y. */
  private final Vec2 scale;

  synchronized GreyImage coarse() {
    if (coarse == null) {
      coarse = Filters.gaussian(fine, STRIDE / 2);
    }
    return coarse;
  }

  Vec2 toCells(Vec2 point) {
    return new Vec2(point.x * scale.x, point.y * scale.y);
  }

  Vec2 toUnits(Vec2 point) {
    return new Vec2(point.x / scale.x, point.y / scale.y);
  }
}
