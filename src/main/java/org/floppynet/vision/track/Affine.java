package org.floppynet.vision.track;

/** A map of the plane that turns, stretches, shears and shifts. */
final class Affine {
  static final Affine IDENTITY = new Affine(Vec.X, Vec.Y);

  /** Where the unit vectors of the two axes go. */
  final Vec ex;

  final Vec ey;

  /** The point from which the map was fixed; in a fit, the centroid. */
  final Vec centre;

  private final Vec shift;

  private Affine(Vec ex, Vec ey) {
    this(ex, ey, Vec.ZERO, Vec.ZERO);
  }

  private Affine(Vec ex, Vec ey, Vec centre, Vec shift) {
    this.centre = centre;
    this.ex = ex;
    this.ey = ey;
    this.shift = shift;
  }

  /** Turns and scales the x axis into {@code ex}, and takes one point to another. */
  static Affine similarity(Vec ex, Vec from, Vec to) {
    return new Affine(ex, ex.normal()).taking(from, to);
  }

  /** The same turn and stretch, shifted so that it takes one point to another. */
  Affine taking(Vec from, Vec to) {
    return new Affine(ex, ey, from, to.minus(linear(from)));
  }

  Vec apply(Vec point) {
    return new Vec(
        ex.x * point.x + ey.x * point.y + shift.x, ex.y * point.x + ey.y * point.y + shift.y);
  }

  Vec[] apply(Vec[] points) {
    Vec[] mapped = new Vec[points.length];
    for (int i = 0; i < points.length; i++) {
      mapped[i] = apply(points[i]);
    }
    return mapped;
  }

  /** Maps a vector, which the shift leaves alone. */
  Vec linear(Vec vector) {
    return ex.times(vector.x).plus(vector.y, ey);
  }

  /** The angle of the rotation in the polar decomposition, in radians. */
  double turn() {
    return Math.atan2(ex.y - ey.x, ex.x + ey.y);
  }

  /**
   * The least and the greatest factor by which a length changes; the first is negative in a mirror.
   */
  double[] principalStretches() {
    double mean = Math.hypot(ex.x + ey.y, ex.y - ey.x) / 2;
    double spread = Math.hypot(ex.x - ey.y, ex.y + ey.x) / 2;
    return new double[] {mean - spread, mean + spread};
  }

  /** Collects pairs of points for a weighted least-squares fit. */
  static final class Fit {
    private double total;
    private final double[] sums = new double[4];
    private final double[][] products = new double[2][4];

    Fit add(Vec from, Vec to, double weight) {
      total += weight;
      double[] values = {from.x, from.y, to.x, to.y};
      for (int k = 0; k < 4; k++) {
        sums[k] += weight * values[k];
        products[0][k] += weight * from.x * values[k];
        products[1][k] += weight * from.y * values[k];
      }
      return this;
    }

    /**
     * The best map; the identity without points. Along a direction in which the points spread by
     * less than {@code leastSpread}, it tends to the best turn and uniform scaling.
     */
    Affine solve(double leastSpread) {
      if (total <= 0) {
        return IDENTITY;
      }
      double ridge = leastSpread * leastSpread;
      double xx = covariance(0, 0);
      double xy = covariance(0, 1);
      double yy = covariance(1, 1);
      Vec withX = new Vec(covariance(0, 2), covariance(0, 3));
      Vec withY = new Vec(covariance(1, 2), covariance(1, 3));
      Vec similar =
          xx + yy > ridge * 1e-3 ? withX.minus(withY.normal()).times(1 / (xx + yy)) : Vec.X;
      withX = withX.plus(ridge, similar);
      withY = withY.plus(ridge, similar.normal());
      double determinant = (xx + ridge) * (yy + ridge) - xy * xy;
      return new Affine(
              withX.times(yy + ridge).plus(-xy, withY).times(1 / determinant),
              withY.times(xx + ridge).plus(-xy, withX).times(1 / determinant))
          .taking(
              new Vec(sums[0] / total, sums[1] / total), new Vec(sums[2] / total, sums[3] / total));
    }

    private double covariance(int a, int b) {
      return (products[a][b] - sums[a] * sums[b] / total) / total;
    }
  }
}
