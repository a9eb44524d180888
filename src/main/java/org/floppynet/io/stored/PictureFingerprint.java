package org.floppynet.io.stored;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Random;

/**
 * Tells whether a picture's content is still where it was. ImageJ keeps an image's properties
 * through Crop, Scale, Rotate and Flip, so nothing else would.
 *
 * <p>It holds the grey-level gradient at strong edges all over the picture. A change of contrast,
 * depth or sharpness leaves those correlated; a move does not, or makes another place fit better.
 */
final class PictureFingerprint {
  private static final int CELLS = 32;
  private static final int TRIES_PER_CELL = 48;
  private static final int PROBES = CELLS * CELLS;
  private static final int ALL_QUARTERS = -1;
  private static final double LEAST_CORRELATION = 0.6;

  /** Noise alone makes a neighbouring place fit better by less than this. */
  private static final double SHIFT_MARGIN = 0.02;

  private final int width;
  private final int height;
  private final int[] places = new int[2 * PROBES];
  private final float[] gradients = new float[2 * PROBES];

  private PictureFingerprint(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** A way to look at a picture. */
  private interface View {
    double grey(int x, int y);
  }

  static PictureFingerprint of(ImageProcessor pixels) {
    PictureFingerprint print = new PictureFingerprint(pixels.getWidth(), pixels.getHeight());
    View view = view(pixels);
    Random random = new Random(0);
    for (int probe = 0; probe < PROBES; probe++) {
      int row = probe / CELLS;
      double strongest = -1;
      for (int attempt = 0; attempt < TRIES_PER_CELL; attempt++) {
        int x = (int) ((probe % CELLS + random.nextDouble()) * print.width / CELLS);
        int y = (int) ((row + random.nextDouble()) * print.height / CELLS);
        double alongX = gradient(view, x, y, 0);
        double alongY = gradient(view, x, y, 1);
        if (alongX * alongX + alongY * alongY > strongest) {
          strongest = alongX * alongX + alongY * alongY;
          print.places[2 * probe] = x;
          print.places[2 * probe + 1] = y;
          print.gradients[2 * probe] = (float) alongX;
          print.gradients[2 * probe + 1] = (float) alongY;
        }
      }
    }
    return print;
  }

  boolean matches(ImageProcessor pixels) {
    if (pixels.getWidth() != width || pixels.getHeight() != height) {
      return false;
    }
    View view = view(pixels);
    if (isUnchanged(view)) {
      return true;
    }
    double fit = correlation(view, ALL_QUARTERS);
    return fit >= LEAST_CORRELATION && !fitsBetterTurned(view, fit) && !fitsBetterShifted(view);
  }

  private boolean isUnchanged(View view) {
    for (int i = 0; i < gradients.length; i++) {
      if ((float) gradient(view, places[i & ~1], places[i | 1], i % 2) != gradients[i]) {
        return false;
      }
    }
    return true;
  }

  /** A nearly symmetric lattice still correlates well after a flip. */
  private boolean fitsBetterTurned(View view, double fit) {
    for (int turn = 1; turn < (width == height ? 8 : 4); turn++) {
      boolean flipX = (turn & 1) != 0;
      boolean flipY = (turn & 2) != 0;
      View flipped = (x, y) -> view.grey(flipX ? width - 1 - x : x, flipY ? height - 1 - y : y);
      if (correlation(turn < 4 ? flipped : (x, y) -> flipped.grey(y, x), ALL_QUARTERS) > fit) {
        return true;
      }
    }
    return false;
  }

  /** Each quarter is tried alone, since a slight turn or zoom shifts each its own way. */
  private boolean fitsBetterShifted(View view) {
    for (int quarter = 0; quarter < 4; quarter++) {
      double fit = Math.max(LEAST_CORRELATION, correlation(view, quarter));
      for (int shift = 0; shift < 9; shift++) {
        int dx = shift % 3 - 1;
        int dy = shift / 3 - 1;
        if (correlation((x, y) -> view.grey(x + dx, y + dy), quarter) > fit + SHIFT_MARGIN) {
          return true;
        }
      }
    }
    return false;
  }

  /** Without its sign, since inverting a picture moves nothing. */
  private double correlation(View view, int quarter) {
    double product = 0;
    double then = 0;
    double now = 0;
    for (int i = 0; i < gradients.length; i++) {
      int x = places[i & ~1];
      int y = places[i | 1];
      if (quarter == ALL_QUARTERS || quarter == 2 * x / width + 2 * (2 * y / height)) {
        double gradient = gradient(view, x, y, i % 2);
        product += gradient * gradients[i];
        then += (double) gradients[i] * gradients[i];
        now += gradient * gradient;
      }
    }
    return then * now > 0 ? Math.abs(product) / Math.sqrt(then * now) : 0;
  }

  /** Prewitt's operator along axis 0 (x) or 1 (y). */
  private static double gradient(View view, int x, int y, int axis) {
    double sum = 0;
    for (int k = -1; k <= 1; k++) {
      sum +=
          axis == 0
              ? view.grey(x + 1, y + k) - view.grey(x - 1, y + k)
              : view.grey(x + k, y + 1) - view.grey(x + k, y - 1);
    }
    return sum;
  }

  private static View view(ImageProcessor pixels) {
    return (x, y) -> {
      int column = Math.max(0, Math.min(pixels.getWidth() - 1, x));
      int row = Math.max(0, Math.min(pixels.getHeight() - 1, y));
      if (pixels instanceof ColorProcessor) {
        int rgb = pixels.get(column, row);
        return ((rgb >> 16) & 0xFF) + ((rgb >> 8) & 0xFF) + (rgb & 0xFF);
      }
      float value = pixels.getf(column, row);
      return Float.isFinite(value) ? value : 0;
    };
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(width);
    out.writeInt(height);
    for (int i = 0; i < places.length; i++) {
      out.writeInt(places[i]);
      out.writeFloat(gradients[i]);
    }
  }

  static PictureFingerprint read(DataInputStream in) throws IOException {
    PictureFingerprint print = new PictureFingerprint(in.readInt(), in.readInt());
    for (int i = 0; i < print.places.length; i++) {
      print.places[i] = in.readInt();
      print.gradients[i] = in.readFloat();
    }
    return print;
  }
}
