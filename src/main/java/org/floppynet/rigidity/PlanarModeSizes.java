package org.floppynet.rigidity;

import java.util.Arrays;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/**
 * The size of the smallest mode at each node of a large planar network, for one shuffle after
 * another.
 *
 * <p>It takes the steps of {@link SparseDecomposition} in plain doubles, and never builds the
 * modes. Rounding may then miscount a few modes among thousands, which a mean size does not feel.
 * Use it on one thread.
 */
final class PlanarModeSizes {
  /** What is left of an entry below this share has cancelled. */
  private static final double CANCELLED = 1e-11;

  private static final double NEGLIGIBLE = 1e-12;

  /** The least stretch that each round imposes. Less is taken for rounding. */
  private static final double[] ROUNDS = {1e-3, 1e-5, 1e-7};

  /** The nodes of so many links are fetched at once. */
  private static final int AHEAD = 16;

  private final RigidityMatrix matrix;
  private final Network network;

  /** For each node, the vectors that move it, with their x and y there. */
  private final PackedLists motions;

  /** For each vector, the nodes that it has moved. Some may have stopped moving. */
  private final PackedLists supports;

  private final int[] sizes;

  /** The vectors that stretch the link in work, by slot, and the slot of each vector or -1. */
  private int[] vectors = new int[64];

  private double[] stretches = new double[64];
  private int[] metAt = new int[64];
  private int[] hits = new int[64];
  private final int[] slots;
  private int stretching;

  /** Never read: it only keeps the compiler from dropping {@link #fetch}. */
  @SuppressWarnings("unused")
  private double fetched;

  PlanarModeSizes(RigidityMatrix matrix) {
    this.matrix = matrix;
    network = matrix.network();
    int nodes = network.nodeCount();
    motions = new PackedLists(nodes, 2, 12);
    supports = new PackedLists(2 * nodes, 0, 4);
    sizes = new int[2 * nodes];
    slots = new int[2 * nodes];
    Arrays.fill(slots, -1);
  }

  /** By node; 0 where nothing moves. */
  int[] smallest(long seed, Progress heartbeat) {
    startAsIdentity();
    int[] waiting = RowOrder.swept(network, seed);
    for (double least : ROUNDS) {
      IntList weak = new IntList();
      for (long budget = SparseDecomposition.FIRST_BUDGET_IF_LARGE;
          waiting.length > 0;
          budget *= 2) {
        heartbeat.report(0);
        waiting = impose(waiting, least, budget, weak);
      }
      waiting = weak.toArray();
    }
    int[] smallest = new int[network.nodeCount()];
    for (int node = 0; node < smallest.length; node++) {
      int least = Integer.MAX_VALUE;
      for (int at = motions.start(node); at < motions.end(node); at++) {
        least = Math.min(least, sizes[motions.keys[at]]);
      }
      smallest[node] = least == Integer.MAX_VALUE ? 0 : least;
    }
    return smallest;
  }

  private void startAsIdentity() {
    motions.clear();
    supports.clear();
    Arrays.fill(sizes, 1);
    for (int vector = 0; vector < sizes.length; vector++) {

      if (!network.isFixed(vector / 2)) {
        append(vector / 2, vector, 1 - vector % 2, vector % 2);
      }
    }
  }

  /** Returns the links that would have cost more than the budget. */
  private int[] impose(int[] links, double least, long budget, IntList weak) {
    IntList costly = new IntList();
    for (int k = 0; k < links.length; k++) {
      int link = links[k];
      for (int ahead = k; k % AHEAD == 0 && ahead < Math.min(links.length, k + AHEAD); ahead++) {
        fetch(network.source(links[ahead]));
        fetch(network.target(links[ahead]));
        fetched += matrix.direction(links[ahead], 0);
      }
      double largest = findStretches(link);
      if (largest >= least) {
        int pivot = pivotSlot(largest);
        if ((long) stretching * sizes[vectors[pivot]] > budget) {
          costly.add(link);
        } else {
          eliminate(pivot);
        }
      } else if (stretching > 0) {
        weak.add(link);
      }
      for (int slot = 0; slot < stretching; slot++) {
        slots[vectors[slot]] = -1;
      }
    }
    return costly.toArray();
  }

  /** Lists the vectors that stretch a link, and returns the most that one does. */
  private double findStretches(int link) {
    int source = network.source(link);
    int target = network.target(link);
    int room =
        motions.end(source) - motions.start(source) + motions.end(target) - motions.start(target);
    if (room > vectors.length) {
      vectors = new int[2 * room];
      stretches = new double[2 * room];
      metAt = new int[2 * room];
    }
    double x = matrix.direction(link, 0);
    double y = matrix.direction(link, 1);
    int listed = addStretches(target, -x, -y, addStretches(source, x, y, 0));
    double largest = 0;
    stretching = 0;
    for (int slot = 0; slot < listed; slot++) {
      int vector = vectors[slot];
      double size = Math.abs(stretches[slot]);
      largest = size > largest ? size : largest;
      vectors[stretching] = vector;
      stretches[stretching] = stretches[slot];
      slots[vector] = size > NEGLIGIBLE ? stretching++ : -1;
    }
    return largest;
  }

  private int addStretches(int node, double x, double y, int listedBefore) {
    int[] here = motions.keys;
    double[] motion = motions.values;
    int listed = listedBefore;
    for (int record = motions.start(node), end = motions.end(node); record < end; record++) {
      int vector = here[record];
      double stretch = x * motion[2 * record] + y * motion[2 * record + 1];
      int slot = slots[vector];
      if (slot < 0) {
        slots[vector] = listed;
        vectors[listed] = vector;
        stretches[listed++] = stretch;
      } else {
        stretches[slot] = sum(stretches[slot], stretch);
      }
    }
    return listed;
  }

  private int pivotSlot(double largest) {
    int best = -1;
    int smallest = Integer.MAX_VALUE;
    double strongest = 0;
    for (int slot = 0; slot < stretching; slot++) {
      double strength = Math.abs(stretches[slot]);
      int size = sizes[vectors[slot]];
      if (strength >= SparseDecomposition.PIVOT_SHARE * largest
          && (size < smallest || (size == smallest && strength > strongest))) {
        best = slot;
        smallest = size;
        strongest = strength;
      }
    }
    return best;
  }

  /** The pivot's own multiplier is -1, so it leaves each node as any cancelled vector does. */
  private void eliminate(int pivotSlot) {
    int pivot = vectors[pivotSlot];
    double factor = -1 / stretches[pivotSlot];
    for (int slot = 0; slot < stretching; slot++) {
      stretches[slot] *= factor;
      metAt[slot] = -1;
    }
    for (int at = supports.start(pivot); at < supports.end(pivot); at++) {
      fetch(supports.keys[at]);
    }
    for (int at = supports.start(pivot); at < supports.end(pivot); at++) {
      addPivotMultiples(supports.keys[at], pivot);
    }
  }

  private void addPivotMultiples(int node, int pivot) {
    int[] here = motions.keys;
    int start = motions.start(node);
    int end = motions.end(node);
    if (hits.length < end - start) {
      hits = new int[2 * (end - start)];
    }
    int found = 0;
    int own = -1;
    for (int record = start; record < end; record++) {
      hits[found] = record;
      found += ~slots[here[record]] >>> 31;
      own = here[record] == pivot ? record : own;
    }

    if (own < 0) {
      return;
    }
    double[] motion = motions.values;
    double pivotX = motion[2 * own];
    double pivotY = motion[2 * own + 1];
    for (int hit = found - 1; hit >= 0; hit--) {
      int record = hits[hit];
      int vector = here[record];
      int slot = slots[vector];
      metAt[slot] = node;
      double oldX = motion[2 * record];
      double oldY = motion[2 * record + 1];
      double x = sum(oldX, stretches[slot] * pivotX);
      double y = sum(oldY, stretches[slot] * pivotY);
      if (x * y * oldX * oldY == 0) {
        sizes[vector] += entries(x, y) - entries(oldX, oldY);
        if (x == 0 && y == 0) {
          end--;
          here[record] = here[end];
          x = motion[2 * end];
          y = motion[2 * end + 1];
        }
      }
      motion[2 * record] = x;
      motion[2 * record + 1] = y;
    }
    motions.endAt(node, end);
    for (int slot = 0, missing = stretching - found; missing > 0; slot++) {
      if (metAt[slot] != node) {
        missing--;
        double x = sum(0, stretches[slot] * pivotX);
        double y = sum(0, stretches[slot] * pivotY);
        if (x != 0 || y != 0) {
          sizes[vectors[slot]] += entries(x, y);
          append(node, vectors[slot], x, y);
        }
      }
    }
  }

  /** Most time goes in waiting for the memory. Reads that follow closely wait for it together. */
  private void fetch(int node) {
    int start = motions.start(node);
    int last = Math.max(start, motions.end(node) - 1);
    double[] motion = motions.values;
    fetched += motions.keys[last] + motion[2 * start] + motion[start + last] + motion[2 * last];
  }

  private static double sum(double old, double change) {
    double sum = old + change;
    return Math.abs(sum) > CANCELLED * Math.abs(old) + NEGLIGIBLE ? sum : 0;
  }

  private static int entries(double x, double y) {
    return (x == 0 ? 0 : 1) + (y == 0 ? 0 : 1);
  }

  private void append(int node, int vector, double x, double y) {
    int record = motions.append(node, vector);
    motions.values[2 * record] = x;
    motions.values[2 * record + 1] = y;
    supports.append(vector, node);
  }
}
