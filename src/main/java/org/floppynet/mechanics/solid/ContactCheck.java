package org.floppynet.mechanics.solid;

import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;

/**
 * Finds where the material has passed into itself: there the centre of one triangle is in another.
 */
final class ContactCheck {
  /** Nearer to the outline than this many strut widths, an overlap is a notch that closes. */
  private static final double LEAST_DEPTH = 0.08;

  private final TriangleMesh mesh;
  private final int[] probes;

  ContactCheck(SolidMesh solid) {
    mesh = solid.triangles;
    double depth = LEAST_DEPTH * solid.shape.width;
    probes = IntStream.range(0, mesh.count()).filter(t -> isProbe(t, depth)).toArray();
  }

  private boolean isProbe(int triangle, double depth) {
    for (int k = 0; k < 3; k++) {
      double side = mesh.cornerPoint(triangle, k).distance(mesh.cornerPoint(triangle, k + 1));
      if (mesh.isOpen(triangle, k) && 2 * mesh.area(triangle) / (3 * side) > depth) {
        return true;
      }
    }
    return false;
  }

  /** A place at rest that lies in other material under a displacement of the mesh's nodes. */
  Optional<Vec2> overlap(double[] displacement) {
    TriangleFinder moved =
        new TriangleFinder(
            mesh, k -> mesh.point(k).plus(new Vec2(displacement[2 * k], displacement[2 * k + 1])));
    for (int probe : probes) {
      Vec2 centre =
          moved
              .corner(probe, 0)
              .plus(moved.corner(probe, 1))
              .plus(moved.corner(probe, 2))
              .times(1 / 3.0);
      for (int other : moved.near(centre, 0)) {
        if (other != probe && moved.holds(other, centre)) {
          return Optional.of(mesh.centre(probe));
        }
      }
    }
    return Optional.empty();
  }
}
