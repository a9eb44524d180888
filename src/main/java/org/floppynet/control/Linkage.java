package org.floppynet.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/**
 * Some nodes of a network and the links at them, which it brings back to their lengths by the
 * smallest motion of those nodes.
 *
 * <p>Levenberg-Marquardt, damped by the squared error, so that redundant links and dead centres are
 * safe. Each step is solved by conjugate gradients, whose iterations are linear in the links.
 */
final class Linkage {
  /** The error left in a length, in links. Much more would bend the straight lines of a lattice. */
  private static final double PRECISION = 1e-13;

  private static final int MOST_STEPS = 40;
  private static final int MOST_POOR_STEPS = 6;
  private static final double POOR_SHRINKAGE = 0.8;

  /** A linear solve ends when the squared error has shrunk by this factor. */
  private static final double SOLVED = 1e-8;

  /** Or its squared gradient by this one, which is tiny because a taut line has almost none. */
  private static final double STALLED = 1e-20;

  private static final int ITERATIONS_PER_REPORT = 64;

  private final Network network;
  private final int dimension;
  private final int[] nodes;
  private final int[] links;
  private final double linkLength;
  private final Progress heartbeat;

  /** For both ends of each link, where the node starts in a motion. Still nodes share the end. */
  private final int[] ends;

  private final int unknowns;
  private final double[] directions;
  private final double[] errors;

  /**
   * @param network gives the lengths to keep
   * @param nodes the nodes that may move, in rising order
   */
  Linkage(Network network, double linkLength, int[] nodes, Progress heartbeat) {
    this.network = network;
    this.nodes = nodes;
    this.linkLength = linkLength;
    this.heartbeat = heartbeat;
    dimension = network.dimension();
    unknowns = nodes.length * dimension;
    links =
        Arrays.stream(nodes)
            .flatMap(n -> IntStream.range(0, network.degree(n)).map(k -> network.linkAt(n, k)))
            .sorted()
            .distinct()
            .toArray();
    ends = new int[2 * links.length];
    for (int i = 0; i < links.length; i++) {
      ends[2 * i] = offset(network.source(links[i]));
      ends[2 * i + 1] = offset(network.target(links[i]));
    }
    directions = new double[links.length * dimension];
    errors = new double[links.length];
  }

  private int offset(int node) {
    int k = Arrays.binarySearch(nodes, node);
    return k < 0 ? unknowns : k * dimension;
  }

  /** Corrects a pose in place; false, and the pose spoilt, if no pose near it keeps the lengths. */
  boolean restoreLengths(double[] pose) {
    double farthest = Vectors.largest(pose);
    double allowed = Math.max(PRECISION * linkLength, 8 * Math.ulp(farthest));
    double before = Double.POSITIVE_INFINITY;
    int poorSteps = 0;
    for (int step = 0; step < MOST_STEPS && poorSteps < MOST_POOR_STEPS; step++) {
      if (measure(pose) <= allowed) {
        return true;
      }
      double squares = Vectors.dot(errors, errors);
      poorSteps += squares < POOR_SHRINKAGE * before ? 0 : 1;
      before = squares;
      double[] correction = leastMotion(squares / (linkLength * linkLength));
      for (int i = 0; i < unknowns; i++) {
        pose[nodes[i / dimension] * dimension + i % dimension] -= correction[i];
      }
    }
    return false;
  }

  /** Sets each link's direction and excess length, and returns the worst error. */
  private double measure(double[] pose) {
    double worst = 0;
    for (int i = 0; i < links.length; i++) {
      int source = network.source(links[i]) * dimension;
      int target = network.target(links[i]) * dimension;
      double squares = 0;
      for (int axis = 0; axis < dimension; axis++) {
        double span = pose[source + axis] - pose[target + axis];
        directions[i * dimension + axis] = span;
        squares += span * span;
      }
      double length = Math.sqrt(squares);
      for (int axis = 0; axis < dimension && length > 0; axis++) {
        directions[i * dimension + axis] /= length;
      }
      errors[i] = length - network.length(links[i]);
      worst = Math.max(worst, Math.abs(errors[i]));
    }
    return worst;
  }

  /** The x that minimises |R x - errors|^2 + damping |x|^2, with R the rigidity matrix (CGLS). */
  private double[] leastMotion(double damping) {
    double[] motion = new double[unknowns + dimension];
    double[] left = errors.clone();
    double[] gradient = new double[motion.length];
    double[] stretch = new double[links.length];
    gatherAtNodes(left, gradient);
    double[] search = gradient.clone();
    double squares = Vectors.dot(gradient, gradient);
    double stalled = STALLED * squares;
    double solved = SOLVED * Vectors.dot(errors, errors);
    for (int iteration = 0;
        iteration < 10 * motion.length && squares > stalled && Vectors.dot(left, left) > solved;
        iteration++) {
      stretchOfLinks(search, stretch);
      double stride =
          squares / (Vectors.dot(stretch, stretch) + damping * Vectors.dot(search, search));
      Vectors.add(motion, stride, search, motion);
      Vectors.add(left, -stride, stretch, left);
      gatherAtNodes(left, gradient);
      Vectors.add(gradient, -damping, motion, gradient);
      double next = Vectors.dot(gradient, gradient);
      Vectors.add(gradient, next / squares, search, search);
      squares = next;
      if (iteration % ITERATIONS_PER_REPORT == 0) {
        heartbeat.report(0);
      }
    }
    return motion;
  }

  private void stretchOfLinks(double[] motion, double[] stretch) {
    for (int i = 0; i < links.length; i++) {
      double sum = 0;
      for (int axis = 0; axis < dimension; axis++) {
        sum +=
            directions[i * dimension + axis]
                * (motion[ends[2 * i] + axis] - motion[ends[2 * i + 1] + axis]);
      }
      stretch[i] = sum;
    }
  }

  private void gatherAtNodes(double[] byLink, double[] byNode) {
    Arrays.fill(byNode, 0);
    for (int i = 0; i < links.length; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        double share = directions[i * dimension + axis] * byLink[i];
        byNode[ends[2 * i] + axis] += share;
        byNode[ends[2 * i + 1] + axis] -= share;
      }
    }
    Arrays.fill(byNode, unknowns, byNode.length, 0);
  }
}
