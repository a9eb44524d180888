package org.floppynet.vision.extract;

import java.awt.Rectangle;
import java.util.function.IntPredicate;
import org.floppynet.common.Numbers;

/** A grey picture whose pixel centres lie at whole coordinates. */
final class Plane {
  private static final int QUANTILE_SAMPLES = 20_000;

  final int width;
  final int height;
  final float[] values;

  Plane(int width, int height) {
    this(width, height, new float[width * height]);
  }

  Plane(int width, int height, float[] values) {
    this.width = width;
    this.height = height;
    this.values = values;
  }

  /** The value between pixels; beyond the edge, that of the edge. */
  double at(double x, double y) {
    double cx = x < 0 ? 0 : x > width - 1.001 ? width - 1.001 : x;
    double cy = y < 0 ? 0 : y > height - 1.001 ? height - 1.001 : y;
    int left = (int) cx;
    int top = (int) cy;
    int i = top * width + left;
    double upper = values[i] + (cx - left) * (values[i + 1] - values[i]);
    double lower = values[i + width] + (cx - left) * (values[i + width + 1] - values[i + width]);
    return upper + (cy - top) * (lower - upper);
  }

  boolean contains(Vec point) {
    return point.x >= -0.5 && point.y >= -0.5 && point.x <= width - 0.5 && point.y <= height - 0.5;
  }

  double at(Vec point) {
    return at(point.x, point.y);
  }

  /** The value at some distance from a point. */
  double at(Vec point, double distance, Vec direction) {
    return at(point.x + distance * direction.x, point.y + distance * direction.y);
  }

  /** A quantile of evenly spread samples among the chosen pixels; NaN if there are none. */
  double quantile(double share, IntPredicate chosen) {
    int step = values.length / QUANTILE_SAMPLES | 1;
    double[] samples = new double[(values.length + step - 1) / step];
    for (int k = 0; k < samples.length; k++) {
      samples[k] = chosen.test(k * step) ? values[k * step] : Double.NaN;
    }
    return Numbers.quantile(samples, share);
  }

  /** The second derivatives at a pixel that is not on the edge. */
  Symmetric2 hessian(int i) {
    float[] v = values;
    return new Symmetric2(
        v[i - 1] + v[i + 1] - 2 * v[i],
        (v[i + width + 1] + v[i - width - 1] - (v[i + width - 1] + v[i - width + 1])) / 4,
        v[i - width] + v[i + width] - 2 * v[i]);
  }

  Plane resized(int newWidth, int newHeight) {
    Channel rows = (left, y, row) -> System.arraycopy(values, y * width + left, row, 0, row.length);
    return rows.resample(new Rectangle(width, height), newWidth, newHeight);
  }

  Plane transposed() {
    Plane turned = new Plane(height, width);
    int block = 32;
    for (int top = 0; top < height; top += block) {
      int bottom = Math.min(height, top + block);
      for (int x = 0; x < width; x++) {
        for (int y = top; y < bottom; y++) {
          turned.values[x * height + y] = values[y * width + x];
        }
      }
    }
    return turned;
  }
}
