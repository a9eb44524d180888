package org.floppynet.control;

import java.util.Arrays;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/** A network, the fingers among its nodes, and the one point that they shall reach. Immutable. */
public final class Task {
  private final Network network;
  private final int[] fingers;
  private final double[] target;

  private Task(Network network, int[] fingers, double[] target) {
    this.network = network;
    this.fingers = fingers;
    this.target = target;
  }

  /**
   * One finger reaches the target, and two pinch it.
   *
   * @throws InputException if a finger is fixed or repeated, or the target is no point
   */
  public static Task of(Network network, int[] fingers, double... target) {
    check(network, fingers);
    if (fingers.length == 0) {
      throw new InputException("No node is to move. Name one or two.");
    }
    if (target.length != network.dimension() || !Arrays.stream(target).allMatch(Double::isFinite)) {
      throw new InputException(
          "The target is no point of this network's space. Give "
              + (network.dimension() == 2 ? "two numbers, x,y." : "three numbers, x,y,z."));
    }
    return new Task(network, fingers.clone(), target.clone());
  }

  /**
   * A task whose target is a place to which the fingers can be dragged. It favours no basis.
   *
   * @param fingers with none, one is drawn from the nodes that can move
   * @throws InputException if no finger can move
   */
  public static Task random(Network network, int[] fingers, long seed, Progress progress) {
    check(network, fingers);
    return new RandomTasks(network, seed, progress).next(fingers);
  }

  private static void check(Network network, int[] fingers) {
    if (!(network.medianLength() > 0)) {
      throw new InputException("The network has no links to keep. Add some with Edit Network.");
    }
    if (Arrays.stream(fingers).distinct().count() < fingers.length) {
      throw new InputException("A node that is to move is given twice. Give each once.");
    }
    for (int finger : fingers) {
      if (network.isFixed(finger)) {
        throw new InputException(
            "Node "
                + network.id(finger)
                + " is fixed, so it cannot move. Choose another, or free it with Set Fixed Nodes.");
      }
    }
  }

  /** The network in its starting pose. */
  public Network network() {
    return network;
  }

  /** The nodes that are to reach the target. */
  public int[] fingers() {
    return fingers.clone();
  }

  /** The place to reach, in the network's unit. */
  public double[] target() {
    return target.clone();
  }

  /** The sum over the fingers of the squared distance to the target: what each step lowers. */
  double cost(double[] pose) {
    return Arrays.stream(fingers).mapToDouble(finger -> squaredDistance(pose, finger)).sum();
  }

  /** How far the farthest finger is from the target. */
  double distance(double[] pose) {
    return Math.sqrt(
        Arrays.stream(fingers)
            .mapToDouble(finger -> squaredDistance(pose, finger))
            .max()
            .orElse(0));
  }

  /** A component of the way from a node to the target. */
  double way(double[] pose, int node, int axis) {
    return target[axis] - pose[node * target.length + axis];
  }

  private double squaredDistance(double[] pose, int node) {
    double squares = 0;
    for (int axis = 0; axis < target.length; axis++) {
      squares += way(pose, node, axis) * way(pose, node, axis);
    }
    return squares;
  }
}
