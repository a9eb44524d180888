package org.floppynet.vision.extract.fit;

import java.util.Arrays;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;

/**
 * The straight line through the middles of a strut's sections. Those that miss it by far count
 * little.
 */
final class StraightCourse {
  private static final int ROUNDS = 4;

  final Vec2 start;
  final Vec2 end;

  /** The standard deviation of the sections, from their mean miss. */
  final double scatter;

  /** That of the line's start (x) and end (y), for sections of variance 1. */
  final Symmetric2 covariance;

  /** How far each section lies to the side. */
  final double[] misses;

  /** Misses up to {@code roughness} are never taken for flaws. */
  StraightCourse(double[] shares, Vec2[] centres, double roughness) {
    misses = new double[shares.length];
    double scale = 1;
    Vec2 from = Vec2.ZERO;
    Vec2 to = from;
    Symmetric2 inverse = Symmetric2.diagonal(0);
    for (int round = 0; round < ROUNDS; round++) {
      Symmetric2 products = Symmetric2.diagonal(0);
      Vec2 sumX = Vec2.ZERO;
      Vec2 sumY = Vec2.ZERO;
      for (int k = 0; k < shares.length; k++) {
        double root = 1 / (1 + misses[k] * misses[k] / (2 * scale * scale));
        Vec2 basis = new Vec2(1 - shares[k], shares[k]);
        products = products.plus(root * root, basis);
        sumX = sumX.plus(root * root * centres[k].x, basis);
        sumY = sumY.plus(root * root * centres[k].y, basis);
      }
      inverse = products.inverse();
      Vec2 xs = inverse.times(sumX);
      Vec2 ys = inverse.times(sumY);
      from = new Vec2(xs.x, ys.x);
      to = new Vec2(xs.y, ys.y);
      Vec2 along = from.directionTo(to);
      double[] sizes = new double[misses.length];
      for (int k = 0; k < misses.length; k++) {
        misses[k] = along.cross(centres[k].minus(from));
        sizes[k] = Math.abs(misses[k]);
      }
      Arrays.sort(sizes);
      scale = 3 * sizes[sizes.length / 2] + roughness;
    }
    double sum = 0;
    for (double miss : misses) {
      sum += Math.min(Math.abs(miss), 1.5 * scale);
    }
    start = from;
    end = to;
    covariance = inverse;
    scatter = 1.25 * sum / misses.length;
  }
}
