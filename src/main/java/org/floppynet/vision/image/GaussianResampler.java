package org.floppynet.vision.image;

import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;

/** Puts a picture on a grid of any step with the same origin, through a Gaussian. */
@Internal
public final class GaussianResampler {
  /** The Gaussian's standard deviation in new pixels: enough that no detail aliases. */
  public static final double SOFTNESS = 0.8;

  private static final int BAND_ROWS = 64;

  private GaussianResampler() {}

  /** Works band by band, so that no copy of the picture at full size is needed. */
  public static GreyImage resample(
      GreyRows rows, int width, int height, Vec2 pixel, double step, Progress progress) {
    Taps across = new Taps(width, step / pixel.x, Math.max(1, step / pixel.x) * SOFTNESS);
    Taps down = new Taps(height, step / pixel.y, Math.max(1, step / pixel.y) * SOFTNESS);
    GreyImage result = new GreyImage(across.first.length, down.first.length, step);
    Parallel.forEach(
        (result.height + BAND_ROWS - 1) / BAND_ROWS,
        band -> {
          progress.report(band * BAND_ROWS / (double) result.height);
          filterBand(rows, across, down, band * BAND_ROWS, result);
        });
    return result;
  }

  public static GreyImage resample(GreyImage image, double step) {
    Vec2 pixel = new Vec2(image.step, image.step);
    return resample(image.rows(), image.width, image.height, pixel, step, Progress.NONE);
  }

  private static void filterBand(GreyRows rows, Taps across, Taps down, int from, GreyImage into) {
    int to = Math.min(into.height, from + BAND_ROWS);
    int top = down.first[from];
    float[][] source = new float[down.first[to - 1] + down.weights[to - 1].length - top][];
    for (int y = 0; y < source.length; y++) {
      source[y] = new float[across.size];
      rows.read(0, top + y, source[y]);
    }
    float[] sum = new float[across.size];
    for (int y = from; y < to; y++) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < down.weights[y].length; k++) {
        addRow(down.weights[y][k], source[down.first[y] + k - top], sum);
      }
      across.apply(sum, into.values, y * into.width);
    }
  }

  /** A method of its own is compiled sooner, and with vector instructions. */
  private static void addRow(float weight, float[] row, float[] sum) {
    for (int x = 0; x < sum.length; x++) {
      sum[x] += weight * row[x];
    }
  }

  /** The Gaussian weights with which each new pixel of a row or column reads the old ones. */
  private static final class Taps {
    /** Interpolation needs a few pixels. */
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

    void apply(float[] row, float[] into, int at) {
      for (int i = 0; i < first.length; i++) {
        into[at + i] = apply(i, row);
      }
    }

    private float apply(int i, float[] row) {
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
