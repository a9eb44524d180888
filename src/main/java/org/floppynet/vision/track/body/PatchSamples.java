package org.floppynet.vision.track.body;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** Points around a centre, with the grey that a picture at rest has there. */
final class PatchSamples {
  final double[] xs;
  final double[] ys;

  /** Less their mean, and at length 1. */
  final double[] pattern;

  /** The length that they had. */
  final double contrast;

  /** Takes up to {@code most} of the points, evenly from the list. */
  PatchSamples(List<Vec2> points, int most, Vec2 centre, GreyImage rest) {
    int count = Math.min(most, points.size());
    xs = new double[count];
    ys = new double[count];
    pattern = new double[count];
    for (int k = 0; k < count; k++) {
      Vec2 point = points.get(k);
      xs[k] = point.x - centre.x;
      ys[k] = point.y - centre.y;
      pattern[k] = rest.at(point);
    }
    double mean = Arrays.stream(pattern).average().orElse(0);
    contrast =
        Math.sqrt(Arrays.stream(pattern).map(value -> (value - mean) * (value - mean)).sum());
    Arrays.setAll(pattern, k -> (pattern[k] - mean) / (contrast + Double.MIN_NORMAL));
  }

  /** Reads a picture with the centre at a place and the axes along two vectors, less the mean. */
  double[] read(GreyImage picture, Vec2 place, Vec2 ex, Vec2 ey) {
    double[] values = new double[xs.length];
    double sum = 0;
    for (int k = 0; k < xs.length; k++) {
      values[k] =
          picture.at(place.x + xs[k] * ex.x + ys[k] * ey.x, place.y + xs[k] * ex.y + ys[k] * ey.y);
      sum += values[k];
    }
    for (int k = 0; k < xs.length; k++) {
      values[k] -= sum / xs.length;
    }
    return values;
  }

  /** The correlation of what was read with the pattern. What is much fainter counts less. */
  double likeness(double[] values) {
    double faint = 0.15 * contrast;
    return Vectors.dot(values, pattern)
        / Math.sqrt(Vectors.dot(values, values) + faint * faint + Double.MIN_NORMAL);
  }
}
