package org.floppynet.mechanics.solid;

import java.util.Arrays;
import org.floppynet.geometry.Vec2;

/**
 * The arithmetic of six-node triangles of neo-Hookean rubber in plane stress, with Young's modulus
 * and thickness 1. One instance serves all triangles of a mesh in turn, on one thread.
 *
 * <p>With the displacement gradient (a b; c d) and the ratio of areas J, the energy density is mu
 * ((a - d)^2 / 2 + (b + c)^2 / 2 + f), where f = J - 1 + (J^-2n - 1) / 2n and n = nu / (1 - nu).
 * The thickness changes by J^-n. That is mu (F:F + 1/J^2 - 3) / 2 at nu = 0.5, in a form that keeps
 * its digits at small strain.
 */
final class RubberElement {
  private static final int POINTS = 3;

  private final double shearModulus;
  private final double thinning;

  /** For each triangle, the gradients of its three barycentric coordinates, then its area. */
  private final double[] geometry;

  /** For each triangle, where its six nodes start in a vector. */
  final int[] entries;

  /** The lower blocks of the last stiffness: xx, xy, yx, yy for each node and those up to it. */
  final double[] blocks = new double[21 * 4];

  private final double[] gx = new double[6];
  private final double[] gy = new double[6];
  private final double[] jx = new double[6];
  private final double[] jy = new double[6];
  private final double[] state = new double[12];
  private final double[] change = new double[12];
  private final double[] force = new double[12];
  private double weight;
  private double a;
  private double b;
  private double c;
  private double d;
  private double growth;
  private double ratio;

  /** J^(-2n - 1), and the first two derivatives of f. */
  private double power;

  private double slope;
  private double curvature;

  /** Takes each node's place in the vectors. */
  RubberElement(SolidMesh mesh, int[] place, double poisson) {
    shearModulus = 0.5 / (1 + poisson);
    thinning = poisson / (1 - poisson);
    TriangleMesh triangles = mesh.triangles;
    geometry = new double[7 * triangles.count()];
    entries = new int[6 * triangles.count()];
    Arrays.setAll(entries, i -> 2 * place[mesh.node(i / 6, i % 6)]);
    for (int t = 0; t < triangles.count(); t++) {
      double area = triangles.area(t);
      for (int k = 0; k < 3; k++) {
        Vec2 across =
            triangles.cornerPoint(t, k + 2).minus(triangles.cornerPoint(t, k + 1)).normal();
        geometry[7 * t + 2 * k] = across.x / (2 * area);
        geometry[7 * t + 2 * k + 1] = across.y / (2 * area);
      }
      geometry[7 * t + 6] = area;
    }
  }

  /**
   * Takes a triangle's values less those of its first node, so that a far shift costs no digits.
   */
  private void gather(int triangle, double[] vector, double[] local) {
    int first = entries[6 * triangle];
    for (int k = 1; k < 6; k++) {
      int entry = entries[6 * triangle + k];
      local[2 * k] = vector[entry] - vector[first];
      local[2 * k + 1] = vector[entry + 1] - vector[first + 1];
    }
  }

  /** Adds {@link #force} to a vector, and clears it. */
  private void scatter(int triangle, double[] vector) {
    for (int k = 0; k < 6; k++) {
      int entry = entries[6 * triangle + k];
      vector[entry] += force[2 * k];
      vector[entry + 1] += force[2 * k + 1];
      force[2 * k] = 0;
      force[2 * k + 1] = 0;
    }
  }

  /** Sets the fields for the Gauss point that is nearest to a corner. */
  private void visit(int triangle, int point) {
    int at = 7 * triangle;
    for (int k = 0; k < 3; k++) {
      int next = k == 2 ? 0 : k + 1;
      double own = k == point ? 8 / 3.0 : 2 / 3.0;
      double other = next == point ? 8 / 3.0 : 2 / 3.0;
      gx[k] = (own - 1) * geometry[at + 2 * k];
      gy[k] = (own - 1) * geometry[at + 2 * k + 1];
      gx[3 + k] = other * geometry[at + 2 * k] + own * geometry[at + 2 * next];
      gy[3 + k] = other * geometry[at + 2 * k + 1] + own * geometry[at + 2 * next + 1];
    }
    weight = shearModulus * geometry[at + 6] / POINTS;
    a = derivative(state, 0, gx);
    b = derivative(state, 0, gy);
    c = derivative(state, 1, gx);
    d = derivative(state, 1, gy);
    growth = a + d + (a * d - b * c);
    ratio = 1 + growth;
    if (thinning == 1) {
      power = 1 / (ratio * ratio * ratio);
      slope = growth * (3 + growth * (3 + growth)) * power;
    } else {
      slope = -Math.expm1(-(2 * thinning + 1) * Math.log1p(growth));
      power = 1 - slope;
    }
    curvature = (2 * thinning + 1) * power / ratio;
  }

  private static double derivative(double[] local, int axis, double[] gradients) {
    return local[2 + axis] * gradients[1]
        + local[4 + axis] * gradients[2]
        + local[6 + axis] * gradients[3]
        + local[8 + axis] * gradients[4]
        + local[10 + axis] * gradients[5];
  }

  private double areaEnergy() {
    if (thinning == 1) {
      return growth * growth * (1.5 + growth) * power * ratio;
    }
    double log = Math.log1p(growth);
    return growth + (thinning == 0 ? -log : Math.expm1(-2 * thinning * log) / (2 * thinning));
  }

  /** Adds the nodal forces of a nominal stress, given over mu. */
  private void addStress(double xx, double xy, double yx, double yy) {
    for (int k = 0; k < 6; k++) {
      force[2 * k] += weight * (xx * gx[k] + xy * gy[k]);
      force[2 * k + 1] += weight * (yx * gx[k] + yy * gy[k]);
    }
  }

  /** Adds the energy's gradient, and returns the energy: infinite if it is turned inside out. */
  double addGradient(int triangle, double[] displacement, double[] gradient) {
    gather(triangle, displacement, state);
    double energy = 0;
    for (int point = 0; point < POINTS; point++) {
      visit(triangle, point);
      double density = ((a - d) * (a - d) + (b + c) * (b + c)) / 2 + areaEnergy();
      energy += ratio > 0 ? weight * density : Double.POSITIVE_INFINITY;
      addStress(
          a - d + slope * (1 + d), b + c - slope * c, b + c - slope * b, d - a + slope * (1 + a));
    }
    scatter(triangle, gradient);
    return energy;
  }

  /**
   * Adds the term of the first or the second order in the gradient's change along a step.
   *
   * @return the largest turn that the step makes here
   */
  double addChange(
      int triangle, double[] displacement, double[] step, boolean second, double[] out) {
    gather(triangle, displacement, state);
    gather(triangle, step, change);
    double turn = 0;
    for (int point = 0; point < POINTS; point++) {
      visit(triangle, point);
      double da = derivative(change, 0, gx);
      double db = derivative(change, 0, gy);
      double dc = derivative(change, 1, gx);
      double dd = derivative(change, 1, gy);
      double dj = (1 + d) * da + (1 + a) * dd - c * db - b * dc;
      double ofState =
          curvature * (second ? da * dd - db * dc - (thinning + 1) * dj * dj / ratio : dj);
      double ofStep = second ? curvature * dj : slope;
      double normal = second ? 0 : da - dd;
      double shear = second ? 0 : db + dc;
      addStress(
          normal + ofState * (1 + d) + ofStep * dd,
          shear - ofState * c - ofStep * dc,
          shear - ofState * b - ofStep * db,
          -normal + ofState * (1 + a) + ofStep * da);
      turn = Math.max(turn, Math.abs(dc * (1 + a) - da * c + dd * b - db * (1 + d)) / 2);
    }
    scatter(triangle, out);
    return turn;
  }

  /**
   * Sets {@link #blocks}.
   *
   * @param relief the share of the softening by compression that is left out; with 1 the stiffness
   *     is never negative
   */
  void findStiffness(int triangle, double[] displacement, double relief) {
    gather(triangle, displacement, state);
    Arrays.fill(blocks, 0);
    for (int point = 0; point < POINTS; point++) {
      visit(triangle, point);
      double twist = weight * ((slope < 0 ? (1 - relief) * slope : slope) - 1);
      double bulk = weight * curvature;
      for (int k = 0; k < 6; k++) {
        jx[k] = (1 + d) * gx[k] - c * gy[k];
        jy[k] = (1 + a) * gy[k] - b * gx[k];
      }
      int at = 0;
      for (int row = 0; row < 6; row++) {
        double x = bulk * jx[row];
        double y = bulk * jy[row];
        for (int column = 0; column <= row; column++, at += 4) {
          double dot = weight * (gx[row] * gx[column] + gy[row] * gy[column]);
          double cross = twist * (gx[row] * gy[column] - gy[row] * gx[column]);
          blocks[at] += x * jx[column] + dot;
          blocks[at + 1] += x * jy[column] + cross;
          blocks[at + 2] += y * jx[column] - cross;
          blocks[at + 3] += y * jy[column] + dot;
        }
      }
    }
  }

  /** The true stress xx, yy and xy at the Gauss point that is nearest to a corner. */
  double[] trueStress(int triangle, int corner, double[] displacement) {
    gather(triangle, displacement, state);
    visit(triangle, corner);
    double thicknessSquared = power * ratio;
    double factor = shearModulus / (ratio * Math.sqrt(thicknessSquared));
    return new double[] {
      factor * ((1 + a) * (1 + a) + b * b - thicknessSquared),
      factor * ((1 + d) * (1 + d) + c * c - thicknessSquared),
      factor * ((1 + a) * c + b * (1 + d))
    };
  }
}
