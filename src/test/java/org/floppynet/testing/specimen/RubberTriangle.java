package org.floppynet.testing.specimen;

import org.locationtech.jts.math.Vector2D;

/**
 * A six-node triangle of incompressible neo-Hookean rubber in plane stress, of thickness 1. Its
 * energy density is mu (F:F + 1/J^2 - 3) / 2, where 1/J is the stretch of the thickness.
 */
final class RubberTriangle {
  final int[] nodes;

  /** The shape functions' gradients, x then y for each node, at three Gauss points. */
  private final double[][] gradients = new double[3][12];

  /** The shear modulus times a Gauss point's area. */
  private final double weight;

  RubberTriangle(QuadraticMesh mesh, int[] nodes, double young) {
    this.nodes = nodes;
    weight = young / 3 * Math.abs(mesh.signedArea(nodes)) / 3;
    Vector2D[] slope = {mesh.gradient(nodes, 0), mesh.gradient(nodes, 1), mesh.gradient(nodes, 2)};
    for (int point = 0; point < 3; point++) {
      double[] share = {1 / 6.0, 1 / 6.0, 1 / 6.0};
      share[point] = 2 / 3.0;
      for (int k = 0; k < 3; k++) {
        int i = (k + 1) % 3;
        int j = (k + 2) % 3;
        Vector2D corner = slope[k].multiply(4 * share[k] - 1);
        Vector2D side = slope[i].multiply(4 * share[j]).add(slope[j].multiply(4 * share[i]));
        for (int axis = 0; axis < 2; axis++) {
          gradients[point][2 * k + axis] = corner.getComponent(axis);
          gradients[point][6 + 2 * k + axis] = side.getComponent(axis);
        }
      }
    }
  }

  /** The mesh's number of one of the triangle's twelve coordinates. */
  int coordinate(int k) {
    return 2 * nodes[k / 2] + k % 2;
  }

  private double[] deformation(double[] g, double[] displacement) {
    double[] f = {1, 0, 0, 1};
    for (int k = 0; k < 6; k++) {
      double u = displacement[2 * nodes[k]];
      double v = displacement[2 * nodes[k] + 1];
      f[0] += u * g[2 * k];
      f[1] += u * g[2 * k + 1];
      f[2] += v * g[2 * k];
      f[3] += v * g[2 * k + 1];
    }
    return f;
  }

  /** Infinite where the triangle is turned inside out. */
  double energy(double[] displacement) {
    double sum = 0;
    for (double[] g : gradients) {
      double[] f = deformation(g, displacement);
      double j = f[0] * f[3] - f[1] * f[2];
      if (j <= 0) {
        return Double.POSITIVE_INFINITY;
      }
      sum += f[0] * f[0] + f[1] * f[1] + f[2] * f[2] + f[3] * f[3] + 1 / (j * j) - 3;
    }
    return weight * sum / 2;
  }

  /** Adds the energy's 12 first and 12 x 12 second derivatives. */
  void differentiate(double[] displacement, double[] force, double[] stiffness) {
    double[] dj = new double[12];
    for (double[] g : gradients) {
      double[] f = deformation(g, displacement);
      double j = f[0] * f[3] - f[1] * f[2];
      double pressure = weight / (j * j * j);
      double bulk = 3 * pressure / j;
      for (int a = 0; a < 12; a += 2) {
        dj[a] = f[3] * g[a] - f[2] * g[a + 1];
        dj[a + 1] = f[0] * g[a + 1] - f[1] * g[a];
        force[a] += weight * (f[0] * g[a] + f[1] * g[a + 1]) - pressure * dj[a];
        force[a + 1] += weight * (f[2] * g[a] + f[3] * g[a + 1]) - pressure * dj[a + 1];
      }
      for (int a = 0; a < 12; a += 2) {
        for (int b = 0; b < 12; b += 2) {
          double dot = weight * (g[a] * g[b] + g[a + 1] * g[b + 1]);
          double cross = pressure * (g[a] * g[b + 1] - g[a + 1] * g[b]);
          stiffness[12 * a + b] += bulk * dj[a] * dj[b] + dot;
          stiffness[12 * a + b + 1] += bulk * dj[a] * dj[b + 1] - cross;
          stiffness[12 * a + 12 + b] += bulk * dj[a + 1] * dj[b] + cross;
          stiffness[12 * a + 13 + b] += bulk * dj[a + 1] * dj[b + 1] + dot;
        }
      }
    }
  }
}
