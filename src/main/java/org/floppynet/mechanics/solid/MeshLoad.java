package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.GripMove;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;

/** A load as it acts on a mesh. Each array has x and y for each of the mesh's nodes. */
@Internal
public final class MeshLoad {
  /** A force is spread over a ring of this many points and strut widths about its node. */
  private static final int RING_POINTS = 12;

  private static final double RING_RADIUS = 0.3;

  final Load load;
  final GripMove grips;

  /** Where the whole load moves what is held. */
  final double[] move;

  private final double[] movePerStrain;
  final double[] forces;

  /** Forces are in the unit of Young's modulus times the thickness times the unit of length. */
  public MeshLoad(SolidMesh mesh, Load load) {
    this.load = load;
    Network network = mesh.network();
    grips = new GripMove(network, load);
    move = heldField(mesh, point -> grips.of(point, true), point -> grips.of(point, false));
    movePerStrain =
        heldField(mesh, point -> grips.perStrain(point, true), at -> grips.perStrain(at, false));
    forces = new double[move.length];
    double[] given = load.forcesOn(network);
    for (int node = 0; node < network.nodeCount(); node++) {
      Vec2 force = new Vec2(given[2 * node], given[2 * node + 1]);
      if (force.length() > 0) {
        List<MaterialPoint> ring = ringAbout(mesh, node);
        ring.forEach(point -> point.addTo(forces, force.times(1.0 / ring.size())));
      }
    }
  }

  private static double[] heldField(
      SolidMesh mesh, Function<Vec2, Vec2> ofGrip, Function<Vec2, Vec2> ofRoller) {
    double[] field = new double[2 * mesh.nodeCount()];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (mesh.isHeld(node)) {
        Vec2 value = ofGrip.apply(mesh.point(node));
        field[2 * node] = value.x;
        field[2 * node + 1] = value.y;
      }
    }
    for (int entry : mesh.rolled()) {
      Vec2 value = ofRoller.apply(mesh.point(entry / 2));
      field[entry] = entry % 2 == 0 ? value.x : value.y;
    }
    return field;
  }

  private static List<MaterialPoint> ringAbout(SolidMesh mesh, int node) {
    Network network = mesh.network();
    double narrowest = mesh.shape.width;
    for (int k = 0; k < network.degree(node); k++) {
      narrowest = Math.min(narrowest, mesh.shape.widths[network.linkAt(node, k)]);
    }
    List<MaterialPoint> ring = new ArrayList<>();
    for (int k = 0; k < RING_POINTS; k++) {
      Vec2 offset = Vec2.polar(2 * Math.PI * k / RING_POINTS);
      MaterialPoint.at(mesh, network.point(node).plus(RING_RADIUS * narrowest, offset))
          .ifPresent(ring::add);
    }
    if (ring.isEmpty()) {
      throw new InputException(
          "The force on node "
              + network.id(node)
              + " cannot be carried: no material joins it to a fixed node. Fix a node of that part.");
    }
    return ring;
  }

  boolean isForces() {
    return load.kind() == Load.Kind.FORCES;
  }

  /** The force that works along the grips' move, from those on all nodes; NaN under forces. */
  double gripForce(double[] reactions) {
    return isForces() ? Double.NaN : Vectors.dot(reactions, movePerStrain) / grips.gauge();
  }

  public GripMove grips() {
    return grips;
  }

  /** How far the whole load moves an entry that is held, given as 2 node + axis. */
  public double move(int entry) {
    return move[entry];
  }

  public double force(int entry) {
    return forces[entry];
  }
}
