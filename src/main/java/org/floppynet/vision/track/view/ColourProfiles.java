package org.floppynet.vision.track.view;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyConversion;

/** The colours on rays across a sample of the links, up to half a link's length to either side. */
final class ColourProfiles {
  private static final int STEPS = 100;
  private static final int MOST_LINKS = 200;
  private static final int STATIONS = 5;

  /** Colours that vary by less than this share of the struts' contrast are not worth cancelling. */
  private static final double NEGLIGIBLE = 0.05;

  /** Shadows and side walls lie within this many half widths of a centre line. */
  private static final double BESIDE = 2.4;

  /** At each distance, the mean colour, and the scatter of what differs between the two sides. */
  private final double[][] means = new double[STEPS][3];

  private final double[][] lopsided = new double[STEPS][9];

  /** A pixel's width and height are in the network's unit. */
  ColourProfiles(ImageProcessor picture, Vec2 pixel, Network network) {
    ImageProcessor plain = GreyConversion.hasColours(picture) ? picture.convertToRGB() : picture;
    double step = network.medianLength() / 2 / STEPS;
    int skip = 1 + network.linkCount() / MOST_LINKS;
    double share = 1 / Math.ceil(network.linkCount() / (double) skip);
    for (int link = 0; link < network.linkCount(); link += skip) {
      double[][] sides = new double[STEPS][3];
      Polyline course = network.course(link);
      for (int station = 0; station < STATIONS; station++) {
        double along = 0.3 + 0.4 * station / (STATIONS - 1);
        Vec2 centre = course.at(along);
        Vec2 across = course.at(along - 0.05).directionTo(course.at(along + 0.05)).normal();
        for (int k = 0; k < 2 * STEPS; k++) {
          int side = k % 2 == 0 ? 1 : -1;
          double[] colour = colourAt(plain, pixel, centre.plus(side * step * (k >> 1), across));
          Vectors.add(means[k / 2], share / 2 / STATIONS, colour, means[k / 2]);
          Vectors.add(sides[k / 2], side / 2.0 / STATIONS, colour, sides[k / 2]);
        }
      }
      for (int k = 0; k < 9 * STEPS; k++) {
        lopsided[k / 9][k % 9] += share * sides[k / 9][k % 3] * sides[k / 9][k % 9 / 3];
      }
    }
  }

  static double[] colourAt(ImageProcessor picture, Vec2 pixel, Vec2 point) {
    int x = (int) Numbers.clamp(point.x / pixel.x, 0, picture.getWidth() - 1);
    int y = (int) Numbers.clamp(point.y / pixel.y, 0, picture.getHeight() - 1);
    if (picture instanceof ColorProcessor) {
      int rgb = picture.get(x, y);
      return new double[] {rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255};
    }
    float value = picture.getf(x, y);
    double grey = !Float.isFinite(value) ? 0 : picture.isInvertedLut() ? -value : value;
    return new double[] {grey, grey, grey};
  }

  /**
   * The weights of red, green and blue in which struts are bright, and shadows and side walls look
   * most like the ground: Fisher's discriminant.
   *
   * @throws InputException if the picture shows nothing at the links
   */
  double[] bestMix() {
    double[] contrast = means[0].clone();
    Vectors.add(contrast, -1, mean(means, STEPS / 2, STEPS), contrast);
    double squared = Vectors.dot(contrast, contrast);
    if (!(squared > 1e-20 * Vectors.dot(means[0], means[0]))) {
      throw new InputException(
          "The picture shows nothing where the network's links are. Extract the network from this"
              + " picture, or check that an imported one has the picture's unit.");
    }
    int near = (int) Numbers.clamp(BESIDE * halfWidth(meanIn(contrast)), 2, STEPS);
    DMatrixRMaj scatter = DMatrixRMaj.wrap(3, 3, mean(lopsided, 0, near));
    // Shadows and walls are dark, so beside a bright strut they pass for ground as they are. Hue
    // is then best left out, since a JPEG keeps it coarsely.
    if (contrast[0] + contrast[1] + contrast[2] > 0) {
      scatter.zero();
    }
    for (int k = 0; k < 3; k++) {
      scatter.add(k, k, NEGLIGIBLE * NEGLIGIBLE * squared);
    }
    DMatrixRMaj mix = new DMatrixRMaj(3, 1);
    CommonOps_DDRM.solve(scatter, new DMatrixRMaj(contrast), mix);
    CommonOps_DDRM.divide(mix, CommonOps_DDRM.elementSumAbs(mix));
    return mix.data;
  }

  private static double[] mean(double[][] rows, int from, int to) {
    double[] mean = new double[rows[0].length];
    for (int k = from; k < to; k++) {
      Vectors.add(mean, 1.0 / (to - from), rows[k], mean);
    }
    return mean;
  }

  /** The mean grey at each distance, in a mix of colours. */
  double[] meanIn(double[] mix) {
    return Arrays.stream(means).mapToDouble(colour -> Vectors.dot(colour, mix)).toArray();
  }

  /** The number of steps in which such greys fall by half. */
  static int halfWidth(double[] greys) {
    double half = (greys[0] + Numbers.quantile(greys, 0)) / 2;
    int steps = 0;
    while (greys[steps] > half) {
      steps++;
    }
    return steps;
  }
}
