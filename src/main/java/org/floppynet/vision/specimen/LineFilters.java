package org.floppynet.vision.specimen;

import java.util.Arrays;
import org.floppynet.common.Parallel;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;

/** Filters that favour bright lines. */
final class LineFilters {
  private static final int DIRECTIONS = 12;

  private LineFilters() {}

  /** How sharply the picture curves down across a line, less what a slope would explain. */
  static GreyImage ridges(GreyImage image, double sigma) {

    GreyImage soft = Filters.gaussian(image, sigma);
    GreyImage ridges = new GreyImage(soft.width, soft.height);
    Parallel.forEach(
        soft.height - 2,
        row -> {
          float[] v = soft.values;
          for (int i = (row + 1) * soft.width + 1; i < (row + 2) * soft.width - 1; i++) {
            Symmetric2 bend = soft.hessian(i);
            double down = bend.eigenvalueSpread() - bend.meanEigenvalue();
            Vec2 slope =
                new Vec2((v[i + 1] - v[i - 1]) / 2, (v[i + soft.width] - v[i - soft.width]) / 2);
            double bendAlongSlope =
                -slope.dot(bend.times(slope)) / (slope.dot(slope) + Double.MIN_NORMAL);
            double facing = down > 0 && bendAlongSlope > 0 ? bendAlongSlope / down : 0;
            ridges.values[i] = (float) (down - 0.5 * Math.sqrt(facing * slope.dot(slope)) / sigma);
          }
        });
    return ridges;
  }

  /**
   * The highest mean along any straight stroke through each cell. It calms noise and keeps lines.
   */
  static GreyImage bestStroke(GreyImage image, int reach) {
    GreyImage best = new GreyImage(image.width, image.height);
    Parallel.forEach(
        image.height,
        y -> {
          float[] sum = new float[image.width];
          int start = y * image.width;
          for (int direction = 0; direction < DIRECTIONS; direction++) {
            Arrays.fill(sum, 0);
            Vec2 along = Vec2.polar(Math.PI * direction / DIRECTIONS);
            for (int k = -reach; k <= reach; k++) {
              addShifted(
                  image,
                  (int) Math.rint(k * along.x),
                  y + (int) Math.rint(k * along.y),
                  1f / (2 * reach + 1),
                  sum);
            }
            for (int x = 0; x < sum.length; x++) {
              best.values[start + x] =
                  direction == 0 ? sum[x] : Math.max(sum[x], best.values[start + x]);
            }
          }
        });
    return best;
  }

  /** Adds a row, moved sideways. Beyond the edge, the picture is mirrored. */
  private static void addShifted(GreyImage image, int shift, int y, float weight, float[] sum) {
    int start = mirrored(y, image.height) * image.width;
    int outside = Math.min(Math.abs(shift), sum.length);
    Filters.addScaled(
        weight,
        image.values,
        start + Math.max(0, shift),
        sum,
        Math.max(0, -shift),
        sum.length - outside);
    for (int k = 0; k < outside; k++) {
      int x = shift < 0 ? k : sum.length - 1 - k;
      sum[x] += weight * image.values[start + mirrored(x + shift, sum.length)];
    }
  }

  private static int mirrored(int index, int size) {
    int folded = Math.floorMod(index, 2 * size);
    return folded < size ? folded : 2 * size - 1 - folded;
  }
}
