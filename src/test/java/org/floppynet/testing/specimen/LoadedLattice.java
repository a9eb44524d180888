package org.floppynet.testing.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.testing.specimen.QuadraticMesh.MaterialPoint;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;

/** A lattice loaded in equal steps. Step 0 is at rest. */
final class LoadedLattice {
  private static final double MESH_SPACING = 0.75 * Lattice.WIDTH;
  private static final double LARGEST_INCREMENT = 0.025;

  final Lattice lattice;
  final Load load;
  private final QuadraticMesh mesh;
  private final List<List<MaterialPoint>> rings = new ArrayList<>();
  private final List<double[]> states = new ArrayList<>();
  private final List<Double> gripForces = new ArrayList<>();
  private double strain;

  /** The model has no contact, so the strain is lowered until no struts touch on the way. */
  LoadedLattice(Lattice lattice, Geometry outline, Load load, double wanted, int steps) {
    this.lattice = lattice;
    this.load = load;
    mesh = new QuadraticMesh(outline, lattice.innerPoints(MESH_SPACING), MESH_SPACING);
    Geometry boundary = Densifier.densify(outline.getBoundary(), Lattice.WIDTH / 4);
    for (int k = 0; k < boundary.getNumGeometries(); k++) {
      Coordinate[] ring = boundary.getGeometryN(k).getCoordinates();
      rings.add(Arrays.stream(ring).map(Vector2D::new).map(mesh::locate).toList());
    }
    strain = wanted;
    while (!loadWithoutContact(steps)) {
      if (Math.abs(strain) < 1e-3) {
        throw new IllegalStateException("Struts touch under the least load");
      }
    }
  }

  private boolean loadWithoutContact(int steps) {
    RubberSheet sheet = new RubberSheet(mesh, lattice.mount()::holds, lattice::modulusAt);
    states.clear();
    gripForces.clear();
    gripForces.add(0.0);
    states.add(sheet.displacement());
    int increments = Math.max(1, (int) Math.ceil(Math.abs(strain) / steps / LARGEST_INCREMENT));
    for (int k = 1; k <= steps * increments; k++) {
      double reached = strain * k / (steps * increments);
      sheet.moveHeld(point -> lattice.mount().move(point, load).multiply(reached));
      if (!boundary(sheet.displacement()).isSimple()) {
        strain = Math.round(700 * reached) / 1000.0;
        return false;
      }
      if (k % increments == 0) {
        states.add(sheet.displacement());
        gripForces.add(
            sheet.work(point -> lattice.mount().move(point, load)) / lattice.mount().height());
      }
    }
    return true;
  }

  int steps() {
    return states.size() - 1;
  }

  double gripForce(int step) {
    return gripForces.get(step);
  }

  double strain(int step) {
    return strain * step / steps();
  }

  /** Where the material that rests at this point has gone. */
  Vector2D follow(Vector2D point, int step) {
    return mesh.locate(point).moved(states.get(step));
  }

  /** The closed lines round the material. */
  Geometry boundary(int step) {
    return boundary(states.get(step));
  }

  private Geometry boundary(double[] state) {
    return Lattice.SHAPES.createMultiLineString(
        rings.stream()
            .map(r -> r.stream().map(p -> p.moved(state).toCoordinate()).toArray(Coordinate[]::new))
            .map(Lattice.SHAPES::createLineString)
            .toArray(LineString[]::new));
  }
}
