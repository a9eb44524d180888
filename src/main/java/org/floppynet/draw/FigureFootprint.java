package org.floppynet.draw;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A convex polygon around what a figure shows, kept as its reach in some fixed directions. */
final class FigureFootprint {
  static final int DIRECTIONS = 16;

  private static final double[] RIGHT = along(Math::cos);
  private static final double[] DOWN = along(Math::sin);

  final float[] reach = new float[DIRECTIONS];

  FigureFootprint() {
    Arrays.fill(reach, Float.NEGATIVE_INFINITY);
  }

  private static double[] along(DoubleUnaryOperator part) {
    return IntStream.range(0, DIRECTIONS)
        .mapToDouble(k -> part.applyAsDouble(2 * Math.PI * k / DIRECTIONS))
        .toArray();
  }

  void add(double x, double y) {
    for (int k = 0; k < DIRECTIONS; k++) {
      double far = RIGHT[k] * x + DOWN[k] * y;
      if (far > reach[k]) {
        reach[k] = (float) far;
      }
    }
  }

  void add(FigureFootprint other) {
    for (int k = 0; k < DIRECTIONS; k++) {
      reach[k] = Math.max(reach[k], other.reach[k]);
    }
  }

  /** The gap to a box, which is negative where they overlap. */
  double gapTo(Rectangle2D box) {
    double gap = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < DIRECTIONS; k++) {
      double nearest =
          RIGHT[k] * (RIGHT[k] > 0 ? box.getMinX() : box.getMaxX())
              + DOWN[k] * (DOWN[k] > 0 ? box.getMinY() : box.getMaxY());
      gap = Math.max(gap, nearest - reach[k]);
    }
    return gap;
  }
}
