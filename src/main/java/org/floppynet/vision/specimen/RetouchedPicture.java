package org.floppynet.vision.specimen;

import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import org.floppynet.common.Internal;
import org.floppynet.vision.image.GreyRows;

/** A copy of a picture to paint on. The user's own pixels are never changed. */
@Internal
public final class RetouchedPicture {
  private final PictureArea area;
  private final ImageProcessor copy;

  RetouchedPicture(GreyRows[] bands, PictureArea area) {
    this.area = area;
    Rectangle box = area.box;
    int width = box.x + box.width;
    int height = box.y + box.height;
    copy = bands.length > 1 ? new ColorProcessor(width, height) : new FloatProcessor(width, height);
    float[] row = new float[box.width];
    for (int y = box.y; y < height; y++) {
      for (GreyRows band : bands) {
        band.read(box.x, y, row);
        for (int x = 0, i = y * width + box.x; x < row.length; x++, i++) {
          if (bands.length > 1) {
            copy.set(i, copy.get(i) << 8 | Math.round(row[x]));
          } else {
            copy.setf(i, row[x]);
          }
        }
      }
    }
  }

  public void paint(int x, int y, Colour colour) {
    if (copy instanceof ColorProcessor) {
      copy.set(x, y, colour.toRgb());
    } else {
      copy.setf(x, y, (float) colour.along(new Colour(1)));
    }
  }

  public SourcePicture finished() {
    return new SourcePicture(copy, area);
  }
}
