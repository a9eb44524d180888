package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.numeric.EliminationOrder;
import org.jspecify.annotations.Nullable;

/**
 * A network at rest, laid out for the solvers: nodes in elimination order, and lengths in units of
 * the mean link, so that no tolerance depends on the user's unit.
 *
 * <p>A vector has {@link #stride} entries for each node: its displacement and, with cast joints,
 * its rotation. The entries of fixed nodes come last, from {@link #freeSize} on.
 */
final class SpringFrame {
  final Network network;
  final EliminationOrder order;
  final int dimension;
  final int stride;
  final int size;
  final int freeSize;
  final int linkCount;
  final double unitLength;

  /** Where each link's ends start in a vector; the tail comes before the head. */
  final int[] tail;

  final int[] head;

  /** From tail to head, three entries for each link. */
  final double[] chord;

  final double[] restLength;

  /** Each link's EA / l0. */
  final double[] springConstant;

  /** Each link's EI / l0; empty with pin joints. */
  final double[] bendingConstant;

  /** For each entry of a vector, the sum of the spring constants at its node. */
  final double[] nodeStiffness;

  /** For each entry of a vector, the force that a unit move of it alone would raise, at most. */
  final double[] entryStiffness;

  /** The entries that rollers hold. */
  final int[] rolled;

  /** The lowest EA. */
  final double softest;

  /**
   * Builds the frame; {@code strutWidths} is empty for pin joints. The order of an earlier frame on
   * the same nodes is kept if it has room for the links.
   */
  SpringFrame(
      Network network, double[] strutWidths, @Nullable SpringFrame earlier, Progress progress) {
    this.network = network;
    order =
        earlier != null && earlier.hasRoomFor(network)
            ? earlier.order
            : new EliminationOrder(
                network.nodeCount(), network::isFixed, network::neighbours, progress);
    dimension = network.dimension();
    stride = strutWidths.length > 0 ? 3 : dimension;
    size = stride * network.nodeCount();
    freeSize = stride * order.freeCount;
    linkCount = network.linkCount();
    tail = new int[linkCount];
    head = new int[linkCount];
    chord = new double[3 * linkCount];
    restLength = new double[linkCount];
    springConstant = new double[linkCount];
    bendingConstant = new double[strutWidths.length];
    nodeStiffness = new double[size];
    double total = 0;
    for (int link = 0; link < linkCount; link++) {
      restLength[link] = network.length(link);
      total += restLength[link];
    }
    unitLength = total / linkCount;
    double lowest = Double.POSITIVE_INFINITY;
    for (int link = 0; link < linkCount; link++) {
      double stiffness = checkedStiffness(link);
      lowest = Math.min(lowest, stiffness);
      layOut(link, stiffness);
    }
    softest = lowest;
    for (int link = 0; link < strutWidths.length; link++) {
      double width = strutWidths[link] / unitLength;
      bendingConstant[link] = springConstant[link] * width * width / 12;
    }
    for (int i = 0; i < size; i++) {
      nodeStiffness[i] = Math.max(nodeStiffness[i - i % stride], softest);
    }
    entryStiffness = nodeStiffness.clone();
    for (int link = 0; link < strutWidths.length; link++) {
      double across = 12 * bendingConstant[link] / (restLength[link] * restLength[link]);
      for (int k = 0; k < stride; k++) {
        entryStiffness[tail[link] + k] += across;
        entryStiffness[head[link] + k] += across;
      }
    }
    rolled =
        Arrays.stream(RollerSupports.entries(network))
            .map(i -> start(i / dimension) + i % dimension)
            .toArray();
  }

  private boolean hasRoomFor(Network other) {
    return IntStream.range(0, other.nodeCount())
            .allMatch(node -> other.isFixed(node) == network.isFixed(node))
        && IntStream.range(0, other.linkCount())
            .allMatch(
                link -> {
                  int one = order.place[other.source(link)];
                  int two = order.place[other.target(link)];
                  return order.block(Math.max(one, two), Math.min(one, two)) >= 0;
                });
  }

  /** Sets the entries of fixed nodes to zero, and those that rollers hold. */
  void clearHeld(double[] vector) {
    Arrays.fill(vector, freeSize, size, 0);
    for (int entry : rolled) {
      vector[entry] = 0;
    }
  }

  private double checkedStiffness(int link) {
    double stiffness = network.stiffness(link);
    if (restLength[link] == 0) {
      throw new InputException(name(link) + " has no length. Merge its nodes, or delete it.");
    }
    if (stiffness <= 0 || Double.isInfinite(stiffness)) {
      throw new InputException(
          name(link) + " has stiffness " + stiffness + ". Make it positive, or delete the link.");
    }
    return stiffness;
  }

  private String name(int link) {
    return "The link from node "
        + network.id(network.source(link))
        + " to node "
        + network.id(network.target(link));
  }

  private void layOut(int link, double stiffness) {
    int source = network.source(link);
    int from = start(source) < start(network.target(link)) ? source : network.target(link);
    int to = network.otherEnd(link, from);
    tail[link] = start(from);
    head[link] = start(to);
    for (int axis = 0; axis < dimension; axis++) {
      chord[3 * link + axis] =
          (network.coordinate(to, axis) - network.coordinate(from, axis)) / unitLength;
    }
    restLength[link] /= unitLength;
    springConstant[link] = stiffness / restLength[link];
    nodeStiffness[tail[link]] += springConstant[link];
    nodeStiffness[head[link]] += springConstant[link];
  }

  /** Where a node's entries start in a vector. */
  int start(int node) {
    return stride * order.place[node];
  }

  /** A vector from values laid out as the network's coordinates, times a factor. */
  double[] toVector(double[] byNode, double factor) {
    double[] vector = new double[size];
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int axis = 0; axis < dimension; axis++) {
        vector[start(node) + axis] = factor * byNode[node * dimension + axis];
      }
    }
    return vector;
  }

  /** The reverse of {@link #toVector}. */
  double[] byNode(double[] vector, double factor) {
    double[] values = new double[dimension * network.nodeCount()];
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int axis = 0; axis < dimension; axis++) {
        values[node * dimension + axis] = factor * vector[start(node) + axis];
      }
    }
    return values;
  }
}
