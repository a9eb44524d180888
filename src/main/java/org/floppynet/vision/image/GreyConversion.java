package org.floppynet.vision.image;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import org.floppynet.common.Internal;

/** Chooses the grey values in which a picture shows its network best. */
@Internal
public final class GreyConversion {
  private static final double COLOUR_SAMPLES = 150_000;
  private static final double[] LUMINANCE = {0.299, 0.587, 0.114};

  private GreyConversion() {}

  /** The user's threshold if there is one, else the best mix of colours. Bright is as displayed. */
  public static GreyRows best(ImageProcessor picture, Rectangle box) {
    if (isThresholded(picture)) {
      return thresholded(picture);
    }
    return weighted(picture, box, hasColours(picture) ? principalColour(picture, box) : LUMINANCE);
  }

  /** The brightness, with enough of each colour that no marking vanishes. */
  public static GreyRows brightness(ImageProcessor picture) {
    return weighted(picture, 0.3, 0.5, 0.2);
  }

  public static boolean hasColours(ImageProcessor picture) {
    return picture instanceof ColorProcessor || hasPalette(picture);
  }

  /**
   * Any picture under these weights of red, green and blue. A grey picture is read as it is
   * displayed, whatever the weights. A threshold is ignored.
   */
  public static GreyRows weighted(ImageProcessor picture, double... weights) {
    return weighted(picture, new Rectangle(picture.getWidth(), picture.getHeight()), weights);
  }

  private static GreyRows weighted(ImageProcessor picture, Rectangle box, double... weights) {
    if (hasColours(picture)) {
      return mixed(picture, weights);
    }
    GreyRows grey = grey(picture, box);
    return picture.isInvertedLut() ? grey.negated() : grey;
  }

  public static boolean isThresholded(ImageProcessor picture) {
    return !(picture instanceof ColorProcessor)
        && picture.getMinThreshold() != ImageProcessor.NO_THRESHOLD;
  }

  /** Whether a box holds no more than two values, as a mask does. */
  public static boolean isTwoValued(GreyRows channel, Rectangle box) {
    float[] row = new float[box.width];
    channel.read(box.x, box.y, row);
    float first = row[0];
    float second = first;
    for (int y = 0; y < box.height; y++) {
      channel.read(box.x, box.y + y, row);
      for (float value : row) {
        if (value != first && value != second) {
          if (second != first) {
            return false;
          }
          second = value;
        }
      }
    }
    return true;
  }

  private static GreyRows thresholded(ImageProcessor picture) {
    double least = picture.getMinThreshold();
    double most = picture.getMaxThreshold();
    return (left, y, row) -> {
      for (int x = 0; x < row.length; x++) {
        float value = picture.getf(left + x, y);
        row[x] = value >= least && value <= most ? 1 : 0;
      }
    };
  }

  /** Pixels that are no number, as in a masked 32-bit picture, take the median. */
  private static GreyRows grey(ImageProcessor picture, Rectangle box) {
    int side = 64;
    GreyImage samples = new GreyImage(side, side);
    for (int i = 0; i < side * side; i++) {
      samples.values[i] =
          picture.getf(box.x + i % side * box.width / side, box.y + i / side * box.height / side);
    }
    double median = samples.quantile(0.5, i -> Float.isFinite(samples.values[i]));
    float fill = Double.isNaN(median) ? 0 : (float) median;
    return (left, y, row) -> {
      int start = y * picture.getWidth() + left;
      for (int x = 0; x < row.length; x++) {
        float value = picture.getf(start + x);
        row[x] = Float.isFinite(value) ? value : fill;
      }
    };
  }

  /** A palette, unlike a lookup table such as Fire, jumps from one entry to the next. */
  private static boolean hasPalette(ImageProcessor picture) {
    if (picture.getBitDepth() != 8 || !(picture.getColorModel() instanceof IndexColorModel)) {
      return false;
    }
    int[] colours = palette(picture);
    int jumps = 0;
    for (int k = 1; k < colours.length; k++) {
      int step = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        step += Math.abs((colours[k] >> shift & 255) - (colours[k - 1] >> shift & 255));
      }
      jumps += step > 40 ? 1 : 0;
    }
    return jumps > 8;
  }

  private static int[] palette(ImageProcessor picture) {
    int[] colours = new int[256];
    ((IndexColorModel) picture.getColorModel()).getRGBs(colours);
    return colours;
  }

  private static GreyRows mixed(ImageProcessor picture, double... weights) {
    float red = (float) weights[0];
    float green = (float) weights[1];
    float blue = (float) weights[2];
    if (picture instanceof ColorProcessor) {
      int[] pixels = (int[]) picture.getPixels();
      return (left, y, row) -> {
        int start = y * picture.getWidth() + left;
        for (int x = 0; x < row.length; x++) {
          int rgb = pixels[start + x];
          row[x] = red * (rgb >> 16 & 255) + green * (rgb >> 8 & 255) + blue * (rgb & 255);
        }
      };
    }
    ColorProcessor palette = new ColorProcessor(256, 1, palette(picture));
    float[] greys = new float[256];
    mixed(palette, weights).read(0, 0, greys);
    return (left, y, row) -> {
      for (int x = 0; x < row.length; x++) {
        row[x] = greys[picture.get(left + x, y)];
      }
    };
  }

  /** The colour direction in which neighbouring patches differ most; slow shading hardly counts. */
  public static double[] principalColour(ImageProcessor picture, Rectangle box) {
    double shrink = Math.max(1, Math.sqrt(box.width * (double) box.height / COLOUR_SAMPLES));
    int width = (int) Math.ceil(box.width / shrink);
    int height = (int) Math.ceil(box.height / shrink);
    float[][] bands = thumbnail(picture, box, width, height);
    double[][] scatter = new double[3][3];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column <= row; column++) {
        scatter[row][column] = differenceProduct(bands[row], bands[column], width);
        scatter[column][row] = scatter[row][column];
      }
    }
    return principalAxis(scatter);
  }

  /** Red, green and blue, each new pixel from four spread over its area. */
  private static float[][] thumbnail(ImageProcessor picture, Rectangle box, int width, int height) {
    int[] palette = picture instanceof ColorProcessor ? new int[0] : palette(picture);
    int[] columns = new int[2 * width];
    Arrays.setAll(columns, x -> box.x + (int) ((x + 0.5) * box.width / columns.length));
    float[][] bands = new float[3][width * height];
    for (int y = 0; y < 2 * height; y++) {
      int start = (box.y + (int) ((y + 0.5) * box.height / (2 * height))) * picture.getWidth();
      addRow(picture, palette, start, columns, bands, y / 2 * width);
    }
    return bands;
  }

  private static void addRow(
      ImageProcessor picture, int[] palette, int start, int[] columns, float[][] bands, int into) {
    for (int x = 0; x < columns.length; x++) {
      int value = picture.get(start + columns[x]);
      int rgb = palette.length == 0 ? value : palette[value];
      bands[0][into + x / 2] += rgb >> 16 & 255;
      bands[1][into + x / 2] += rgb >> 8 & 255;
      bands[2][into + x / 2] += rgb & 255;
    }
  }

  /** By power iteration from the luminance, which gives the sign that keeps bright bright. */
  private static double[] principalAxis(double[][] scatter) {
    double[] axis = LUMINANCE.clone();
    for (int round = 0; round < 200; round++) {
      double[] next = new double[3];
      for (int k = 0; k < 9; k++) {
        next[k / 3] += scatter[k / 3][k % 3] * axis[k % 3];
      }
      double length = Math.sqrt(next[0] * next[0] + next[1] * next[1] + next[2] * next[2]);
      for (int k = 0; k < 3 && length > 0; k++) {
        axis[k] = next[k] / length;
      }
    }
    return axis;
  }

  private static double differenceProduct(float[] a, float[] b, int width) {
    double sum = 0;
    for (int start = 0; start < a.length; start += width) {
      for (int i = start + 2; i < start + width; i++) {
        sum += (a[i] - a[i - 2]) * (b[i] - b[i - 2]);
      }
    }
    for (int i = 2 * width; i < a.length; i++) {
      sum += (a[i] - a[i - 2 * width]) * (b[i] - b[i - 2 * width]);
    }
    return sum;
  }
}
