package org.floppynet.vision.image;

import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;

/** Grey openings and closings with an octagon, which treats lines of all directions alike. */
@Internal
public final class DiscMorphology {
  private DiscMorphology() {}

  /** Without the bright things that are up to {@code 2 * radius} pixels wide. */
  public static GreyImage opened(GreyImage image, int radius) {
    return spread(spread(image, radius, -1), radius, 1);
  }

  /** The same for dark things. */
  public static GreyImage closed(GreyImage image, int radius) {
    return spread(spread(image, radius, 1), radius, -1);
  }

  /** Two steps with a square to three with a cross come nearest to a disc. */
  private static GreyImage spread(GreyImage image, int radius, float sign) {
    GreyImage result = image;
    for (int step = 0; step < radius; step++) {
      result = spreadOnce(result, step % 5 % 2 == 1, sign);
    }
    return result;
  }

  private static GreyImage spreadOnce(GreyImage image, boolean square, float sign) {
    GreyImage result = image.blank();
    int width = image.width;
    float[] v = image.values;
    Parallel.forEach(
        image.height,
        y -> {
          int row = y * width;
          int above = Math.max(0, y - 1) * width;
          int below = Math.min(image.height - 1, y + 1) * width;
          float[] upright = new float[width];
          float[] beside = square ? upright : new float[width];
          for (int x = 0; x < width; x++) {
            beside[x] = sign * v[row + x];
            upright[x] = Math.max(beside[x], Math.max(sign * v[above + x], sign * v[below + x]));
          }
          for (int x = 0; x < width; x++) {
            float sides = Math.max(beside[Math.max(0, x - 1)], beside[Math.min(width - 1, x + 1)]);
            result.values[row + x] = sign * Math.max(upright[x], sides);
          }
        });
    return result;
  }
}
