package org.floppynet.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;

/**
 * The normal equations for the moves of points in the plane, filled and solved many times over on
 * one pattern. Every term couples the points of one group, and its vectors run x0, y0, x1, y1 and
 * so on through that group.
 */
@Internal
public final class PlanarLeastSquares {
  private final int[][] groups;
  private final EliminationOrder order;
  private final BlockCholesky matrix;
  private final double[] rightSide;

  /** For each group and ordered pair of its points, where their block starts; -1 if above. */
  private final int[][] blocks;

  /** The points of a group must differ. */
  public PlanarLeastSquares(int pointCount, List<int[]> groups) {
    this.groups = groups.toArray(new int[0][]);
    int[][] neighbours = neighbours(pointCount, this.groups);
    order = new EliminationOrder(pointCount, p -> false, p -> neighbours[p], Progress.NONE);
    matrix = BlockCholesky.of(order, 2);
    rightSide = new double[2 * pointCount];
    blocks = new int[this.groups.length][];
    Arrays.setAll(blocks, group -> blocksOf(this.groups[group]));
  }

  private static int[][] neighbours(int pointCount, int[][] groups) {
    int[] counts = new int[pointCount];
    for (int[] group : groups) {
      for (int point : group) {
        counts[point] += group.length - 1;
      }
    }
    int[][] neighbours = new int[pointCount][];
    Arrays.setAll(neighbours, point -> new int[counts[point]]);
    for (int[] group : groups) {
      for (int point : group) {
        for (int other : group) {
          if (other != point) {
            neighbours[point][--counts[point]] = other;
          }
        }
      }
    }
    return neighbours;
  }

  private int[] blocksOf(int[] group) {
    int[] starts = new int[group.length * group.length];
    for (int k = 0; k < starts.length; k++) {
      int row = order.place[group[k / group.length]];
      int column = order.place[group[k % group.length]];
      starts[k] = row < column ? -1 : 4 * order.block(row, column);
    }
    return starts;
  }

  /** Forgets all terms. Each point is then held where it is with this weight. */
  public void reset(double damping) {
    matrix.clear();
    Arrays.fill(rightSide, 0);
    for (int place = 0; place < order.freeCount; place++) {
      matrix.values[4 * matrix.columnStart[place]] = damping;
      matrix.values[4 * matrix.columnStart[place] + 3] = damping;
    }
  }

  /**
   * Adds {@code weight} times the square of: {@code slopes} times the moves, less {@code value}.
   */
  public void add(int group, double[] slopes, double value, double weight) {
    int[] points = groups[group];
    int[] starts = blocks[group];
    double[] values = matrix.values;
    for (int a = 0, k = 0; a < points.length; a++) {
      double x = weight * slopes[2 * a];
      double y = weight * slopes[2 * a + 1];
      rightSide[2 * order.place[points[a]]] += x * value;
      rightSide[2 * order.place[points[a]] + 1] += y * value;
      for (int b = 0; b < points.length; b++, k++) {
        int at = starts[k];
        if (at >= 0) {
          values[at] += x * slopes[2 * b];
          values[at + 1] += x * slopes[2 * b + 1];
          values[at + 2] += y * slopes[2 * b];
          values[at + 3] += y * slopes[2 * b + 1];
        }
      }
    }
  }

  /**
   * Adds several terms of one group, and visits each block once. Here {@code slopes} has a row for
   * each coordinate, with an entry for each term.
   */
  public void addAll(int group, double[][] slopes, double[] targets, double[] weights) {
    int[] points = groups[group];
    int[] starts = blocks[group];
    double[] values = matrix.values;
    for (int a = 0, k = 0; a < points.length; a++) {
      double[] xs = slopes[2 * a];
      double[] ys = slopes[2 * a + 1];
      for (int term = 0, at = 2 * order.place[points[a]]; term < weights.length; term++) {
        rightSide[at] += weights[term] * targets[term] * xs[term];
        rightSide[at + 1] += weights[term] * targets[term] * ys[term];
      }
      for (int b = 0; b < points.length; b++, k++) {
        if (starts[k] >= 0) {
          addBlock(xs, ys, slopes[2 * b], slopes[2 * b + 1], weights, values, starts[k]);
        }
      }
    }
  }

  private static void addBlock(
      double[] xs,
      double[] ys,
      double[] otherXs,
      double[] otherYs,
      double[] weights,
      double[] values,
      int at) {
    double xx = 0;
    double xy = 0;
    double yx = 0;
    double yy = 0;
    for (int term = 0; term < weights.length; term++) {
      double x = weights[term] * xs[term];
      double y = weights[term] * ys[term];
      xx += x * otherXs[term];
      xy += x * otherYs[term];
      yx += y * otherXs[term];
      yy += y * otherYs[term];
    }
    values[at] += xx;
    values[at + 1] += xy;
    values[at + 2] += yx;
    values[at + 3] += yy;
  }

  /** The moves that make the sum of the terms least; empty if the terms are not finite. */
  public Optional<double[]> solve() {
    if (!matrix.factorise(Progress.NONE)) {
      return Optional.empty();
    }
    matrix.solve(rightSide);
    double[] moves = new double[rightSide.length];
    for (int point = 0; point < order.freeCount; point++) {
      moves[2 * point] = rightSide[2 * order.place[point]];
      moves[2 * point + 1] = rightSide[2 * order.place[point] + 1];
    }
    Arrays.fill(rightSide, 0);
    return Optional.of(moves);
  }

  /**
   * After {@link #solve}, the variance of {@code slopes} times the moves of any points, if each
   * weight was an inverse variance.
   */
  public double variance(int[] points, double[] slopes) {
    int[] columns = new int[points.length];
    for (int k = 0; k < points.length; k++) {
      columns[k] = order.place[points[k]];
      rightSide[2 * columns[k]] += slopes[2 * k];
      rightSide[2 * columns[k] + 1] += slopes[2 * k + 1];
    }
    return matrix.inverseForm(rightSide, columns);
  }
}
