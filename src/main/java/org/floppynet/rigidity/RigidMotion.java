package org.floppynet.rigidity;

import java.util.Arrays;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/** The motion of a rigid body: the velocity of one node, and an angular velocity about it. */
final class RigidMotion {
  private final Network network;
  private final int centre;
  private final double[] shift;
  private final double[] spin;

  RigidMotion(Network network, int centre, double[] shift, double[] spin) {
    this.network = network;
    this.centre = centre;
    this.shift = shift;
    this.spin = spin;
  }

  double[] velocity(int node) {
    double[] velocity = Vectors.cross(spin, NodeVectors.between(network, centre, node));
    Vectors.addMultiple(velocity, 1, shift);
    return velocity;
  }

  /** The highest speed among some nodes. */
  double fastest(int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(n -> Vectors.length(velocity(n))).max().orElse(0);
  }
}
