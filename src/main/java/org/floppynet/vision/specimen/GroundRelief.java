package org.floppynet.vision.specimen;

import ij.process.AutoThresholder;
import java.util.function.IntPredicate;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;

/** How high each cell stands above the ground around it, which removes uneven light. */
final class GroundRelief {
  /** Anything wider than this many strut widths is ground. */
  private static final double WIDEST = 5;

  final GreyImage height;

  /** The greatest height within about a strut width. */
  final GreyImage crest;

  /** The height that parts struts from ground over the whole picture. */
  final double split;

  /** The typical height of a strut; NaN if nothing stands out. */
  final double contrast;

  /** The standard deviation of the ground. */
  final double noise;

  /** {@code known} is the contrast, or NaN to find it. */
  GroundRelief(
      GreyImage image, IntPredicate selected, double width, double thickWidth, double known) {
    height = Filters.opening(image, (int) Math.ceil(WIDEST * thickWidth / 2));
    float[] values = height.values;
    for (int i = 0; i < values.length; i++) {
      values[i] = image.values[i] - values[i];
    }
    // An opening follows the troughs of the noise, so the ground itself has some height.
    double rawSplit = Double.isNaN(known) ? otsu(height, selected) : known / 2;
    IntPredicate isGround = i -> values[i] <= rawSplit && selected.test(i);
    float ground = (float) height.quantile(0.4, isGround);
    noise = ground - height.quantile(0.1, isGround);
    for (int i = 0; i < values.length; i++) {
      values[i] -= ground;
    }
    split = rawSplit - ground;
    crest = Filters.maximum(height, (int) Math.ceil(0.8 * width));
    contrast =
        !Double.isNaN(known)
            ? known
            : crest.quantile(0.5, i -> values[i] > split && selected.test(i));
  }

  private static double otsu(GreyImage image, IntPredicate selected) {
    double top = image.quantile(0.999, selected);
    int[] histogram = new int[256];
    for (int i = 0; i < image.values.length; i += 3) {
      if (selected.test(i)) {
        histogram[Math.max(0, Math.min(255, (int) (255 * image.values[i] / top)))]++;
      }
    }
    return (new AutoThresholder().getThreshold(AutoThresholder.Method.Otsu, histogram) + 0.5)
        * top
        / 255;
  }
}
