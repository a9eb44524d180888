package org.floppynet.draw;

import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.DoubleToIntFunction;
import org.floppynet.geometry.Vec2;

/** Triangles coloured by values at their corners, as pixels: thousands of ROIs would be slow. */
final class ShadedTriangles implements Mark {
  private final Rectangle box;
  private final BufferedImage image;

  /** Takes x, y and a value for each corner, and one colour or any of a scale's. */
  ShadedTriangles(float[] corners, Color color, Rectangle picture) {
    Rectangle bounds = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < corners.length; i += 3) {
      bounds.add((int) corners[i], (int) corners[i + 1]);
    }
    bounds.grow(1, 1);
    box = bounds.intersects(picture) ? bounds.intersection(picture) : new Rectangle(1, 1);
    image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
    DoubleToIntFunction rgb =
        color instanceof ScaledColor ? ((ScaledColor) color).scale::rgb : value -> color.getRGB();
    for (int i = 0; i < corners.length; i += 9) {
      fill(corners, i, rgb);
    }
  }

  private void fill(float[] corners, int first, DoubleToIntFunction rgb) {
    Vec2[] at = new Vec2[3];
    Rectangle near = new Rectangle(0, 0, -1, -1);
    for (int k = 0; k < 3; k++) {
      at[k] = new Vec2(corners[first + 3 * k], corners[first + 3 * k + 1]);
      near.add((int) at[k].x, (int) at[k].y);
    }
    near.grow(1, 1);
    near = near.intersection(box);
    double whole = at[1].minus(at[0]).cross(at[2].minus(at[0]));
    for (int y = near.y; y < near.y + near.height; y++) {
      for (int x = near.x; x < near.x + near.width; x++) {
        Vec2 pixel = new Vec2(x + 0.5, y + 0.5);
        double sum = 0;
        boolean inside = true;
        for (int k = 0; k < 3 && inside; k++) {
          double share = at[(k + 1) % 3].minus(pixel).cross(at[(k + 2) % 3].minus(pixel)) / whole;
          inside = share >= -1e-9;
          sum += share * corners[first + 3 * k + 2];
        }
        if (inside && !Double.isNaN(sum)) {
          // Never quite black, which a ROI takes as clear.
          image.setRGB(x - box.x, y - box.y, 0xFF000001 | rgb.applyAsInt(sum));
        }
      }
    }
  }

  @Override
  public Roi toRoi() {
    int[] pixels = image.getRGB(0, 0, box.width, box.height, null, 0, box.width);
    ImageRoi roi = new ImageRoi(box.x, box.y, new ColorProcessor(box.width, box.height, pixels));
    roi.setZeroTransparent(true);
    return roi;
  }

  @Override
  public void paint(Graphics2D graphics) {
    graphics.drawImage(image, box.x, box.y, null);
  }

  @Override
  public void writeTo(SvgText svg) {
    svg.image(DataAddresses.png(image), box);
  }
}
