package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A sparse basis of the motions that the links imposed so far allow.
 *
 * <p>It starts as the identity. A vector is named after the coordinate it started from, where it
 * stays 1 while all other vectors stay 0: so the vectors are always independent.
 *
 * <p>Entries are stored by node, as a list of vectors' names and a record of each one's {@link
 * ShadowedArithmetic} components there. Imposing a link then costs time in proportion to the small
 * pivot vector, and not to the large vectors that it is subtracted from.
 */
final class NullSpace {
  /** A smaller entry does not count in a vector's size: it may be the input's rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  private static final int SPARE = 4;
  private static final int[] NONE = {};
  private static final double[] NO_RECORDS = {};

  private final RigidityMatrix matrix;
  private final Network network;
  private final int dimension;
  private final int recordWidth;

  /** For each node, the vectors that move it, and their records in the same order. */
  private final int[][] names;

  private final double[][] records;

  /** For each node, how many vectors move it. */
  private final int[] counts;

  /** For each vector, the nodes it has moved, after their count. Some may have stopped moving. */
  private final int[][] supports;

  private final int[] sizes;
  private final LinkStretches stretches;
  private final double[] pivotRecord;

  /** For each slot of the stretches: where its vector was last met, and how much it has grown. */
  private int[] metAt = NONE;

  private int[] growth = NONE;

  NullSpace(RigidityMatrix matrix) {
    this.matrix = matrix;
    network = matrix.network();
    dimension = network.dimension();
    recordWidth = dimension * ShadowedArithmetic.WIDTH;
    int nodes = network.nodeCount();
    records = new double[nodes][];
    names = new int[nodes][];
    counts = new int[nodes];
    supports = new int[nodes * dimension][];
    sizes = new int[nodes * dimension];
    stretches = new LinkStretches(nodes * dimension);
    pivotRecord = new double[recordWidth];
    Arrays.fill(supports, NONE);
    Arrays.fill(records, NO_RECORDS);
    Arrays.fill(names, NONE);
    for (int node = 0; node < nodes; node++) {
      if (!network.isFixed(node)) {
        names[node] = new int[2 * dimension];
        records[node] = new double[2 * dimension * recordWidth];
        for (int axis = 0; axis < dimension; axis++) {
          int vector = node * dimension + axis;
          int record = append(node, vector);
          ShadowedArithmetic.setOne(records[node], component(record, axis));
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
  LinkStretches stretchesOf(int link) {
    stretches.start(matrix.inverseLength(link));
    addStretches(link, network.target(link));
    stretches.negate();
    addStretches(link, network.source(link));
    stretches.removeZeros();
    return stretches;
  }

  private void addStretches(int link, int node) {
    double[] here = records[node];
    for (int record = 0; record < counts[node]; record++) {
      int sum = stretches.offsetFor(names[node][record]);
      for (int axis = 0; axis < dimension; axis++) {
        ShadowedArithmetic.addProduct(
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
  void eliminate(int pivot, @Nullable DroppedPivots dropped) {
    stretches.toMultipliers(pivot);
    if (metAt.length < stretches.count()) {
      metAt = new int[2 * stretches.count()];
      growth = new int[metAt.length];
    }
    Arrays.fill(metAt, 0, stretches.count(), -1);
    Arrays.fill(growth, 0, stretches.count(), 0);
    int[] support = supports[pivot];
    for (int k = 1; k <= support[0]; k++) {
      int node = support[k];
      if (takePivotRecord(node, pivot)) {
        for (int axis = 0; dropped != null && axis < dimension; axis++) {
          dropped.add(node * dimension + axis, pivotRecord, component(0, axis));
        }
        addPivotMultiples(node);
        if (names[node].length > 2 * counts[node] + 2 * SPARE) {
          resize(node);
        }
      }
    }
    for (int slot = 0; slot < stretches.count(); slot++) {
      sizes[stretches.vector(slot)] += growth[slot];
    }
    supports[pivot] = NONE;
  }

  private boolean takePivotRecord(int node, int pivot) {
    int[] here = names[node];
    for (int record = counts[node] - 1; record >= 0; record--) {
      if (here[record] == pivot) {
        System.arraycopy(records[node], record * recordWidth, pivotRecord, 0, recordWidth);
        remove(node, record);
        return true;
      }
    }
    return false;
  }

  private void addPivotMultiples(int node) {
    int missing = stretches.count();
    int[] here = names[node];
    for (int record = counts[node] - 1; record >= 0 && missing > 0; record--) {
      int slot = stretches.slotOf(here[record]);
      if (slot >= 0) {
        metAt[slot] = node;
        missing--;
        if (!addPivotMultiple(records[node], record, slot)) {
          remove(node, record);
        }
      }
    }
    for (int slot = 0; missing > 0; slot++) {
      if (metAt[slot] != node) {
        missing--;
        int record = append(node, stretches.vector(slot));
        Arrays.fill(records[node], record * recordWidth, (record + 1) * recordWidth, 0);
        addPivotMultiple(records[node], record, slot);
      }
    }
  }

  /** Returns whether the vector still moves the node. */
  private boolean addPivotMultiple(double[] here, int record, int slot) {
    double[] multipliers = stretches.numbers();
    boolean moves = false;
    int change = 0;
    for (int at = 0; at < recordWidth; at += ShadowedArithmetic.WIDTH) {
      int entry = record * recordWidth + at;
      if (!ShadowedArithmetic.isZero(pivotRecord, at)) {
        change -= weight(here, entry);
        ShadowedArithmetic.addProduct(
            here, entry, multipliers, slot * ShadowedArithmetic.WIDTH, pivotRecord, at);
        change += weight(here, entry);
      }
      moves |= !ShadowedArithmetic.isZero(here, entry);
    }
    growth[slot] += change;
    return moves;
  }

  private static int weight(double[] here, int entry) {
    return Math.abs(ShadowedArithmetic.value(here, entry)) > NEGLIGIBLE ? 1 : 0;
  }

  private int component(int record, int axis) {
    return record * recordWidth + axis * ShadowedArithmetic.WIDTH;
  }

  /** Adds a record, which may hold old numbers, and returns its place among the node's. */
  private int append(int node, int vector) {
    int record = counts[node]++;
    if (record == names[node].length) {
      resize(node);
    }
    names[node][record] = vector;
    int[] support = supports[vector];
    if (support.length == 0 || support[0] + 1 == support.length) {
      support = Arrays.copyOf(support, Math.max(4, 2 * support.length));
      supports[vector] = support;
    }
    support[++support[0]] = node;
    return record;
  }

  /** Room is given back too, since a region needs most just before it turns rigid. */
  private void resize(int node) {
    int room = counts[node] + counts[node] / 2 + SPARE;
    names[node] = Arrays.copyOf(names[node], room);
    records[node] = Arrays.copyOf(records[node], room * recordWidth);
  }

  private void remove(int node, int record) {
    int last = --counts[node];
    names[node][record] = names[node][last];
    double[] here = records[node];
    for (int i = 0; i < recordWidth; i++) {
      here[record * recordWidth + i] = here[last * recordWidth + i];
    }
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
    int[] lengths = new int[supports.length];
    for (int node = 0; node < records.length; node++) {
      for (int record = 0; record < counts[node]; record++) {
        lengths[names[node][record]]++;
      }
    }
    int[] vectors = vectors();
    int[][] nodes = new int[supports.length][];
    double[][] values = new double[supports.length][];
    for (int vector : vectors) {
      nodes[vector] = new int[lengths[vector]];
      values[vector] = new double[lengths[vector] * dimension];
    }
    for (int node = records.length - 1; node >= 0; node--) {
      for (int record = 0; record < counts[node]; record++) {
        int vector = names[node][record];
        int k = --lengths[vector];
        nodes[vector][k] = node;
        for (int axis = 0; axis < dimension; axis++) {
          values[vector][k * dimension + axis] =
              ShadowedArithmetic.value(records[node], component(record, axis));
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
