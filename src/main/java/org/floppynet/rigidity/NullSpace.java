package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A sparse basis of the motions that the links imposed so far allow.
 *
 * <p>It starts as the identity. A vector is named after the coordinate it started from, where it
 * stays 1 while all other vectors stay 0: so the vectors are always independent.
 *
 * <p>Entries are stored by node, as records of a vector's name and its {@link Shadowed} components
 * there. Imposing a link then costs time in proportion to the small pivot vector, and not to the
 * large vectors that it is subtracted from.
 */
final class NullSpace {
  /** A smaller entry does not count in a vector's size: it may be the input's rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  private static final int[] NO_NODES = {};
  private static final double[] NO_RECORDS = {};

  private final RigidityMatrix matrix;
  private final Network network;
  private final int dimension;
  private final int recordWidth;

  /** For each node, its records; {@code used} says how much of the array they fill. */
  private final double[][] records;

  private final int[] used;

  /** For each vector, the nodes it has moved, after their count. Some may have stopped moving. */
  private final int[][] supports;

  private final int[] sizes;
  private final Stretches stretches;
  private final double[] pivotRecord;
  private int[] updatedAt = new int[0];

  NullSpace(RigidityMatrix matrix) {
    this.matrix = matrix;
    network = matrix.network();
    dimension = network.dimension();
    recordWidth = 1 + dimension * Shadowed.WIDTH;
    int nodes = network.nodeCount();
    records = new double[nodes][];
    used = new int[nodes];
    supports = new int[nodes * dimension][];
    sizes = new int[nodes * dimension];
    stretches = new Stretches(nodes * dimension);
    pivotRecord = new double[recordWidth];
    Arrays.fill(supports, NO_NODES);
    Arrays.fill(records, NO_RECORDS);
    for (int node = 0; node < nodes; node++) {
      if (!network.isFixed(node)) {
        records[node] = new double[2 * dimension * recordWidth];
        for (int axis = 0; axis < dimension; axis++) {
          int vector = node * dimension + axis;
          int record = append(node, vector);
          Shadowed.setOne(records[node], component(record, axis));
          sizes[vector] = 1;
        }
      }
    }
  }

  /** The number of entries of a vector that are not negligible. */
  int size(int vector) {
    return sizes[vector];
  }

  /** How each vector stretches a link. The answer holds until the next call. */
  Stretches stretchesOf(int link) {
    stretches.start(matrix.inverseLength(link));
    addStretches(link, network.target(link));
    stretches.negate();
    addStretches(link, network.source(link));
    stretches.removeZeros();
    return stretches;
  }

  private void addStretches(int link, int node) {
    double[] here = records[node];
    for (int record = 0; record < used[node]; record += recordWidth) {
      int vector = (int) here[record];
      int sum = stretches.offsetFor(vector);
      for (int axis = 0; axis < dimension; axis++) {
        Shadowed.addProduct(
            stretches.numbers(),
            sum,
            matrix.rows(),
            matrix.offset(link, axis),
            here,
            component(record, axis));
      }
    }
  }

  /**
   * Imposes the link last given to {@link #stretchesOf}: cancels every other vector's stretch with
   * a multiple of the pivot, and drops the pivot, which is kept in {@code dropped} if there is one.
   */
  void eliminate(int pivot, @Nullable Pivots dropped) {
    stretches.toMultipliers(pivot);
    if (updatedAt.length < stretches.count()) {
      updatedAt = new int[2 * stretches.count()];
    }
    Arrays.fill(updatedAt, 0, stretches.count(), -1);
    int[] support = supports[pivot];
    for (int k = 1; k <= support[0]; k++) {
      int node = support[k];
      if (takePivotRecord(node, pivot)) {
        for (int axis = 0; dropped != null && axis < dimension; axis++) {
          dropped.add(node * dimension + axis, pivotRecord, component(0, axis));
        }
        addPivotMultiples(node);
      }
    }
    supports[pivot] = NO_NODES;
    if (dropped != null) {
      dropped.endVector();
    }
  }

  private boolean takePivotRecord(int node, int pivot) {
    double[] here = records[node];
    for (int record = 0; record < used[node]; record += recordWidth) {
      if (here[record] == pivot) {
        System.arraycopy(here, record, pivotRecord, 0, recordWidth);
        remove(node, record);
        return true;
      }
    }
    return false;
  }

  private void addPivotMultiples(int node) {
    for (int record = used[node] - recordWidth; record >= 0; record -= recordWidth) {
      int slot = stretches.slotOf((int) records[node][record]);
      if (slot >= 0) {
        updatedAt[slot] = node;
        if (!addPivotMultiple(records[node], record, slot)) {
          remove(node, record);
        }
      }
    }
    for (int slot = 0; slot < stretches.count(); slot++) {
      if (updatedAt[slot] != node) {
        int record = append(node, stretches.vector(slot));
        addPivotMultiple(records[node], record, slot);
      }
    }
  }

  /** Returns whether the vector still moves the node. */
  private boolean addPivotMultiple(double[] here, int record, int slot) {
    boolean moves = false;
    int growth = 0;
    for (int axis = 0; axis < dimension; axis++) {
      int entry = component(record, axis);
      growth -= weight(here, entry);
      Shadowed.addProduct(
          here, entry, stretches.numbers(), slot * Shadowed.WIDTH, pivotRecord, component(0, axis));
      growth += weight(here, entry);
      moves |= !Shadowed.isZero(here, entry);
    }
    sizes[stretches.vector(slot)] += growth;
    return moves;
  }

  private static int weight(double[] here, int entry) {
    return Math.abs(Shadowed.value(here, entry)) > NEGLIGIBLE ? 1 : 0;
  }

  private static int component(int record, int axis) {
    return record + 1 + axis * Shadowed.WIDTH;
  }

  /** Adds a record of zeros and returns where it starts. */
  private int append(int node, int vector) {
    int record = used[node];
    used[node] += recordWidth;
    if (used[node] > records[node].length) {
      records[node] = Arrays.copyOf(records[node], 2 * record);
    }
    records[node][record] = vector;
    for (int axis = 0; axis < dimension; axis++) {
      Shadowed.setZero(records[node], component(record, axis));
    }
    int[] support = supports[vector];
    if (support.length == 0 || support[0] + 1 == support.length) {
      support = Arrays.copyOf(support, Math.max(4, 2 * support.length));
      supports[vector] = support;
    }
    support[++support[0]] = node;
    return record;
  }

  private void remove(int node, int record) {
    used[node] -= recordWidth;
    System.arraycopy(records[node], used[node], records[node], record, recordWidth);
  }

  /** The names of the vectors that are left, in rising order. */
  int[] vectors() {
    IntList left = new IntList();
    for (int vector = 0; vector < supports.length; vector++) {
      if (supports[vector].length > 0) {
        left.add(vector);
      }
    }
    return left.toArray();
  }

  /** The vectors that are left, in the order of {@link #vectors}. */
  List<Mode> modes() {
    int[] counts = new int[supports.length];
    for (int node = 0; node < records.length; node++) {
      for (int record = 0; record < used[node]; record += recordWidth) {
        counts[(int) records[node][record]]++;
      }
    }
    int[] vectors = vectors();
    int[][] nodes = new int[supports.length][];
    double[][] values = new double[supports.length][];
    for (int vector : vectors) {
      nodes[vector] = new int[counts[vector]];
      values[vector] = new double[counts[vector] * dimension];
    }
    for (int node = records.length - 1; node >= 0; node--) {
      for (int record = 0; record < used[node]; record += recordWidth) {
        int vector = (int) records[node][record];
        int k = --counts[vector];
        nodes[vector][k] = node;
        for (int axis = 0; axis < dimension; axis++) {
          values[vector][k * dimension + axis] =
              Shadowed.value(records[node], component(record, axis));
        }
      }
    }
    List<Mode> modes = new ArrayList<>(vectors.length);
    for (int vector : vectors) {
      modes.add(Mode.of(dimension, nodes[vector], values[vector]));
    }
    return modes;
  }
}
