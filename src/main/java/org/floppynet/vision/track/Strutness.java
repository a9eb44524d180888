package org.floppynet.vision.track;

import java.util.Arrays;
import org.floppynet.common.Numbers;

/**
 * Frees a picture from its lighting: 1 on a strut and 0 on the background. Whatever is too broad to
 * be a strut, such as a grip or the fill around a turned picture, is taken off first.
 */
final class Strutness {
  /** In link lengths: the least size of what is no strut, and the scale on which light changes. */
  private static final double BROAD = 0.9;

  private static final double LIGHT_SCALE = 0.6;

  /** Below this share of the network's contrast, a detail is not amplified any further. */
  private static final double CONTRAST_FLOOR = 0.25;

  /** The local standard scores that count as wholly background and as wholly strut. */
  private static final double BACKGROUND_SCORE = -0.1;

  private static final double STRUT_SCORE = 1.1;

  private Strutness() {}

  static Raster of(Raster picture, Look look) {
    Raster detail = opening(picture, (int) (BROAD * look.length / picture.step / 2));
    float[] values = detail.values;
    for (int i = 0; i < values.length; i++) {
      values[i] = picture.values[i] - values[i];
    }
    float[] means = localMean(detail, look).enlargedLike(picture).values;
    Raster result = new Raster(picture.width, picture.height, picture.step);
    for (int i = 0; i < values.length; i++) {
      values[i] -= means[i];
      result.values[i] = values[i] * values[i];
    }
    Raster variance = localMean(result, look);
    double floor = CONTRAST_FLOOR * CONTRAST_FLOOR * onNetwork(variance, look) + Float.MIN_NORMAL;
    float[] variances = variance.enlargedLike(picture).values;
    for (int i = 0; i < values.length; i++) {
      double score = values[i] / Math.sqrt(variances[i] + floor);
      result.values[i] =
          (float)
              Numbers.clamp((score - BACKGROUND_SCORE) / (STRUT_SCORE - BACKGROUND_SCORE), 0, 1);
    }
    return result;
  }

  private static Raster localMean(Raster raster, Look look) {
    double sigma = LIGHT_SCALE * look.length;
    return raster.reduced(Math.max(raster.step, sigma / 3)).blurred(sigma);
  }

  /** The median of the busiest part of the picture that is as large as the network. */
  private static double onNetwork(Raster variance, Look look) {
    float[] sorted = variance.values.clone();
    Arrays.sort(sorted);
    int covered = (int) Math.min(sorted.length, look.area / (variance.step * variance.step));
    return sorted[sorted.length - 1 - covered / 2];
  }

  /** The grey-level opening by a square. The picture goes on beyond its edge as it ends. */
  private static Raster opening(Raster picture, int radius) {
    int size = 2 * radius + 1;
    int width = picture.width + 2 * (size - 1);
    float[] padded = new float[width * (picture.height + 2 * (size - 1))];
    for (int y = 0; y < padded.length / width; y++) {
      int row = picture.width * (int) Numbers.clamp(y - size + 1, 0, picture.height - 1);
      Arrays.fill(padded, y * width, y * width + size - 1, picture.values[row]);
      Arrays.fill(
          padded, y * width + size - 1, (y + 1) * width, picture.values[row + picture.width - 1]);
      System.arraycopy(picture.values, row, padded, y * width + size - 1, picture.width);
    }
    // The greatest of the least values is, with its sign turned, the least of their negatives.
    for (int pass = 0; pass < 2; pass++) {
      erode(padded, size, 1);
      erode(padded, size, width);
      for (int i = 0; i < padded.length; i++) {
        padded[i] = -padded[i];
      }
    }
    Raster result = new Raster(picture.width, picture.height, picture.step);
    for (int y = 0; y < picture.height; y++) {
      System.arraycopy(padded, y * width, result.values, y * picture.width, picture.width);
    }
    return result;
  }

  /** Puts in each place the least of {@code size} values from there on, by doubling the span. */
  private static void erode(float[] values, int size, int stride) {
    for (int span = 1; span < size; span *= 2) {
      int shift = stride * Math.min(span, size - span);
      for (int i = 0; i + shift < values.length; i++) {
        values[i] = Math.min(values[i], values[i + shift]);
      }
    }
  }
}
