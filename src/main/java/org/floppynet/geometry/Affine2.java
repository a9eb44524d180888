package org.floppynet.geometry;

import org.floppynet.common.Internal;

/** A map of the plane that turns, stretches, shears and shifts. */
@Internal
public final class Affine2 {
  public static final Affine2 IDENTITY = new Affine2(Vec2.X, Vec2.Y);

  /** Where the unit vectors of the two axes go. */
  public final Vec2 ex;

  public final Vec2 ey;

  /** The point from which the map was fixed; in a fit, the centroid. */
  public final Vec2 centre;

  private final Vec2 shift;

  private Affine2(Vec2 ex, Vec2 ey) {
    this(ex, ey, Vec2.ZERO, Vec2.ZERO);
  }

  private Affine2(Vec2 ex, Vec2 ey, Vec2 centre, Vec2 shift) {
    this.centre = centre;
    this.ex = ex;
    this.ey = ey;
    this.shift = shift;
  }

  /** Turns and scales the x axis into {@code ex}, and takes one point to another. */
  public static Affine2 similarity(Vec2 ex, Vec2 from, Vec2 to) {
    return new Affine2(ex, ex.normal()).taking(from, to);
  }

  /** Takes the two axes into {@code ex} and {@code ey}, and one point to another. */
  public static Affine2 of(Vec2 ex, Vec2 ey, Vec2 from, Vec2 to) {
    return new Affine2(ex, ey).taking(from, to);
  }

  /** The same turn and stretch, shifted so that it takes one point to another. */
  public Affine2 taking(Vec2 from, Vec2 to) {
    return new Affine2(ex, ey, from, to.minus(linear(from)));
  }

  public Vec2 apply(Vec2 point) {
    return new Vec2(
        ex.x * point.x + ey.x * point.y + shift.x, ex.y * point.x + ey.y * point.y + shift.y);
  }

  public Vec2[] apply(Vec2[] points) {
    Vec2[] mapped = new Vec2[points.length];
    for (int i = 0; i < points.length; i++) {
      mapped[i] = apply(points[i]);
    }
    return mapped;
  }

  /** Maps a vector, which the shift leaves alone. */
  public Vec2 linear(Vec2 vector) {
    return ex.times(vector.x).plus(vector.y, ey);
  }

  /** The angle of the rotation in the polar decomposition, in radians. */
  public double turn() {
    return Math.atan2(ex.y - ey.x, ex.x + ey.y);
  }

  /**
   * The least and the greatest factor by which a length changes; the first is negative in a mirror.
   */
  public double[] principalStretches() {
    double mean = Math.hypot(ex.x + ey.y, ex.y - ey.x) / 2;
    double spread = Math.hypot(ex.x - ey.y, ex.y + ey.x) / 2;
    return new double[] {mean - spread, mean + spread};
  }

  /** Collects pairs of points for a weighted least-squares fit. */
  public static final class Fit {
    private double total;
    private final double[] sums = new double[4];
    private final double[][] products = new double[2][4];

    public Fit add(Vec2 from, Vec2 to, double weight) {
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
    public Affine2 solve(double leastSpread) {
      if (total <= 0) {
        return IDENTITY;
      }
      double ridge = leastSpread * leastSpread;
      double xx = covariance(0, 0);
      double xy = covariance(0, 1);
      double yy = covariance(1, 1);
      Vec2 withX = new Vec2(covariance(0, 2), covariance(0, 3));
      Vec2 withY = new Vec2(covariance(1, 2), covariance(1, 3));
      Vec2 similar = xx + yy > ridge * 1e-3 ? similarAxis() : Vec2.X;
      withX = withX.plus(ridge, similar);
      withY = withY.plus(ridge, similar.normal());
      double determinant = (xx + ridge) * (yy + ridge) - xy * xy;
      return new Affine2(
              withX.times(yy + ridge).plus(-xy, withY).times(1 / determinant),
              withY.times(xx + ridge).plus(-xy, withX).times(1 / determinant))
          .taking(
              new Vec2(sums[0] / total, sums[1] / total),
              new Vec2(sums[2] / total, sums[3] / total));
    }

    /** The best turn, uniform scaling and shift, of one point or more. */
    public Affine2 solveSimilarity() {
      Vec2 from = new Vec2(sums[0] / total, sums[1] / total);
      boolean spreads = covariance(0, 0) + covariance(1, 1) > 1e-12 * from.dot(from);
      return similarity(
          spreads ? similarAxis() : Vec2.X, from, new Vec2(sums[2] / total, sums[3] / total));
    }

    private Vec2 similarAxis() {
      return new Vec2(covariance(0, 2) + covariance(1, 3), covariance(0, 3) - covariance(1, 2))
          .times(1 / (covariance(0, 0) + covariance(1, 1)));
    }

    private double covariance(int a, int b) {
      return (products[a][b] - sums[a] * sums[b] / total) / total;
    }
  }
}
