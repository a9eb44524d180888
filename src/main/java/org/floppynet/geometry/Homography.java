package org.floppynet.geometry;

import java.util.Arrays;
import org.floppynet.common.Internal;

/** The map between two views of a plane. It keeps straight lines straight. */
@Internal
public final class Homography {
  public static final Homography IDENTITY = of(Affine2.IDENTITY);

  /** Three rows of three. */
  private final double[] m;

  private Homography(double... m) {
    this.m = m;
  }

  public static Homography of(Affine2 map) {
    Vec2 shift = map.apply(Vec2.ZERO);
    return new Homography(map.ex.x, map.ey.x, shift.x, map.ex.y, map.ey.y, shift.y, 0, 0, 1);
  }

  /** The identity plus the first eight of some numbers, row by row. */
  public static Homography nearIdentity(double[] p) {
    return new Homography(1 + p[0], p[1], p[2], p[3], 1 + p[4], p[5], p[6], p[7], 1);
  }

  /** Takes a point to the origin, and a length to 1. Fits are well conditioned there. */
  public static Homography normalising(Vec2 centre, double length) {
    return of(Affine2.similarity(new Vec2(1 / length, 0), centre, Vec2.ZERO));
  }

  /** Takes (0, 0), (1, 0), (1, 1) and (0, 1) to four corners, of which no three are in line. */
  public static Homography fromUnitSquare(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
    Vec2 excess = a.minus(b).plus(c).minus(d);
    double area = b.minus(c).cross(d.minus(c));
    double g = excess.cross(d.minus(c)) / area;
    double h = b.minus(c).cross(excess) / area;
    Vec2 ex = b.minus(a).plus(g, b);
    Vec2 ey = d.minus(a).plus(h, d);
    return new Homography(ex.x, ey.x, a.x, ex.y, ey.y, a.y, g, h, 1);
  }

  public Vec2 apply(Vec2 p) {
    double depth = m[6] * p.x + m[7] * p.y + m[8];
    return new Vec2(
        (m[0] * p.x + m[1] * p.y + m[2]) / depth, (m[3] * p.x + m[4] * p.y + m[5]) / depth);
  }

  /** What becomes of a short vector at a point. */
  public Vec2 linear(Vec2 p, Vec2 v) {
    double depth = m[6] * p.x + m[7] * p.y + m[8];
    return new Vec2(m[0] * v.x + m[1] * v.y, m[3] * v.x + m[4] * v.y)
        .plus(-(m[6] * v.x + m[7] * v.y), apply(p))
        .times(1 / depth);
  }

  /** This map, and then another. */
  public Homography then(Homography next) {
    double[] product = new double[9];
    Arrays.setAll(
        product,
        k ->
            next.m[k / 3 * 3] * m[k % 3]
                + next.m[k / 3 * 3 + 1] * m[3 + k % 3]
                + next.m[k / 3 * 3 + 2] * m[6 + k % 3]);
    return new Homography(product);
  }

  public Homography inverse() {
    double[] adjugate = new double[9];
    Arrays.setAll(adjugate, k -> cofactor(k % 3, k / 3));
    double determinant = m[0] * adjugate[0] + m[1] * adjugate[3] + m[2] * adjugate[6];
    Arrays.setAll(adjugate, k -> adjugate[k] / determinant);
    return new Homography(adjugate);
  }

  private double cofactor(int row, int column) {
    int r1 = (row + 1) % 3 * 3;
    int r2 = (row + 2) % 3 * 3;
    int c1 = (column + 1) % 3;
    int c2 = (column + 2) % 3;
    return m[r1 + c1] * m[r2 + c2] - m[r1 + c2] * m[r2 + c1];
  }
}
