package org.floppynet.numeric;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;

/**
 * An order of the free nodes that keeps the Cholesky factor sparse, and that factor's pattern.
 *
 * <p>Minimum degree on the explicit elimination graph. It costs about as much as two
 * factorisations.
 */
@Internal
public final class EliminationOrder {
  /** Memory that a block of the factor takes, with its indices, in the worst case. */
  private static final int BYTES_PER_BLOCK = 120;

  private static final int NODES_PER_REPORT = 256;

  /** Each node's place in the order. Fixed nodes come last. */
  public final int[] place;

  public final int freeCount;

  /** Where each column starts in {@link #rows}. Its first entry is the diagonal. */
  final int[] columnStart;

  /** The row of each block, ascending within a column. */
  final int[] rows;

  /** Orders nodes 0 to count - 1. A node's neighbours may repeat, but it is not among them. */
  public EliminationOrder(
      int count, IntPredicate isFixed, IntFunction<int[]> neighbours, Progress progress) {
    Graph graph = new Graph(count, isFixed, neighbours);
    freeCount = graph.remaining;
    place = new int[count];
    int[][] columns = new int[freeCount][];
    columnStart = new int[freeCount + 1];
    long room = Math.min(Runtime.getRuntime().maxMemory(), Integer.MAX_VALUE * 8L);
    for (int column = 0; column < freeCount; column++) {
      columns[column] = graph.eliminateNext();
      place[columns[column][0]] = column;
      columnStart[column + 1] = columnStart[column] + columns[column].length;
      if ((long) columnStart[column + 1] * BYTES_PER_BLOCK > room) {
        throw new InputException(
            "This network is too large for the memory that Java has. Raise it (Edit >"
                + " Options > Memory & Threads, or java -Xmx), or take a part.");
      }
      if (column % NODES_PER_REPORT == 0) {
        progress.report(0);
      }
    }
    int next = freeCount;
    for (int node = 0; node < place.length; node++) {
      if (isFixed.test(node)) {
        place[node] = next++;
      }
    }
    rows = new int[columnStart[freeCount]];
    for (int column = 0; column < freeCount; column++) {
      int at = columnStart[column];
      for (int node : columns[column]) {
        rows[at++] = place[node];
      }
      Arrays.sort(rows, columnStart[column], at);
    }
  }

  /**
   * The index of the block at two places, with {@code row >= column}. Blocks of fixed nodes all
   * share a spare one past the end, so that assembly needs no branches.
   */
  public int block(int row, int column) {
    return row >= freeCount
        ? rows.length
        : Arrays.binarySearch(rows, columnStart[column], columnStart[column + 1], row);
  }

  /** The nodes that are still to be eliminated, in one doubly linked list for each degree. */
  private static final class Graph {
    private final int[][] neighbours;
    private final int[] degree;
    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] seen;
    private int stamp;
    private int lowest;
    private int remaining;

    Graph(int count, IntPredicate isFixed, IntFunction<int[]> neighboursOf) {
      neighbours = new int[count][];
      degree = new int[count];
      first = new int[count + 1];
      next = new int[count];
      previous = new int[count];
      seen = new int[count];
      Arrays.fill(first, -1);
      for (int node = 0; node < count; node++) {
        if (!isFixed.test(node)) {
          collectNeighbours(node, neighboursOf.apply(node), isFixed);
          enlist(node);
          remaining++;
        }
      }
    }

    private void collectNeighbours(int node, int[] others, IntPredicate isFixed) {
      neighbours[node] = new int[2 * others.length];
      stamp++;
      for (int other : others) {
        if (!isFixed.test(other) && seen[other] != stamp) {
          seen[other] = stamp;
          neighbours[node][degree[node]++] = other;
        }
      }
    }

    /** Removes a node of the lowest degree, and returns it followed by its neighbours. */
    int[] eliminateNext() {
      while (first[lowest] < 0) {
        lowest++;
      }
      int node = first[lowest];
      delist(node);
      int[] column = new int[degree[node] + 1];
      column[0] = node;
      System.arraycopy(neighbours[node], 0, column, 1, degree[node]);
      for (int k = 1; k < column.length; k++) {
        delist(column[k]);
        join(column[k], column);
        enlist(column[k]);
      }
      return column;
    }

    /** Links a node to the rest of a column, and unlinks it from the column's head. */
    private void join(int node, int[] column) {
      int[] list = neighbours[node];
      int size = 0;
      seen[node] = ++stamp;
      for (int k = 0; k < degree[node]; k++) {
        if (list[k] != column[0]) {
          seen[list[k]] = stamp;
          list[size++] = list[k];
        }
      }
      for (int k = 1; k < column.length; k++) {
        if (seen[column[k]] != stamp) {
          if (size == list.length) {
            list = Arrays.copyOf(list, size + column.length);
          }
          list[size++] = column[k];
        }
      }
      neighbours[node] = list;
      degree[node] = size;
    }

    private void enlist(int node) {
      int head = first[degree[node]];
      next[node] = head;
      previous[node] = -1;
      if (head >= 0) {
        previous[head] = node;
      }
      first[degree[node]] = node;
      lowest = Math.min(lowest, degree[node]);
    }

    private void delist(int node) {
      if (previous[node] < 0) {
        first[degree[node]] = next[node];
      } else {
        next[previous[node]] = next[node];
      }
      if (next[node] >= 0) {
        previous[next[node]] = previous[node];
      }
    }
  }
}
