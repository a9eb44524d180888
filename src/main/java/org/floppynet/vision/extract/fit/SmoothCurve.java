package org.floppynet.vision.extract.fit;

import java.util.Arrays;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/**
 * The most likely smooth curve through noisy points, as a function of a position along it: Gaussian
 * process regression with a Gaussian covariance, about a straight line. It carries a wave or an arc
 * on into a joint with about a fifth of the error of a polynomial. Lengths are in strut widths
 * where they are constants.
 */
final class SmoothCurve {
  /**
   * The lengths over which a curve may keep its course, and its swings as multiples of that seen.
   */
  private static final double[] REACHES = {2.4, 3.5, 5, 8};

  private static final double[] SWINGS = {1, 3.5};

  /** The variance of the straight line's slope: in effect it is free. */
  private static final double FREE = 10;

  /** The standard deviation of a point of weight 1. */
  final double noise;

  private final double[] positions;
  private final Vec2[] points;
  private final double[] weights;
  private final double reach;
  private final double swing;
  private final double spread;
  private final Vec2 mean;

  /** The Cholesky factor of the points' covariance, row by row. */
  private final double[][] factor;

  private final double[] xs;
  private final double[] ys;

  /** Minus twice the log likelihood. */
  private final double cost;

  private SmoothCurve(
      double[] positions,
      Vec2[] points,
      double[] weights,
      double reach,
      double swing,
      double noise) {
    this.positions = positions;
    this.points = points;
    this.weights = weights;
    this.reach = reach;
    this.swing = swing;
    this.noise = noise;
    int count = points.length;
    spread = positions[count - 1] - positions[0] + noise;
    mean = points[count / 2];
    factor = new double[count][];
    double logDeterminant = 0;
    for (int i = 0; i < count; i++) {
      double[] row = solveLower(covariances(positions[i], i + 1), i);
      double own = noise * noise / weights[i];
      row[i] = Math.sqrt(Math.max(own, row[i] + own - dot(row, row, i)));
      factor[i] = row;
      logDeterminant += 2 * Math.log(row[i]);
    }
    xs = solveLower(Arrays.stream(points).mapToDouble(p -> p.x - mean.x).toArray(), count);
    ys = solveLower(Arrays.stream(points).mapToDouble(p -> p.y - mean.y).toArray(), count);
    cost = dot(xs, xs, count) + dot(ys, ys, count) + 2 * logDeterminant;
    solveUpper(xs);
    solveUpper(ys);
  }

  /** For points in the order of their positions, with one of these standard deviations. */
  static SmoothCurve through(double[] positions, Vec2[] points, double width, double... noises) {
    double[] weights = new double[points.length];
    Arrays.fill(weights, 1);
    double squares = 0;
    for (Vec2 point : points) {
      squares += Math.pow(point.distanceToSegment(points[0], points[points.length - 1]), 2);
    }
    double seen = Math.sqrt(squares / points.length) + noises[0];
    SmoothCurve best =
        new SmoothCurve(positions, points, weights, REACHES[0] * width, 2 * seen, noises[0]);
    for (int k = 1; k < noises.length; k++) {
      best =
          best.orBetter(
              new SmoothCurve(positions, points, weights, best.reach, best.swing, noises[k]));
    }
    for (double reach : REACHES) {
      for (double swing : SWINGS) {
        best =
            best.orBetter(
                new SmoothCurve(
                    positions, points, weights, reach * width, swing * seen, best.noise));
      }
    }
    return best;
  }

  private SmoothCurve orBetter(SmoothCurve other) {
    return other.cost < cost ? other : this;
  }

  /** The same, where the points that it misses by far count little. */
  SmoothCurve robust() {
    double[] lighter = new double[points.length];
    Arrays.setAll(
        lighter,
        k -> 1 / Math.pow(1 + Math.pow(at(positions[k]).distance(points[k]) / (2 * noise), 2), 2));
    return new SmoothCurve(positions, points, lighter, reach, swing, noise);
  }

  /** The same, held at a point before all others and at one after them. */
  SmoothCurve pinned(double start, Vec2 first, double end, Vec2 last) {
    int count = points.length;
    double[] allPositions = new double[count + 2];
    Vec2[] allPoints = new Vec2[count + 2];
    double[] allWeights = new double[count + 2];
    Arrays.setAll(allPositions, k -> k == 0 ? start : k > count ? end : positions[k - 1]);
    Arrays.setAll(allPoints, k -> k == 0 ? first : k > count ? last : points[k - 1]);
    Arrays.setAll(allWeights, k -> k == 0 || k > count ? 100 : weights[k - 1]);
    return new SmoothCurve(allPositions, allPoints, allWeights, reach, swing, noise);
  }

  private double covariance(double one, double other) {
    double z = (one - other) / reach;
    double middle = positions[positions.length / 2];
    double line = FREE * ((one - middle) * (other - middle) + spread * spread);
    return swing * swing * Math.exp(-z * z / 2) + line;
  }

  /** With the first {@code count} points. */
  private double[] covariances(double position, int count) {
    double[] row = new double[count];
    for (int k = 0; k < count; k++) {
      row[k] = covariance(position, positions[k]);
    }
    return row;
  }

  /** In place, for the first {@code count} values. */
  private double[] solveLower(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = (values[i] - dot(factor[i], values, i)) / factor[i][i];
    }
    return values;
  }

  private void solveUpper(double[] values) {
    for (int i = values.length - 1; i >= 0; i--) {
      values[i] /= factor[i][i];
      for (int k = 0; k < i; k++) {
        values[k] -= factor[i][k] * values[i];
      }
    }
  }

  private static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  Vec2 at(double position) {
    double[] row = covariances(position, points.length);
    return new Vec2(mean.x + dot(row, xs, row.length), mean.y + dot(row, ys, row.length));
  }

  /** That of each coordinate at a position. */
  double variance(double position) {
    double[] row = solveLower(covariances(position, points.length), points.length);
    return Math.max(0, covariance(position, position) - dot(row, row, row.length));
  }

  /** The curve from position 0 to {@code length}, in pieces of about {@code step}. */
  Polyline traced(double length, double step) {
    Vec2[] course = new Vec2[(int) Math.ceil(length / step) + 2];
    Arrays.setAll(course, k -> at(k * length / (course.length - 1)));
    return new Polyline(course);
  }
}
