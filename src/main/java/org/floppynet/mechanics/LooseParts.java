package org.floppynet.mechanics;

import java.util.Comparator;
import java.util.Set;
import org.floppynet.common.InputException;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.jgrapht.alg.connectivity.ConnectivityInspector;

/** Finds forces that would carry away a part that is joined to no fixed node. */
final class LooseParts {
  /** A sum below this share of its terms is rounding. */
  private static final double CANCELLED = 1e-9;

  private LooseParts() {}

  /**
   * Throws an {@link InputException} unless the forces cancel on every loose part.
   *
   * @param torqueToo whether their torque in the plane must cancel as well
   */
  static void requireBalanced(Network network, double[] forces, boolean torqueToo) {
    int dimension = network.dimension();
    for (Set<Integer> part : new ConnectivityInspector<>(network.asGraph()).connectedSets()) {
      if (part.stream().anyMatch(network::isFixed)) {
        continue;
      }
      int loaded =
          part.stream().max(Comparator.comparingDouble(n -> size(forces, n, dimension))).orElse(0);
      boolean rolls = part.stream().anyMatch(node -> RollerSupports.isRoller(network, node));
      double allowed = CANCELLED * size(forces, loaded, dimension);
      double[] sum = new double[dimension];
      double torque = 0;
      double arm = 0;
      for (int node : part) {
        for (int axis = 0; axis < dimension; axis++) {
          sum[axis] += forces[node * dimension + axis];
        }
        torque += (network.x(node) - network.x(loaded)) * forces[node * dimension + 1];
        torque -= (network.y(node) - network.y(loaded)) * forces[node * dimension];
        arm = Math.max(arm, network.distance(node, loaded));
      }
      for (int axis = 0; axis < dimension; axis++) {
        int along = axis;
        sum[axis] *=
            part.stream().anyMatch(node -> RollerSupports.holds(network, node, along)) ? 0 : 1;
      }
      boolean drifts = Vectors.largest(sum) > allowed;
      if (drifts || (torqueToo && !rolls && Math.abs(torque) > allowed * arm)) {
        throw new InputException(
            "The force on node "
                + network.id(loaded)
                + " cannot be carried: no links join it to a fixed node, so it drives a rigid-body"
                + (drifts ? " mode, a shift, of " : " mode, a turn, of ")
                + (part.size() == 1 ? "that node" : part.size() + " nodes")
                + ". Fix a node of that part, or balance the forces on it.");
      }
    }
  }

  private static double size(double[] forces, int node, int dimension) {
    double size = 0;
    for (int axis = 0; axis < dimension; axis++) {
      size += Math.abs(forces[node * dimension + axis]);
    }
    return size;
  }
}
