package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/**
 * Shrinks a basis: subtracts a multiple of one mode from another wherever that cancels more entries
 * than it adds, until nothing shrinks. Such steps keep the modes independent, but many of them
 * could make the modes nearly dependent. That would show as a long vector in the dual basis, so a
 * random sketch of the dual basis is kept, and a step that would lengthen it too much is left out.
 *
 * <p>A pass takes time in proportion to the sum of Q squared over the nodes. Later passes look only
 * at pairs of which one has changed.
 */
final class ModeRefiner {
  /** Entries cancel if their ratios agree in all but this many of the 52 binary places. */
  private static final int IGNORED_BITS = 16;

  private static final double CANCELLED = 1e-12;

  /** No step may make the basis worse conditioned than at the start by about this factor. */
  private static final double LARGEST_DUAL = 100;

  /** A larger multiple of another mode would drown a mode's own motion. */
  private static final double LARGEST_MULTIPLE = 6;

  private static final int SKETCH = 4;

  /**
   * On a large network, the passes after one that gains less than this share take long for little.
   */
  private static final double LEAST_GAIN_IF_LARGE = 0.02;

  /** A mode that would stretch a link by more than this keeps its former shape. */
  private static final double LARGEST_RESIDUAL = 5e-10;

  private final RigidityMatrix matrix;
  private final int dimension;
  private final Mode[] modes;

  /** For each mode, the time at which it last changed, and last was held against the others. */
  private final int[] changedAt;

  private final int[] visitedAt;

  /** For each node, the time at which a mode that moves it last changed. */
  private final int[] nodeChangedAt;

  private int time;

  /** For each mode, a few random projections of its dual vector. */
  private final double[][] duals;

  /** The mode in work, with an entry for every coordinate, and the nodes that it has moved. */
  private final double[] target;

  private final IntList targetNodes = new IntList();
  private final int[] listedAt;
  private final int[] sharedNodes;
  private long[] ratioKeys = new long[0];
  private int[] ratioCounts = new int[0];

  private ModeRefiner(RigidityMatrix matrix, Mode[] modes, double[][] duals) {
    this.matrix = matrix;
    this.modes = modes;
    this.duals = duals;
    dimension = matrix.network().dimension();
    changedAt = new int[modes.length];
    visitedAt = new int[modes.length];
    sharedNodes = new int[modes.length];
    listedAt = new int[matrix.network().nodeCount()];
    nodeChangedAt = new int[listedAt.length];
    target = new double[listedAt.length * dimension];
  }

  static List<Mode> refine(RigidityMatrix matrix, List<Mode> basis, Progress progress) {
    Mode[] modes = basis.toArray(new Mode[0]);
    Random random = new Random(modes.length);
    double[][] duals = new double[modes.length][];
    Arrays.setAll(duals, m -> Vectors.unit(random.doubles(SKETCH, -1, 1).toArray()));
    Arrays.sort(modes, Comparator.comparingInt(Mode::size));
    ModeRefiner refiner = new ModeRefiner(matrix, modes, duals);
    double share = RowOrder.isLarge(matrix.network()) ? 0.7 : 0;
    if (share > 0) {
      refiner.refineHalves(progress.part(0, share));
    }
    refiner.passUntilDone(progress.part(share, 1));
    return new ArrayList<>(Arrays.asList(modes));
  }

  private void passUntilDone(Progress progress) {
    // Each pass takes about half as long as the one before.
    double left = 1;
    double leastGain = RowOrder.isLarge(matrix.network()) ? LEAST_GAIN_IF_LARGE : 0;
    long before;
    do {
      before = participation();
      pass(progress.part(1 - left, 1 - left / 2));
      left /= 2;
    } while (before - participation() > leastGain * before);
  }

  private long participation() {
    return Arrays.stream(modes).mapToLong(Mode::size).sum();
  }

  /** Modes in different halves of the network share no node, so both halves are done at once. */
  private void refineHalves(Progress progress) {
    Network network = matrix.network();
    int axis = network.max(0) - network.min(0) > 1.5 * (network.max(1) - network.min(1)) ? 0 : 1;
    double middle =
        Numbers.median(
            IntStream.range(0, network.nodeCount())
                .mapToDouble(node -> network.coordinate(node, axis))
                .toArray());
    time = 1;
    int[] sides = new int[modes.length];
    for (int index = 0; index < modes.length; index++) {
      for (int k = 0; k < modes[index].nodeCount(); k++) {
        sides[index] |= network.coordinate(modes[index].node(k), axis) < middle ? 1 : 2;
      }
    }
    Parallel.forEach(
        2,
        half -> {
          int[] own =
              IntStream.range(0, modes.length).filter(index -> sides[index] == half + 1).toArray();
          ModeRefiner part =
              new ModeRefiner(
                  matrix,
                  Arrays.stream(own).mapToObj(index -> modes[index]).toArray(Mode[]::new),
                  Arrays.stream(own).mapToObj(index -> duals[index]).toArray(double[][]::new));
          part.passUntilDone(half == 0 ? progress : Progress.NONE);
          for (int k = 0; k < own.length; k++) {
            modes[own[k]] = part.modes[k];
            duals[own[k]] = part.duals[k];
            visitedAt[own[k]] = time;
          }
        });
    IntStream.range(0, modes.length)
        .filter(index -> visitedAt[index] == 0)
        .forEach(this::noteChange);
  }

  private void noteChange(int index) {
    changedAt[index] = time;
    for (int k = 0; k < modes[index].nodeCount(); k++) {
      nodeChangedAt[modes[index].node(k)] = time;
    }
  }

  private void pass(Progress progress) {
    int[][] byNode = ModeBasis.byNode(Arrays.asList(modes), listedAt.length);

    for (int index = 0; index < modes.length; index++) {
      if (hasNews(index)) {
        shrink(index, partners(index, byNode));
      }
      progress.report(index / (double) modes.length);
    }
  }

  private boolean hasNews(int index) {
    Mode mode = modes[index];
    for (int k = 0; k < mode.nodeCount(); k++) {
      if (nodeChangedAt[mode.node(k)] >= visitedAt[index]) {
        return true;
      }
    }
    return false;
  }

  /** The modes that lie mostly inside this one and are new to it, smallest first. */
  private int[] partners(int index, int[][] byNode) {
    Mode mode = modes[index];
    IntList met = new IntList();
    for (int k = 0; k < mode.nodeCount(); k++) {
      for (int other : byNode[mode.node(k)]) {
        if (sharedNodes[other]++ == 0) {
          met.add(other);
        }
      }
    }
    IntList partners = new IntList();
    for (int i = 0; i < met.size(); i++) {
      int other = met.get(i);
      boolean news = Math.max(changedAt[other], changedAt[index]) >= visitedAt[index];
      if (other != index && news && 2 * dimension * sharedNodes[other] > modes[other].size()) {
        partners.add(other);
      }
      sharedNodes[other] = 0;
    }
    int[] sorted = partners.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private void shrink(int index, int[] partners) {
    visitedAt[index] = ++time;
    targetNodes.clear();
    add(modes[index], 1);
    double[] multiples = addShrinkingMultiples(duals[index], partners);
    Mode result = Vectors.length(multiples) > 0 ? collect() : modes[index];
    double scale = clearTarget();
    if (result.size() >= modes[index].size()
        || result.size() == 0
        || matrix.residual(result, target) > LARGEST_RESIDUAL) {
      return;
    }
    for (int i = 0; i < partners.length; i++) {
      Vectors.addMultiple(duals[partners[i]], -multiples[i], duals[index]);
    }
    duals[index] = Vectors.times(scale, duals[index]);
    modes[index] = result;
    noteChange(index);
  }

  /** Shrinks the target with each partner, largest first, and returns the multiples it took. */
  private double[] addShrinkingMultiples(double[] dual, int[] partners) {
    double[] multiples = new double[partners.length];
    double largest = Math.min(LARGEST_MULTIPLE, LARGEST_DUAL / Vectors.length(dual));
    for (int i = partners.length - 1; i >= 0; i--) {
      Mode partner = modes[partners[i]];
      double multiple = shrinkingMultiple(partner, largest);
      if (multiple != 0
          && Vectors.length(Vectors.minus(duals[partners[i]], Vectors.times(multiple, dual)))
              <= LARGEST_DUAL) {
        add(partner, multiple);
        multiples[i] = multiple;
      }
    }
    return multiples;
  }

  /** Sets the target to zero, and returns the size of what was its largest entry. */
  private double clearTarget() {
    double largest = 0;
    for (int i = 0; i < targetNodes.size(); i++) {
      for (int axis = 0; axis < dimension; axis++) {
        largest = Math.max(largest, Math.abs(target[targetNodes.get(i) * dimension + axis]));
        target[targetNodes.get(i) * dimension + axis] = 0;
      }
    }
    return largest;
  }

  /** The multiple of a mode, up to a size, that shrinks the target most, or 0 if none does. */
  private double shrinkingMultiple(Mode other, double largest) {
    int slots = Integer.highestOneBit(4 * other.size());
    if (ratioKeys.length < slots) {
      ratioKeys = new long[slots];
      ratioCounts = new int[slots];
    }
    Arrays.fill(ratioCounts, 0, slots, 0);
    int added = 0;
    int unseen = other.size();
    int cancelled = 0;
    double best = 0;
    for (int k = 0; k < other.nodeCount() && cancelled + unseen > added; k++) {
      for (int axis = 0; axis < dimension; axis++) {
        double entry = other.displacement(k, axis);
        if (entry != 0) {
          unseen--;
          double ratio = -target[other.node(k) * dimension + axis] / entry;
          if (ratio == 0) {
            added++;
          } else if (Math.abs(ratio) <= largest) {
            int count = countRatio(ratio, slots);
            if (count > cancelled || (count == cancelled && Math.abs(ratio) < Math.abs(best))) {
              cancelled = count;
              best = ratio;
            }
          }
        }
      }
    }
    return cancelled > added ? best : 0;
  }

  /** Counts a ratio in an open hash table, and returns how often it has come. */
  private int countRatio(double ratio, int slots) {
    long key = (Double.doubleToRawLongBits(ratio) + (1L << (IGNORED_BITS - 1))) >> IGNORED_BITS;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & (slots - 1);
    while (ratioCounts[slot] > 0 && ratioKeys[slot] != key) {
      slot = (slot + 1) & (slots - 1);
    }
    ratioKeys[slot] = key;
    return ++ratioCounts[slot];
  }

  private void add(Mode mode, double multiple) {
    for (int k = 0; k < mode.nodeCount(); k++) {
      int node = mode.node(k);
      if (listedAt[node] != time) {
        listedAt[node] = time;
        targetNodes.add(node);
      }
      for (int axis = 0; axis < dimension; axis++) {
        double sum = target[node * dimension + axis] + multiple * mode.displacement(k, axis);
        target[node * dimension + axis] = Math.abs(sum) < CANCELLED ? 0 : sum;
      }
    }
  }

  private Mode collect() {
    int[] nodes = targetNodes.toArray();
    Arrays.sort(nodes);
    return Mode.gather(dimension, nodes, target);
  }
}
