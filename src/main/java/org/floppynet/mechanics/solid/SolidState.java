package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.RollerSupports;
import org.floppynet.network.Network;

/**
 * A solid in balance, read at the network's nodes and links. Young's modulus and the thickness are
 * 1, and tension is positive. What lies on no held material is NaN.
 */
@Internal
public final class SolidState {
  private static final Vec2 UNKNOWN = new Vec2(Double.NaN, Double.NaN);

  private final SolidMesh mesh;
  private final Network network;
  private final RubberElement element;
  private final double[] displacement;
  private final double[] reactions;
  private final Vec2[] nodeMoves;
  private final double[] linkForces;
  private final double energy;
  private final double gripForce;

  SolidState(SolidMesh mesh, MeshLoad load, double poisson, double[] displacement) {
    this.mesh = mesh;
    this.displacement = displacement;
    network = mesh.network();
    element = new RubberElement(mesh, IntStream.range(0, mesh.nodeCount()).toArray(), poisson);
    reactions = new double[displacement.length];
    double sum = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      sum += element.addGradient(triangle, displacement, reactions);
    }
    energy = sum;
    gripForce = load.gripForce(reactions);
    nodeMoves = atNodes(mesh, displacement);
    double[] scratch = new double[displacement.length];
    linkForces = new double[network.linkCount()];
    Arrays.setAll(
        linkForces,
        link ->
            network.bodyOf(link) > 0
                ? Double.NaN
                : StrutSection.of(mesh, link)
                    .force(element, displacement, scratch)
                    .dot(chord(link).unit()));
  }

  /** A field's values at the network's nodes. */
  static Vec2[] atNodes(SolidMesh mesh, double[] field) {
    return IntStream.range(0, mesh.network().nodeCount())
        .mapToObj(node -> MaterialPoint.at(mesh, mesh.network().point(node)))
        .map(point -> point.map(found -> found.valueIn(field)).orElse(UNKNOWN))
        .toArray(Vec2[]::new);
  }

  private Vec2 chord(int link) {
    return placeOf(network.target(link)).minus(placeOf(network.source(link)));
  }

  /** Where the material at one of the network's nodes has gone. */
  public Vec2 placeOf(int node) {
    return network.point(node).plus(nodeMoves[node]);
  }

  /** How far a node of the mesh has moved. */
  public Vec2 moveOfMeshNode(int node) {
    return new Vec2(displacement[2 * node], displacement[2 * node + 1]);
  }

  /** That of the link's chord. */
  public double strain(int link) {
    return chord(link).length() / network.length(link) - 1;
  }

  /** The part along its chord of the force that a link carries; NaN for a body's brace. */
  public double force(int link) {
    return linkForces[link];
  }

  public double energy() {
    return energy;
  }

  /** The force that works along the grips' move, summed over a rim; NaN under forces. */
  public double gripForce() {
    return gripForce;
  }

  /**
   * For each of the network's nodes, the force of the supports on the held material nearest to it.
   */
  public Vec2[] reactions() {
    Vec2[] sums = new Vec2[network.nodeCount()];
    Arrays.fill(sums, Vec2.ZERO);
    int[] fixed = IntStream.range(0, sums.length).filter(network::isFixed).toArray();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (mesh.isHeld(node)) {
        int owner = nearest(fixed, mesh.point(node));
        sums[owner] = sums[owner].plus(new Vec2(reactions[2 * node], reactions[2 * node + 1]));
      }
    }
    int[] rollers =
        IntStream.range(0, sums.length).filter(n -> RollerSupports.isRoller(network, n)).toArray();
    for (int entry : mesh.rolled()) {
      int owner = nearest(rollers, mesh.point(entry / 2));
      sums[owner] = sums[owner].plus(reactions[entry], entry % 2 == 0 ? Vec2.X : Vec2.Y);
    }
    return sums;
  }

  private int nearest(int[] nodes, Vec2 place) {
    int best = nodes[0];
    for (int node : nodes) {
      best =
          network.point(node).distance(place) < network.point(best).distance(place) ? node : best;
    }
    return best;
  }

  /** The true stress, by von Mises. */
  public StressField stress() {
    List<double[]> atGaussPoints = new ArrayList<>();
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      atGaussPoints.add(element.trueStress(i / 3, i % 3, displacement));
    }
    return new StressField(mesh, atGaussPoints);
  }
}
