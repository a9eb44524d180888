package org.floppynet.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.numeric.LevenbergMarquardt;

/**
 * Some nodes of a network and the links at them, which it brings back to their lengths by the
 * smallest motion of those nodes.
 *
 * <p>The damping is the squared error, so that redundant links and dead centres are safe.
 */
final class LengthRestorer extends LevenbergMarquardt {
  /** The error left in a length, in links. Much more would bend the straight lines of a lattice. */
  private static final double PRECISION = 1e-13;

  private static final int MOST_POOR_STEPS = 6;
  private static final double POOR_SHRINKAGE = 0.8;

  /** A linear solve ends when the squared error has shrunk by this factor. */
  private static final double SOLVED = 1e-8;

  /** Or its squared gradient by this one, which is tiny because a taut line has almost none. */
  private static final double STALLED = 1e-20;

  private final Network network;
  private final int dimension;
  private final int[] nodes;
  private final int[] links;
  private final double linkLength;
  private final Progress heartbeat;

  /** For both ends of each link, where the node starts in a motion. Still nodes share the end. */
  private final int[] ends;

  private final int unknowns;
  private double[] pose = {};
  private double before;
  private int poorSteps;

  /**
   * @param network gives the lengths to keep
   * @param nodes the nodes that may move, in rising order
   */
  LengthRestorer(Network network, double linkLength, int[] nodes, Progress heartbeat) {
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
  }

  private int offset(int node) {
    int k = Arrays.binarySearch(nodes, node);
    return k < 0 ? unknowns : k * dimension;
  }

  /** Corrects a pose in place; false, and the pose spoilt, if no pose near it keeps the lengths. */
  boolean restoreLengths(double[] wrong) {
    pose = wrong;
    before = Double.POSITIVE_INFINITY;
    poorSteps = 0;
    double allowed = Math.max(PRECISION * linkLength, 8 * Math.ulp(Vectors.largest(pose)));
    double[] moving = new double[unknowns];
    Arrays.setAll(moving, i -> pose[nodes[i / dimension] * dimension + i % dimension]);
    return minimise(moving, allowed, 10 * (unknowns + dimension), heartbeat) <= allowed;
  }

  /** Puts the nodes into the pose, and states each link's excess length. */
  @Override
  protected void linearise(double[] moving) {
    for (int i = 0; i < unknowns; i++) {
      pose[nodes[i / dimension] * dimension + i % dimension] = moving[i];
    }
    double[] span = new double[dimension];
    for (int i = 0; i < links.length; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        span[axis] =
            pose[network.source(links[i]) * dimension + axis]
                - pose[network.target(links[i]) * dimension + axis];
      }
      double length = Vectors.length(span);
      for (int end = 0; end < 2 && length > 0; end++) {
        for (int axis = 0; axis < dimension && ends[2 * i + end] < unknowns; axis++) {
          term(ends[2 * i + end] + axis, (1 - 2 * end) * span[axis] / length);
        }
      }
      endEquation(length - network.length(links[i]));
    }
  }

  @Override
  protected double damping(double worst, double squares) {
    poorSteps += squares < POOR_SHRINKAGE * before ? 0 : 1;
    before = squares;
    return poorSteps < MOST_POOR_STEPS ? squares / (linkLength * linkLength) : Double.NaN;
  }

  @Override
  protected boolean isStepSolved(double gradientLeft, double residualLeft) {
    return !(gradientLeft > STALLED && residualLeft > SOLVED);
  }
}
