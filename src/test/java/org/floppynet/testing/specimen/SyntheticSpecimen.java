package org.floppynet.testing.specimen;

import ij.process.ImageProcessor;
import java.util.List;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.locationtech.jts.math.Vector2D;

/** The pictures of a loaded specimen, and the truth about them in pixels. Step 0 is at rest. */
public final class SyntheticSpecimen {
  private static final int ARC_PIECES = 48;

  private final LoadedLattice loaded;
  private final Camera camera;
  private final BenchRenderer renderer;

  SyntheticSpecimen(LoadedLattice loaded, Camera camera, BenchRenderer renderer) {
    this.loaded = loaded;
    this.camera = camera;
    this.renderer = renderer;
  }

  public int steps() {
    return loaded.steps();
  }

  public Load load() {
    return loaded.load;
  }

  /** The strain of the grips or the rim at the last step. */
  public double strain() {
    return loaded.strain(steps());
  }

  /** The force on a grip in N, at 1 MPa and a thickness of 1 mm. It means nothing for a disc. */
  public double gripForce(int step) {
    return loaded.gripForce(step);
  }

  /** How far the grips have moved against each other, in mm. */
  public double gripMove(int step) {
    return loaded.strain(step) * loaded.lattice.mount().height();
  }

  public String axis() {
    return camera.sideways() ? "x" : "y";
  }

  public double pixelsPerMm() {
    return camera.scale();
  }

  public ImageProcessor before() {
    return picture(0);
  }

  public ImageProcessor after() {
    return picture(steps());
  }

  /** An RGB picture that has been through JPEG. Each step has its own noise and glints. */
  public ImageProcessor picture(int step) {
    return Sensor.decode(jpeg(step));
  }

  byte[] jpeg(int step) {
    return renderer.jpeg(step);
  }

  /** The truth at the last step. */
  public Network truth() {
    return truth(steps());
  }

  /**
   * The network at rest. A node is the material point at a joint's centre, where a strut meets a
   * tab's face, or on the middle of the rim. Nodes have {@code x_after}, {@code y_after} and {@code
   * turn} (degrees, clockwise in the picture). Links have the chord's {@code strain}, the centre
   * line's {@code arc_length} at rest and {@code arc_strain}, {@code width} and {@code soft}.
   */
  public Network truth(int step) {
    List<Vector2D> joints = loaded.lattice.joints();
    List<Strut> struts = loaded.lattice.struts();
    NetworkBuilder builder = Network.builder(2).unit(Network.PIXEL);
    for (Vector2D joint : joints) {
      Vector2D seen = camera.see(joint);
      builder.addNode(loaded.lattice.mount().holds(joint), seen.getX(), seen.getY());
    }
    struts.forEach(s -> builder.addLink(joints.indexOf(s.from()), joints.indexOf(s.to())));
    int n = joints.size();
    int m = struts.size();
    return builder
        .build()
        .withNodeData(
            Table.of(
                Column.numbers("x_after", n, k -> see(joints.get(k), step).getX()),
                Column.numbers("y_after", n, k -> see(joints.get(k), step).getY()),
                Column.numbers("turn", n, k -> turn(joints.get(k), step))))
        .withLinkData(
            Table.of(
                Column.numbers("strain", m, k -> strain(struts.get(k), step, 1)),
                Column.numbers("arc_length", m, k -> length(struts.get(k), 0, ARC_PIECES)),
                Column.numbers("arc_strain", m, k -> strain(struts.get(k), step, ARC_PIECES)),
                Column.numbers(Network.WIDTH, m, k -> struts.get(k).width() * camera.scale()),
                Column.flags("soft", m, k -> struts.get(k).modulus() < 1)));
  }

  /** The x and y of a link's centre line at t, which runs from 0 at its source to 1. */
  public double[] centreLine(int link, double t, int step) {
    Vector2D seen = see(loaded.lattice.struts().get(link).at(t), step);
    return new double[] {seen.getX(), seen.getY()};
  }

  private Vector2D see(Vector2D point, int step) {
    return camera.see(loaded.follow(point, step));
  }

  private double strain(Strut strut, int step, int pieces) {
    return length(strut, step, pieces) / length(strut, 0, pieces) - 1;
  }

  private double length(Strut strut, int step, int pieces) {
    double sum = 0;
    for (double k = 0; k < pieces; k++) {
      sum += see(strut.at(k / pieces), step).distance(see(strut.at((k + 1) / pieces), step));
    }
    return sum;
  }

  /** The rotation that best fits a small ring of material about the joint. */
  private double turn(Vector2D joint, int step) {
    double cos = 0;
    double sin = 0;
    for (int k = 0; k < 12; k++) {
      Vector2D point = joint.add(new Vector2D(0.28 * Lattice.WIDTH, 0).rotate(k * Math.PI / 6));
      Vector2D before = see(point, 0).subtract(see(joint, 0));
      Vector2D after = see(point, step).subtract(see(joint, step));
      cos += before.dot(after);
      sin += before.rotateByQuarterCircle(1).dot(after);
    }
    return Math.toDegrees(Math.atan2(sin, cos));
  }
}
