package org.floppynet.geometry;

import org.floppynet.common.Internal;

/** A symmetric 2 x 2 matrix: a Hessian, a covariance, or its inverse. */
@Internal
public final class Symmetric2 {
  public final double xx;
  public final double xy;
  public final double yy;

  public Symmetric2(double xx, double xy, double yy) {
    this.xx = xx;
    this.xy = xy;
    this.yy = yy;
  }

  public static Symmetric2 diagonal(double value) {
    return new Symmetric2(value, 0, value);
  }

  /** This plus {@code weight} times the outer product of a vector with itself. */
  public Symmetric2 plus(double weight, Vec2 v) {
    return new Symmetric2(
        xx + weight * v.x * v.x, xy + weight * v.x * v.y, yy + weight * v.y * v.y);
  }

  public Symmetric2 inverse() {
    double determinant = xx * yy - xy * xy;
    return new Symmetric2(yy / determinant, -xy / determinant, xx / determinant);
  }

  public Vec2 times(Vec2 v) {
    return new Vec2(xx * v.x + xy * v.y, xy * v.x + yy * v.y);
  }

  public double meanEigenvalue() {
    return (xx + yy) / 2;
  }

  /** How far each eigenvalue lies from their mean. */
  public double eigenvalueSpread() {
    return Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
  }

  /** The unit eigenvector of the larger eigenvalue. */
  public Vec2 majorAxis() {
    double larger = meanEigenvalue() + eigenvalueSpread();
    return new Vec2(0, 0)
        .directionTo(xx > yy ? new Vec2(larger - yy, xy) : new Vec2(xy, larger - xx));
  }
}
