package org.floppynet.rigidity;

import java.util.SplittableRandom;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/**
 * The rigidity matrix, held exactly: a link's row is its vector, or a multiple of it, at the source
 * and the negative at the target. Fixed nodes have no columns, which is the same as giving them
 * rows of their own.
 */
final class RigidityMatrix {
  /** Geometry this close to special, as a share of a link, is special. */
  private static final double COINCIDENCE = 1e-10;

  /** Far from the origin, a coordinate is trusted only to this many units in its last place. */
  private static final double UNTRUSTED_ULPS = 4096;

  private static final int FREE_DIRECTIONS = 3;
  private static final double PARALLEL_ULPS = 256;

  private final Network network;
  private final double[] rows;
  private final double[] inverseLengths;
  private final double rounding;

  RigidityMatrix(Network network) {
    this.network = network;
    int dimension = network.dimension();
    rows = new double[network.linkCount() * dimension * ShadowedArithmetic.WIDTH];
    inverseLengths = new double[network.linkCount()];
    double worst = 0;
    for (int link = 0; link < network.linkCount(); link++) {
      int source = network.source(link);
      int target = network.target(link);
      for (int axis = 0; axis < dimension; axis++) {
        ShadowedArithmetic.setDifference(
            rows,
            offset(link, axis),
            network.coordinate(source, axis),
            network.coordinate(target, axis));
      }
      double length = network.length(link);
      inverseLengths[link] = length == 0 ? 0 : 1 / length;
      worst = Math.max(worst, Math.max(ulp(source), ulp(target)) * inverseLengths[link]);
    }
    rounding = worst;
    shareRowsOfParallelLinks();
  }

  /**
   * Only a row's direction matters, and any three directions are those of some exact lattice. So if
   * the links run in at most three, parallel links get the very same row, and what rounding has
   * done to a slanted lattice is gone.
   */
  private void shareRowsOfParallelLinks() {
    IntList models = new IntList();
    int[] modelOf = new int[network.linkCount()];
    for (int link = 0; link < modelOf.length; link++) {
      modelOf[link] = inverseLengths[link] == 0 ? link : model(link, models);
      if (models.size() > FREE_DIRECTIONS) {
        return;
      }
    }
    for (int link = 0; link < modelOf.length; link++) {
      int model = modelOf[link];
      boolean opposed =
          Vectors.dot(NodeVectors.along(network, link), NodeVectors.along(network, model)) < 0;
      inverseLengths[link] = inverseLengths[model];
      for (int axis = 0; axis < network.dimension(); axis++) {
        ShadowedArithmetic.copy(rows, offset(model, axis), rows, offset(link, axis));
        if (opposed) {
          ShadowedArithmetic.negate(rows, offset(link, axis));
        }
      }
    }
  }

  /** The model that is parallel to a link. Without one, the link becomes a model itself. */
  private int model(int link, IntList models) {
    double[] direction = Vectors.unit(NodeVectors.along(network, link));
    for (int i = 0; i < models.size(); i++) {
      double[] other = Vectors.unit(NodeVectors.along(network, models.get(i)));
      if (Vectors.length(Vectors.cross(direction, other))
          <= Math.min(COINCIDENCE, PARALLEL_ULPS * rounding)) {
        return models.get(i);
      }
    }
    models.add(link);
    return link;
  }

  Network network() {
    return network;
  }

  /** The {@link ShadowedArithmetic} components of all link vectors; see {@link #offset}. */
  double[] rows() {
    return rows;
  }

  int offset(int link, int axis) {
    return (link * network.dimension() + axis) * ShadowedArithmetic.WIDTH;
  }

  /** What makes a row a unit vector; 0 for a link between coincident nodes. */
  double inverseLength(int link) {
    return inverseLengths[link];
  }

  /** A component of a link's unit vector, from its target to its source. */
  double direction(int link, int axis) {
    return ShadowedArithmetic.value(rows, offset(link, axis)) * inverseLengths[link];
  }

  /** The largest angle by which the rounding of coordinates to doubles can turn a link. */
  double rounding() {
    return rounding;
  }

  /** The largest first-order change of a link's length in a mode. The scratch is left zero. */
  double residual(Mode mode, double[] scratch) {
    int dimension = network.dimension();
    mode.addTo(scratch, 1);
    double worst = 0;
    for (int k = 0; k < mode.nodeCount(); k++) {
      int node = mode.node(k);
      for (int i = 0; i < network.degree(node); i++) {
        int link = network.linkAt(node, i);
        int other = network.otherEnd(link, node);
        double change = 0;
        for (int axis = 0; axis < dimension; axis++) {
          change +=
              direction(link, axis)
                  * (scratch[node * dimension + axis] - scratch[other * dimension + axis]);
        }
        worst = Math.max(worst, Math.abs(change));
      }
    }
    mode.addTo(scratch, -1);
    return worst;
  }

  /** The matrix after every node has moved at random by what its coordinates cannot resolve. */
  RigidityMatrix shaken(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] coordinates = network.coordinates();
    int dimension = network.dimension();
    for (int node = 0; node < network.nodeCount(); node++) {
      double shortest = 0;
      for (int k = 0; k < network.degree(node); k++) {
        double length = network.length(network.linkAt(node, k));
        shortest = shortest == 0 || (length > 0 && length < shortest) ? length : shortest;
      }
      double reach = COINCIDENCE * shortest + UNTRUSTED_ULPS * ulp(node);
      for (int axis = 0; axis < dimension; axis++) {
        coordinates[node * dimension + axis] += reach * (2 * random.nextDouble() - 1);
      }
    }
    return new RigidityMatrix(network.withCoordinates(coordinates));
  }

  private double ulp(int node) {
    double largest = 0;
    for (int axis = 0; axis < network.dimension(); axis++) {
      largest = Math.max(largest, Math.abs(network.coordinate(node, axis)));
    }
    return Math.ulp(largest);
  }
}
