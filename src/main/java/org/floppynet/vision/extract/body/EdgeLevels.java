package org.floppynet.vision.extract.body;

import org.floppynet.common.Parallel;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;

/**
 * A grey picture as its height above the half level of the edges nearby, in units of their
 * contrast. Unlike a filter for struts, this assumes no size of what lies between the edges.
 */
final class EdgeLevels {
  /** Light may change from one such part of the picture's longer side to the next. */
  private static final int PATCHES = 48;

  /** Edges with less than this share of the steepest ones' slope are shadows or texture. */
  private static final double WEAKEST_EDGE = 0.15;

  /** How far to either side of an edge its two levels are read, in cells. */
  private static final double REACH = 2.5;

  /**
   * Smoothing starts here, in cells, and grows until the noise is below a share of the contrast.
   */
  private static final double LEAST_BLUR = 0.6;

  private static final double MOST_BLUR = 3;
  private static final double MOST_NOISE = 0.06;

  /** About 0.5 on one material, and -0.5 on the other. */
  final GreyImage height;

  /** The standard deviation of the height in flat parts. */
  final double noise;

  private EdgeLevels(GreyImage smooth) {
    GreyImage slope = slopes(smooth);
    double usual = slope.quantile(0.25, i -> true);
    double floor = Math.max(WEAKEST_EDGE * slope.quantile(0.997, i -> true), 4 * usual);
    double patch = Math.max(4, Math.max(smooth.width, smooth.height) / (double) PATCHES);
    GreyImage weights =
        new GreyImage((int) (smooth.width / patch) + 2, (int) (smooth.height / patch) + 2, patch);
    GreyImage middles = weights.blank();
    GreyImage steps = weights.blank();
    float[] v = smooth.values;
    for (int i = 0; i < v.length; i++) {
      if (slope.values[i] > floor) {
        Vec2 at = smooth.centreOf(i);
        Vec2 up = new Vec2(v[i + 1] - v[i - 1], v[i + smooth.width] - v[i - smooth.width]).unit();
        double high = Math.max(smooth.at(at, REACH, up), smooth.at(at, 1, up));
        double low = Math.min(smooth.at(at, -REACH, up), smooth.at(at, -1, up));
        double weight = Math.min(2, slope.values[i] / floor - 1);
        int k = ((int) (at.y / patch)) * weights.width + (int) (at.x / patch);
        weights.values[k] += (float) weight;
        middles.values[k] += (float) (weight * (high + low) / 2);
        steps.values[k] += (float) (weight * (high - low));
      }
    }
    GreyImage middle = mean(middles, weights).resized(weights.width * 4, weights.height * 4);
    GreyImage step = mean(steps, weights).resized(weights.width * 4, weights.height * 4);
    height = smooth.blank();
    Parallel.forEach(
        smooth.height,
        y -> {
          for (int x = 0, i = y * smooth.width; x < smooth.width; x++, i++) {
            double contrast = step.at(4 * x / patch, 4 * y / patch);
            height.values[i] =
                contrast > 0
                    ? (float) ((v[i] - middle.at(4 * x / patch, 4 * y / patch)) / contrast)
                    : 0;
          }
        });
    double contrast = step.quantile(0.5, i -> true);
    // The lower quartile of the slopes of smoothed noise is about half its standard deviation.
    noise = contrast > 0 ? 2 * usual / contrast : 1;
  }

  static EdgeLevels of(GreyImage grey) {
    EdgeLevels levels = new EdgeLevels(Filters.gaussian(grey, LEAST_BLUR));
    double blur = Math.min(MOST_BLUR, LEAST_BLUR * levels.noise / MOST_NOISE);
    return blur > LEAST_BLUR ? new EdgeLevels(Filters.gaussian(grey, blur)) : levels;
  }

  private static GreyImage slopes(GreyImage image) {
    GreyImage slope = image.blank();
    float[] v = image.values;
    for (int y = 1; y < image.height - 1; y++) {
      for (int x = 1, i = y * image.width + 1; x < image.width - 1; x++, i++) {
        float alongX = v[i + 1] - v[i - 1];
        float alongY = v[i + image.width] - v[i - image.width];
        slope.values[i] = (float) Math.sqrt(alongX * alongX + alongY * alongY) / 2;
      }
    }
    return slope;
  }

  private static GreyImage mean(GreyImage sums, GreyImage weights) {
    GreyImage mean = spread(sums);
    GreyImage total = spread(weights);
    for (int i = 0; i < mean.values.length; i++) {
      mean.values[i] /= total.values[i] + Float.MIN_NORMAL;
    }
    return mean;
  }

  /** Near edges count most, and ever further ones where there are none. */
  private static GreyImage spread(GreyImage sums) {
    GreyImage spread = Filters.gaussian(sums, 1.2);
    int count = sums.values.length;
    Filters.addScaled(0.1f, Filters.gaussian(sums, 4).values, 0, spread.values, 0, count);
    Filters.addScaled(
        0.01f, Filters.gaussian(sums, PATCHES / 2.0).values, 0, spread.values, 0, count);
    return spread;
  }
}
