package org.floppynet.vision.specimen;

import java.awt.Rectangle;
import org.floppynet.common.Internal;
import org.floppynet.vision.image.DiscMorphology;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;

/** Takes the lines up to some width out of a grey picture, and leaves wider things their edges. */
@Internal
public final class WidthFilter {
  /** The filter's radius on the grid that it works on, where the pixels allow. */
  private static final int RADIUS = 3;

  private static final double MOST_CELLS = 16e6;

  private final double width;
  private final boolean bright;
  private final boolean dark;

  private WidthFilter(double width, boolean bright, boolean dark) {
    this.width = width;
    this.bright = bright;
    this.dark = dark;
  }

  /** Against lines of one sign, 1 for bright and -1 for dark, or of both for 0. In pixels. */
  public static WidthFilter against(int sign, double width) {
    return new WidthFilter(width, sign >= 0, sign <= 0);
  }

  GreyRows applyTo(GreyRows grey, PictureArea area) {
    Rectangle box = area.box;
    double cell =
        Math.max(
            Math.max(1, width / (2 * RADIUS)), Math.sqrt(box.getWidth() * box.height / MOST_CELLS));
    int radius = (int) Math.max(1, Math.round(width / cell / 2));
    GreyImage image = area.resample(grey, cell);
    image = bright ? DiscMorphology.opened(image, radius) : image;
    GreyImage filtered = dark ? DiscMorphology.closed(image, radius) : image;
    double scaleX = filtered.width / box.getWidth();
    double scaleY = filtered.height / box.getHeight();
    return (left, y, row) -> {
      for (int x = 0; x < row.length; x++) {
        row[x] = (float) filtered.at((left + x + 0.5 - box.x) * scaleX, (y + 0.5 - box.y) * scaleY);
      }
    };
  }
}
