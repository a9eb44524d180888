package org.floppynet.vision.image;

import java.awt.Rectangle;
import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.geometry.Vec2;

/** One grey value for each pixel of a picture, computed when it is read. */
@FunctionalInterface
@Internal
public interface GreyRows {
  /** Fills {@code row} with the values from (left, y) to the right. */
  void read(int left, int y, float[] row);

  /** The value of the pixel at a point, or of the nearest one in a box. */
  default double nearest(Vec2 point, Rectangle box) {
    float[] value = new float[1];
    read(
        (int) Numbers.clamp(point.x, box.x, box.getMaxX() - 1),
        (int) Numbers.clamp(point.y, box.y, box.getMaxY() - 1),
        value);
    return value[0];
  }

  default GreyRows negated() {
    return (left, y, row) -> {
      read(left, y, row);
      for (int x = 0; x < row.length; x++) {
        row[x] = -row[x];
      }
    };
  }

  /**
   * A box of the picture at another size, as an image with pixels of size {@code step}. Each new
   * pixel is the mean of the area that it covers.
   */
  default GreyImage resample(Rectangle box, int width, int height, double step) {
    GreyImage image = new GreyImage(width, height, step);
    double stepX = box.width / (double) width;
    double stepY = box.height / (double) height;
    int rowsPerTask = 32;
    Parallel.forEach(
        (height + rowsPerTask - 1) / rowsPerTask,
        task -> {
          float[] row = new float[box.width];
          float[] sum = new float[box.width];
          int held = -1;
          for (int y = task * rowsPerTask; y < Math.min(height, (task + 1) * rowsPerTask); y++) {
            Arrays.fill(sum, 0);
            double top = Math.max(0, (y + 0.5) * stepY - Math.max(1, stepY) / 2);
            double bottom = Math.min(box.height, (y + 0.5) * stepY + Math.max(1, stepY) / 2);
            for (int source = (int) top; source < bottom; source++) {
              if (source != held) {
                read(box.x, box.y + source, row);
                held = source;
              }
              double share =
                  (Math.min(bottom, source + 1) - Math.max(top, source)) / (bottom - top);
              Filters.addScaled((float) share, row, 0, sum, 0, sum.length);
            }
            resampleRow(sum, stepX, image.values, y * width, width);
          }
        });
    return image;
  }

  /** A window of at least one pixel makes enlarging the same as linear interpolation. */
  static void resampleRow(float[] row, double step, float[] into, int start, int count) {
    double half = step > 1 ? step / 2 : 0.5;
    for (int x = 0; x < count; x++) {
      double left = (x + 0.5) * step - half;
      double right = left + 2 * half;
      int first = left < 0 ? 0 : (int) left;
      int last = Math.min(row.length - 1, (int) right);
      double sum = (first - left) * row[first] + (right - last - 1) * row[last];
      for (int source = first; source <= last; source++) {
        sum += row[source];
      }
      into[start + x] = (float) (sum / (2 * half));
    }
  }
}
