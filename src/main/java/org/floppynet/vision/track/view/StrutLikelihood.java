package org.floppynet.vision.track.view;

import java.util.Arrays;
import org.floppynet.common.Numbers;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GaussianResampler;
import org.floppynet.vision.image.GreyImage;

/**
 * Frees a picture from its lighting: 1 on a strut and 0 on the background. Whatever is too broad to
 * be a strut, such as a grip or the fill around a turned picture, is taken off first.
 */
final class StrutLikelihood {
  /** In link lengths: the least size of what is no strut, and the scale on which light changes. */
  private static final double BROAD = 0.9;

  private static final double LIGHT_SCALE = 0.6;

  /** Below this share of the network's contrast, a detail is not amplified any further. */
  private static final double CONTRAST_FLOOR = 0.25;

  /** The local standard scores that count as wholly background and as wholly strut. */
  private static final double BACKGROUND_SCORE = -0.1;

  private static final double STRUT_SCORE = 1.1;

  private StrutLikelihood() {}

  static GreyImage of(GreyImage picture, StrutAppearance look) {
    GreyImage detail = broadParts(picture, (int) (BROAD * look.length / picture.step / 2));
    float[] values = detail.values;
    for (int i = 0; i < values.length; i++) {
      values[i] = picture.values[i] - values[i];
    }
    float[] means = enlarged(localMean(detail, look), picture);
    GreyImage result = picture.blank();
    for (int i = 0; i < values.length; i++) {
      values[i] -= means[i];
      result.values[i] = values[i] * values[i];
    }
    GreyImage variance = localMean(result, look);
    double floor = CONTRAST_FLOOR * CONTRAST_FLOOR * onNetwork(variance, look) + Float.MIN_NORMAL;
    float[] variances = enlarged(variance, picture);
    for (int i = 0; i < values.length; i++) {
      double score = values[i] / Math.sqrt(variances[i] + floor);
      result.values[i] =
          (float)
              Numbers.clamp((score - BACKGROUND_SCORE) / (STRUT_SCORE - BACKGROUND_SCORE), 0, 1);
    }
    return result;
  }

  /** The opening by squares that lie wholly in the picture: a strut along its edge is no grip. */
  private static GreyImage broadParts(GreyImage picture, int reach) {
    GreyImage negative = picture.blank();
    for (int i = 0; i < picture.values.length; i++) {
      negative.values[i] = -picture.values[i];
    }
    GreyImage eroded = Filters.maximum(negative, reach);
    int marginX = Math.min(reach, (picture.width - 1) / 2);
    int marginY = Math.min(reach, (picture.height - 1) / 2);
    for (int y = 0, i = 0; y < picture.height; y++) {
      boolean inside = y >= marginY && y < picture.height - marginY;
      for (int x = 0; x < picture.width; x++, i++) {
        boolean fits = inside && x >= marginX && x < picture.width - marginX;
        eroded.values[i] = fits ? -eroded.values[i] : -Float.MAX_VALUE;
      }
    }
    return Filters.maximum(eroded, reach);
  }

  private static GreyImage localMean(GreyImage image, StrutAppearance look) {
    double sigma = LIGHT_SCALE * look.length;
    GreyImage small = GaussianResampler.resample(image, Math.max(image.step, sigma / 3));
    return Filters.gaussian(small, sigma / small.step);
  }

  /** The values of one image at the pixels of another. */
  private static float[] enlarged(GreyImage small, GreyImage like) {
    float[] values = new float[like.values.length];
    for (int y = 0, i = 0; y < like.height; y++) {
      for (int x = 0; x < like.width; x++) {
        values[i++] = (float) small.at((x + 0.5) * like.step, (y + 0.5) * like.step);
      }
    }
    return values;
  }

  /** The median of the busiest part of the picture that is as large as the network. */
  private static double onNetwork(GreyImage variance, StrutAppearance look) {
    float[] sorted = variance.values.clone();
    Arrays.sort(sorted);
    int covered = (int) Math.min(sorted.length, look.area / (variance.step * variance.step));
    return sorted[sorted.length - 1 - covered / 2];
  }
}
