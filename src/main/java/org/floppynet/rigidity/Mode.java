package org.floppynet.rigidity;

import java.util.Arrays;

/**
 * One floppy mode: the velocities of the nodes that it moves, scaled so that its largest entry is 1
 * in size. Immutable.
 */
public final class Mode {
  /** An entry below this share of the largest is no motion. */
  static final double NEGLIGIBLE = 1e-11;

  private final int dimension;
  private final int[] nodes;
  private final double[] values;
  private final int size;
  private final int hinge;

  private Mode(int dimension, int[] nodes, double[] values, int size, int hinge) {
    this.dimension = dimension;
    this.nodes = nodes;
    this.values = values;
    this.size = size;
    this.hinge = hinge;
  }

  /**
   * The mode with these velocities at these nodes, which must be in rising order. It takes over
   * both arrays.
   */
  static Mode of(int dimension, int[] nodes, double[] values) {
    int count = nodes.length;
    double largest = 0;
    for (int i = 0; i < count * dimension; i++) {
      largest = Math.max(largest, Math.abs(values[i]));
    }
    int kept = 0;
    int size = 0;
    for (int k = 0; k < count; k++) {
      int sizeBefore = size;
      for (int axis = 0; axis < dimension; axis++) {
        double value = values[k * dimension + axis] / largest;
        boolean moves = Math.abs(value) > NEGLIGIBLE;
        values[kept * dimension + axis] = moves ? value : 0;
        size += moves ? 1 : 0;
      }
      if (size > sizeBefore) {
        nodes[kept++] = nodes[k];
      }
    }
    return kept == count
        ? new Mode(dimension, nodes, values, size, -1)
        : new Mode(
            dimension,
            Arrays.copyOf(nodes, kept),
            Arrays.copyOf(values, kept * dimension),
            size,
            -1);
  }

  /** The mode on some nodes, in rising order, of an array laid out like the coordinates. */
  static Mode gather(int dimension, int[] nodes, double[] velocities) {
    double[] values = new double[nodes.length * dimension];
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(velocities, nodes[k] * dimension, values, k * dimension, dimension);
    }
    return of(dimension, nodes, values);
  }

  /** The same mode, known to be a rigid rotation about a node. */
  Mode about(int node) {
    return new Mode(dimension, nodes, values, size, node);
  }

  /** The node about which the multiscale method made this mode a rigid rotation, or -1. */
  public int hinge() {
    return hinge;
  }

  /** The size s: the number of entries that are not zero, up to 2 or 3 for each node. */
  public int size() {
    return size;
  }

  /** How many nodes it moves. */
  public int nodeCount() {
    return nodes.length;
  }

  /** The k-th node that it moves, in rising order. */
  public int node(int k) {
    return nodes[k];
  }

  /** A component of the k-th moving node's velocity. */
  public double displacement(int k, int axis) {
    return values[k * dimension + axis];
  }

  /** The speed of the k-th moving node. */
  public double speed(int k) {
    double squares = 0;
    for (int axis = 0; axis < dimension; axis++) {
      squares += displacement(k, axis) * displacement(k, axis);
    }
    return Math.sqrt(squares);
  }

  /** The k at which a node of the network is listed; negative if the mode does not move it. */
  public int indexOf(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  /** Whether it moves every node that another mode moves. */
  boolean covers(Mode other) {
    return nodes.length >= other.nodes.length
        && Arrays.stream(other.nodes).allMatch(node -> indexOf(node) >= 0);
  }

  /** Adds a multiple of the mode to an array laid out like the network's coordinates. */
  public void addTo(double[] coordinates, double factor) {
    for (int k = 0; k < nodes.length; k++) {
      for (int axis = 0; axis < dimension; axis++) {
        coordinates[nodes[k] * dimension + axis] += factor * displacement(k, axis);
      }
    }
  }
}
