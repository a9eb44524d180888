package org.floppynet.mechanics.solid;

import java.util.Optional;
import org.floppynet.geometry.Vec2;

/** A place in the mesh, which follows the six nodes of its triangle. */
final class MaterialPoint {
  private final int[] nodes = new int[6];
  private final double[] weights = new double[6];

  private MaterialPoint(SolidMesh mesh, int triangle, Vec2 place) {
    double[] shares = mesh.finder.shares(triangle, place);
    // Outside the triangle, the curvature of its field is not to be trusted.
    boolean inside = Math.min(shares[0], Math.min(shares[1], shares[2])) > -0.1;
    for (int k = 0; k < 3; k++) {
      nodes[k] = mesh.node(triangle, k);
      nodes[3 + k] = mesh.node(triangle, 3 + k);
      weights[k] = inside ? shares[k] * (2 * shares[k] - 1) : shares[k];
      weights[3 + k] = inside ? 4 * shares[k] * shares[(k + 1) % 3] : 0;
    }
  }

  /** Empty if there is no material within a strut's width. */
  static Optional<MaterialPoint> at(SolidMesh mesh, Vec2 place) {
    int triangle = mesh.finder.nearest(place, mesh.shape.width);
    return triangle < 0 ? Optional.empty() : Optional.of(new MaterialPoint(mesh, triangle, place));
  }

  /** The value here of a field that has x and y for each node. */
  Vec2 valueIn(double[] field) {
    Vec2 sum = Vec2.ZERO;
    for (int k = 0; k < 6; k++) {
      sum = sum.plus(weights[k], new Vec2(field[2 * nodes[k]], field[2 * nodes[k] + 1]));
    }
    return sum;
  }

  /** Shares a force here out among the nodes. */
  void addTo(double[] forces, Vec2 force) {
    for (int k = 0; k < 6; k++) {
      forces[2 * nodes[k]] += weights[k] * force.x;
      forces[2 * nodes[k] + 1] += weights[k] * force.y;
    }
  }
}
