package org.floppynet.vision.extract;

/** A symmetric 2 x 2 matrix: a Hessian, a covariance, or its inverse. */
final class Symmetric2 {
  final double xx;
  final double xy;
  final double yy;

  Symmetric2(double xx, double xy, double yy) {
    this.xx = xx;
    this.xy = xy;
    this.yy = yy;
  }

  static Symmetric2 diagonal(double value) {
    return new Symmetric2(value, 0, value);
  }

  /** This plus {@code weight} times the outer product of a vector with itself. */
  Symmetric2 plus(double weight, Vec v) {
    return new Symmetric2(
        xx + weight * v.x * v.x, xy + weight * v.x * v.y, yy + weight * v.y * v.y);
  }

  Symmetric2 inverse() {
    double determinant = xx * yy - xy * xy;
    return new Symmetric2(yy / determinant, -xy / determinant, xx / determinant);
  }

  Vec times(Vec v) {
    return new Vec(xx * v.x + xy * v.y, xy * v.x + yy * v.y);
  }

  double meanEigenvalue() {
    return (xx + yy) / 2;
  }

  /** How far each eigenvalue lies from their mean. */
  double eigenvalueSpread() {
    return Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
  }

  /** The unit eigenvector of the larger eigenvalue. */
  Vec majorAxis() {
    double larger = meanEigenvalue() + eigenvalueSpread();
    return new Vec(0, 0).directionTo(xx > yy ? new Vec(larger - yy, xy) : new Vec(xy, larger - xx));
  }
}
