package org.floppynet.vision.image;

import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;

/**
 * Separable filters that return a new image, with sizes in pixels. Beyond the edge, the edge
 * repeats.
 */
@Internal
public final class Filters {
  private static final int ROWS_PER_TASK = 64;

  private Filters() {}

  public static GreyImage gaussian(GreyImage image, double sigma) {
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
    GreyImage result = image.blank();
    Parallel.forEach(
        (image.height + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          float[] row = new float[image.width + 2 * reach];
          int end = Math.min(image.height, (task + 1) * ROWS_PER_TASK);
          for (int y = task * ROWS_PER_TASK; y < end; y++) {
            convolveRow(image, kernel, y, row, result.values);
          }
        });
    return result;
  }

  private static void convolveRow(
      GreyImage image, float[] kernel, int y, float[] row, float[] into) {
    int width = image.width;
    int reach = kernel.length / 2;
    Arrays.fill(row, 0);
    for (int k = 0; k < kernel.length; k++) {
      int from = Math.max(0, Math.min(image.height - 1, y + k - reach)) * width;
      addScaled(kernel[k], image.values, from, row, reach, width);
    }
    Arrays.fill(row, 0, reach, row[reach]);
    Arrays.fill(row, reach + width, row.length, row[reach + width - 1]);
    for (int k = 0; k < kernel.length; k++) {
      addScaled(kernel[k], row, k, into, y * width, width);
    }
  }

  public static void addScaled(
      float factor, float[] source, int from, float[] target, int to, int count) {
    for (int i = 0; i < count; i++) {
      target[to + i] += factor * source[from + i];
    }
  }

  /** The greatest value in a square around each pixel. */
  public static GreyImage maximum(GreyImage image, int reach) {
    return extreme(image, reach, 1);
  }

  /** What is left when all bright things narrower than a square are taken away. */
  public static GreyImage opening(GreyImage image, int reach) {
    return extreme(extreme(image, reach, -1), reach, 1);
  }

  private static GreyImage extreme(GreyImage image, int reach, float sign) {
    GreyImage result = extremeAlongColumns(image, reach, sign);
    extremeAlongRows(result, reach, sign);
    return result;
  }

  /** The same method on whole rows at once, one window's height at a time. */
  private static GreyImage extremeAlongColumns(GreyImage image, int reach, float sign) {
    GreyImage result = image.blank();
    int width = image.width;
    int window = 2 * reach + 1;
    Parallel.forEach(
        (image.height + window - 1) / window,
        block -> {
          // Every window of this block of rows holds the row at the pivot.
          int pivot = block * window + reach;
          float[] best = new float[width];
          Arrays.fill(best, Float.NEGATIVE_INFINITY);
          for (int y = pivot + reach; y >= pivot - reach; y--) {
            raise(best, image, y - reach, sign);
            if (y < image.height) {
              System.arraycopy(best, 0, result.values, y * width, width);
            }
          }
          Arrays.fill(best, Float.NEGATIVE_INFINITY);
          for (int y = pivot - reach; y <= pivot + reach && y < image.height; y++) {
            raise(best, image, y + reach, sign);
            for (int x = 0, i = y * width; x < width; x++, i++) {
              result.values[i] = sign * Math.max(best[x], result.values[i]);
            }
          }
        });
    return result;
  }

  private static void raise(float[] best, GreyImage image, int y, float sign) {
    if (y >= 0 && y < image.height) {
      int start = y * image.width;
      for (int x = 0; x < best.length; x++) {
        best[x] = Math.max(best[x], sign * image.values[start + x]);
      }
    }
  }

  /** In place, by van Herk's method: three comparisons a pixel, whatever the reach. */
  private static void extremeAlongRows(GreyImage image, int reach, float sign) {
    int width = image.width;
    int window = 2 * reach + 1;
    int padded = (width + 2 * reach + window - 1) / window * window;
    Parallel.forEach(
        (image.height + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          int[] rising = new int[padded];
          int[] falling = new int[padded];
          int end = Math.min(image.height, (task + 1) * ROWS_PER_TASK);
          for (int y = task * ROWS_PER_TASK; y < end; y++) {
            Arrays.fill(rising, Integer.MIN_VALUE);
            for (int x = 0; x < width; x++) {
              rising[x + reach] =
                  ordered(Float.floatToRawIntBits(sign * image.values[y * width + x]));
            }
            runningMaxima(rising, falling, window);
            for (int x = 0; x < width; x++) {
              int best = Math.max(falling[x], rising[x + 2 * reach]);
              image.values[y * width + x] = sign * Float.intBitsToFloat(ordered(best));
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
