package org.floppynet.vision.extract;

import java.util.Arrays;
import org.floppynet.common.Parallel;

/** Separable filters that return a new plane. Beyond the edge, the edge repeats. */
final class Filters {
  private static final int ROWS_PER_TASK = 64;

  private Filters() {}

  static Plane gaussian(Plane plane, double sigma) {
    int reach = (int) Math.ceil(2.5 * sigma);
    float[] kernel = new float[2 * reach + 1];
    float sum = 0;
    for (int k = -reach; k <= reach; k++) {
      kernel[k + reach] = (float) Math.exp(-k * k / (2 * sigma * sigma));
      sum += kernel[k + reach];
    }
    for (int k = 0; k < kernel.length; k++) {
      kernel[k] /= sum;
    }
    Plane result = new Plane(plane.width, plane.height);
    Parallel.forEach(
        (plane.height + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          float[] row = new float[plane.width + 2 * reach];
          int end = Math.min(plane.height, (task + 1) * ROWS_PER_TASK);
          for (int y = task * ROWS_PER_TASK; y < end; y++) {
            convolveRow(plane, kernel, y, row, result.values);
          }
        });
    return result;
  }

  private static void convolveRow(Plane plane, float[] kernel, int y, float[] row, float[] into) {
    int width = plane.width;
    int reach = kernel.length / 2;
    Arrays.fill(row, 0);
    for (int k = 0; k < kernel.length; k++) {
      int from = Math.max(0, Math.min(plane.height - 1, y + k - reach)) * width;
      addScaled(kernel[k], plane.values, from, row, reach, width);
    }
    Arrays.fill(row, 0, reach, row[reach]);
    Arrays.fill(row, reach + width, row.length, row[reach + width - 1]);
    for (int k = 0; k < kernel.length; k++) {
      addScaled(kernel[k], row, k, into, y * width, width);
    }
  }

  static void addScaled(float factor, float[] source, int from, float[] target, int to, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i] += factor * source[from + i];
    }
  }

  /** The greatest value in a square around each pixel. */
  static Plane maximum(Plane plane, int reach) {
    return extreme(plane, reach, 1);
  }

  /** What is left when all bright things narrower than a square are taken away. */
  static Plane opening(Plane plane, int reach) {
    return extreme(extreme(plane, reach, -1), reach, 1);
  }

  private static Plane extreme(Plane plane, int reach, float sign) {
    Plane turned = plane.transposed();
    extremeAlongRows(turned, reach, sign);
    Plane result = turned.transposed();
    extremeAlongRows(result, reach, sign);
    return result;
  }

  /** In place, by van Herk's method: three comparisons a pixel, whatever the reach. */
  private static void extremeAlongRows(Plane plane, int reach, float sign) {
    int width = plane.width;
    int window = 2 * reach + 1;
    int padded = (width + 2 * reach + window - 1) / window * window;
    Parallel.forEach(
        (plane.height + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          int[] rising = new int[padded];
          int[] falling = new int[padded];
          int end = Math.min(plane.height, (task + 1) * ROWS_PER_TASK);
          for (int y = task * ROWS_PER_TASK; y < end; y++) {
            Arrays.fill(rising, Integer.MIN_VALUE);
            for (int x = 0; x < width; x++) {
              rising[x + reach] =
                  ordered(Float.floatToRawIntBits(sign * plane.values[y * width + x]));
            }
            runningMaxima(rising, falling, window);
            for (int x = 0; x < width; x++) {
              int best = Math.max(falling[x], rising[x + 2 * reach]);
              plane.values[y * width + x] = sign * Float.intBitsToFloat(ordered(best));
            }
          }
        });
  }

  /** Maps a float's bits to an int of the same order, and back: ints compare without a branch. */
  private static int ordered(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }

  private static void runningMaxima(int[] rising, int[] falling, int window) {
    for (int start = 0; start < rising.length; start += window) {
      int best = Integer.MIN_VALUE;
      for (int x = start + window - 1; x >= start; x--) {
        best = Math.max(best, rising[x]);
        falling[x] = best;
      }
      for (int x = start + 1; x < start + window; x++) {
        rising[x] = Math.max(rising[x], rising[x - 1]);
      }
    }
  }
}
