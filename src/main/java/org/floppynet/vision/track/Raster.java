package org.floppynet.vision.track;

import java.util.Arrays;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;

/**
 * A grey picture with square pixels that is read between its pixels, at coordinates in the
 * network's unit. Beyond its edge it continues with the edge's values.
 */
final class Raster {
  /** The Gaussian of a resampling, in new pixels: enough that no detail aliases. */
  static final double SOFTNESS = 0.8;

  private static final int BAND_ROWS = 64;

  final int width;
  final int height;
  final float[] values;

  /** The size of a pixel. */
  final double step;

  private final double perUnit;

  /** Hands out one row of a picture. */
  interface Rows {
    void read(int y, float[] row);
  }

  Raster(int width, int height, double step) {
    this.width = width;
    this.height = height;
    this.step = step;
    perUnit = 1 / step;
    values = new float[width * height];
  }

  /** Resamples a picture band by band, so that no copy of it at full size is needed. */
  static Raster resample(
      Rows rows, int width, int height, Vec2 pixel, double step, Progress progress) {
    Taps across = new Taps(width, step / pixel.x, Math.max(1, step / pixel.x) * SOFTNESS);
    Taps down = new Taps(height, step / pixel.y, Math.max(1, step / pixel.y) * SOFTNESS);
    return filter(rows, across, down, step, progress);
  }

  Raster reduced(double newStep) {
    return resample(this::row, width, height, new Vec2(step, step), newStep, Progress.NONE);
  }

  /** Smoothed by a Gaussian whose standard deviation is given in the network's unit. */
  Raster blurred(double sigma) {
    Taps across = new Taps(width, 1, sigma / step);
    return filter(this::row, across, new Taps(height, 1, sigma / step), step, Progress.NONE);
  }

  /** Interpolated at the pixels of another raster. */
  Raster enlargedLike(Raster other) {
    Raster result = new Raster(other.width, other.height, other.step);
    for (int y = 0, i = 0; y < other.height; y++) {
      for (int x = 0; x < other.width; x++) {
        result.values[i++] = (float) at((x + 0.5) * other.step, (y + 0.5) * other.step);
      }
    }
    return result;
  }

  private void row(int y, float[] row) {
    System.arraycopy(values, y * width, row, 0, width);
  }

  private static Raster filter(Rows rows, Taps across, Taps down, double step, Progress progress) {
    Raster result = new Raster(across.first.length, down.first.length, step);
    Parallel.forEach(
        (result.height + BAND_ROWS - 1) / BAND_ROWS,
        band -> {
          int from = band * BAND_ROWS;
          progress.report(from / (double) result.height);
          result.filterBand(rows, across, down, from, Math.min(result.height, from + BAND_ROWS));
        });
    return result;
  }

  private void filterBand(Rows rows, Taps across, Taps down, int from, int to) {
    int top = down.first[from];
    float[][] source = new float[down.first[to - 1] + down.weights[to - 1].length - top][];
    for (int y = 0; y < source.length; y++) {
      source[y] = new float[across.size];
      rows.read(top + y, source[y]);
    }
    float[] sum = new float[across.size];
    for (int y = from; y < to; y++) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < down.weights[y].length; k++) {
        float[] row = source[down.first[y] + k - top];
        float weight = down.weights[y][k];
        for (int x = 0; x < sum.length; x++) {
          sum[x] += weight * row[x];
        }
      }
      for (int x = 0; x < width; x++) {
        values[y * width + x] = across.apply(x, sum);
      }
    }
  }

  /** Whether a point is so far from the edge that {@link #smoothAt} reads it truly. */
  boolean isInside(double x, double y) {
    return Math.min(x, y) >= 2 * step && x <= (width - 2.5) * step && y <= (height - 2.5) * step;
  }

  boolean contains(Vec2 point) {
    return point.x >= 0 && point.y >= 0 && point.x <= width * step && point.y <= height * step;
  }

  Vec2 centreOf(int index) {
    int row = index / width;
    return new Vec2((index % width + 0.5) * step, (row + 0.5) * step);
  }

  /** Bilinear interpolation. */
  double at(double x, double y) {
    double u = clamp(x * perUnit - 0.5, 0, width - 1.001);
    double v = clamp(y * perUnit - 0.5, 0, height - 1.001);
    int column = (int) u;
    int row = (int) v;
    int i = row * width + column;
    double upper = values[i] + (u - column) * (values[i + 1] - values[i]);
    double lower = values[i + width] + (u - column) * (values[i + width + 1] - values[i + width]);
    return upper + (v - row) * (lower - upper);
  }

  double at(Vec2 point) {
    return at(point.x, point.y);
  }

  /**
   * Cubic B-spline smoothing, which unlike interpolation blurs alike wherever it is read, and so
   * does not draw a fit towards whole pixels. Writes the value and its two derivatives.
   */
  void smoothAt(double x, double y, double[] out) {
    double u = clamp(x * perUnit - 0.5, 1, width - 2.001);
    double v = clamp(y * perUnit - 0.5, 1, height - 2.001);
    int column = (int) u;
    int row = (int) v;
    u -= column;
    v -= row;
    int i = (row - 1) * width + column - 1;
    int j = i + width;
    int k = j + width;
    int l = k + width;
    double w0 = (1 - v) * (1 - v) * (1 - v) / 6;
    double w3 = v * v * v / 6;
    double w1 = 2.0 / 3 - v * v + 3 * w3;
    double w2 = 1 - w0 - w1 - w3;
    double d0 = -(1 - v) * (1 - v) / 2;
    double d3 = v * v / 2;
    double d1 = 3 * d3 - 2 * v;
    double d2 = -d0 - d1 - d3;
    float[] p = values;
    double a = w0 * p[i] + w1 * p[j] + w2 * p[k] + w3 * p[l];
    double b = w0 * p[i + 1] + w1 * p[j + 1] + w2 * p[k + 1] + w3 * p[l + 1];
    double c = w0 * p[i + 2] + w1 * p[j + 2] + w2 * p[k + 2] + w3 * p[l + 2];
    double d = w0 * p[i + 3] + w1 * p[j + 3] + w2 * p[k + 3] + w3 * p[l + 3];
    out[0] = spline(a, b, c, d, u);
    out[1] =
        ((b - a) * (1 - u) * (1 - u) + (c - b) * (1 + 2 * u * (1 - u)) + (d - c) * u * u)
            * perUnit
            / 2;
    out[2] =
        perUnit
            * spline(
                d0 * p[i] + d1 * p[j] + d2 * p[k] + d3 * p[l],
                d0 * p[i + 1] + d1 * p[j + 1] + d2 * p[k + 1] + d3 * p[l + 1],
                d0 * p[i + 2] + d1 * p[j + 2] + d2 * p[k + 2] + d3 * p[l + 2],
                d0 * p[i + 3] + d1 * p[j + 3] + d2 * p[k + 3] + d3 * p[l + 3],
                u);
  }

  private static double spline(double a, double b, double c, double d, double t) {
    return (a
            + 4 * b
            + c
            + t * (3 * (c - a) + t * (3 * (a - 2 * b + c) + t * (d - a + 3 * (b - c)))))
        * (1.0 / 6);
  }

  static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  /** The Gaussian weights with which each new pixel of a row or column reads the old ones. */
  private static final class Taps {
    /** The spline needs this many pixels. */
    private static final int LEAST_SIZE = 4;

    final int size;
    final int[] first;
    final float[][] weights;

    Taps(int size, double ratio, double sigma) {
      this.size = size;
      first = new int[Math.max(LEAST_SIZE, (int) Math.ceil(size / ratio - 1e-9))];
      weights = new float[first.length][];
      double reach = Math.max(1, 3 * sigma);
      for (int i = 0; i < first.length; i++) {
        double centre = Math.min(size - 1, (i + 0.5) * ratio - 0.5);
        first[i] = Math.max(0, (int) Math.ceil(centre - reach));
        weights[i] = new float[Math.min(size - 1, (int) (centre + reach)) - first[i] + 1];
        float total = 0;
        for (int k = 0; k < weights[i].length; k++) {
          double distance = (first[i] + k - centre) / sigma;
          weights[i][k] = (float) Math.exp(-distance * distance / 2);
          total += weights[i][k];
        }
        for (int k = 0; k < weights[i].length; k++) {
          weights[i][k] /= total;
        }
      }
    }

    float apply(int i, float[] row) {
      float[] weight = weights[i];
      int start = first[i];
      float sum = 0;
      for (int k = 0; k < weight.length; k++) {
        sum += weight[k] * row[start + k];
      }
      return sum;
    }
  }
}
