package org.floppynet.vision.track;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * How a network looks in its picture: the colour that sets its struts apart, their width and their
 * length. It is read from the mean profile across the links, so any network will do, and every
 * other scale of the tracking derives from it.
 */
final class Look {
  private static final int PROFILE_STEPS = 100;
  private static final int MOST_LINKS = 2000;
  private static final int STATIONS = 5;

  /** In the picture that is measured, a link and a strut keep at least this many pixels. */
  private static final double FINE_PIXELS_PER_LINK = 44;

  private static final double FINE_PIXELS_PER_STRUT = 4.5;

  /** In the picture that is searched, a link has this many pixels. */
  private static final double COARSE_PIXELS_PER_LINK = 28;

  /** The median link length. */
  final double length;

  /** The struts' full width at half of their contrast. */
  final double width;

  /** About the area that the network covers. */
  final double area;

  final double fineStep;
  final double coarseStep;

  /** Strut less background in red, green and blue, scaled to length 1. */
  private final double[] contrast = new double[3];

  Look(Photo photo, Network network) {
    length = network.medianLength();
    area = network.nodeCount() * length * length;
    double[][] profile = profile(photo, network);
    double size = 0;
    for (int channel = 0; channel < 3; channel++) {
      for (int k = PROFILE_STEPS / 2; k < PROFILE_STEPS; k++) {
        contrast[channel] += profile[0][channel] - profile[k][channel];
      }
      size = Math.hypot(size, contrast[channel]);
    }
    if (!(size > 0)) {
      throw new InputException(
          "The picture shows nothing where the network's links are. Extract the network from this"
              + " picture, or check that an imported one has the picture's unit.");
    }
    for (int channel = 0; channel < 3; channel++) {
      contrast[channel] /= size;
    }
    double pixel = photo.pixelSize();
    width = Math.max(pixel, fullWidth(profile));
    fineStep =
        Math.max(pixel, Math.min(length / FINE_PIXELS_PER_LINK, width / FINE_PIXELS_PER_STRUT));
    coarseStep = Math.max(fineStep, length / COARSE_PIXELS_PER_LINK);
  }

  /** The summed colour at growing distances from the links, up to half a link length. */
  private double[][] profile(Photo photo, Network network) {
    double[][] sums = new double[PROFILE_STEPS][3];
    Vec2[] nodes = Places.of(network);
    for (int link = 0; link < network.linkCount(); link += 1 + network.linkCount() / MOST_LINKS) {
      Vec2 along = Places.along(network, link, nodes);
      Vec2 across = along.unit().normal();
      for (int station = 0; station < STATIONS; station++) {
        Vec2 centre = nodes[network.source(link)].plus(0.3 + 0.4 * station / (STATIONS - 1), along);
        for (int k = 0; k < PROFILE_STEPS; k++) {
          addColour(photo, centre.plus(distance(k), across), sums[k]);
          addColour(photo, centre.plus(-distance(k), across), sums[k]);
        }
      }
    }
    return sums;
  }

  private double distance(int profileStep) {
    return length / 2 * profileStep / PROFILE_STEPS;
  }

  private static void addColour(Photo photo, Vec2 point, double[] sum) {
    ImageProcessor pixels = photo.pixels;
    int x = (int) Numbers.clamp(point.x / photo.pixelWidth, 0, pixels.getWidth() - 1);
    int y = (int) Numbers.clamp(point.y / photo.pixelHeight, 0, pixels.getHeight() - 1);
    for (int channel = 0; channel < 3; channel++) {
      sum[channel] +=
          pixels instanceof ColorProcessor
              ? (pixels.get(x, y) >> (16 - 8 * channel)) & 0xff
              : grey(pixels, x, y);
    }
  }

  private static float grey(ImageProcessor pixels, int x, int y) {
    float value = pixels.getf(x, y);
    return Float.isFinite(value) ? value : 0;
  }

  private double fullWidth(double[][] profile) {
    double[] levels = new double[PROFILE_STEPS];
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < PROFILE_STEPS; k++) {
      for (int channel = 0; channel < 3; channel++) {
        levels[k] += contrast[channel] * profile[k][channel];
      }
      lowest = Math.min(lowest, levels[k]);
    }
    int k = 0;
    while (levels[k] > (levels[0] + lowest) / 2) {
      k++;
    }
    return 2 * distance(k);
  }

  /** The picture at the fine step, in the one grey in which struts are brightest. */
  Raster grey(Photo photo, Progress progress) {
    ImageProcessor pixels = photo.pixels;
    float red = (float) contrast[0];
    float green = (float) contrast[1];
    float blue = (float) contrast[2];
    float sign = red + green + blue < 0 ? -1 : 1;
    Raster.Rows rows;
    if (pixels instanceof ColorProcessor) {
      int[] packed = (int[]) pixels.getPixels();
      rows =
          (y, row) -> {
            for (int x = 0; x < row.length; x++) {
              int rgb = packed[y * row.length + x];
              row[x] =
                  red * ((rgb >> 16) & 0xff) + green * ((rgb >> 8) & 0xff) + blue * (rgb & 0xff);
            }
          };
    } else {
      rows =
          (y, row) -> {
            for (int x = 0; x < row.length; x++) {
              row[x] = sign * grey(pixels, x, y);
            }
          };
    }
    Vec2 pixel = new Vec2(photo.pixelWidth, photo.pixelHeight);
    return Raster.resample(rows, pixels.getWidth(), pixels.getHeight(), pixel, fineStep, progress);
  }
}
