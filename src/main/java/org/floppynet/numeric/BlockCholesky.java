package org.floppynet.numeric;

import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;

/**
 * A sparse symmetric matrix of node-by-node blocks that is factorised in place as L L', many times
 * over on one pattern. Left-looking; about n^1.5 operations for a planar network of n nodes.
 *
 * <p>EJML's sparse Cholesky works entry by entry and finds the pattern anew each time, which makes
 * it several times slower inside a Newton loop. Subclasses hold the unrolled block arithmetic.
 * Diagonal entries of L are stored as their reciprocals.
 */
@Internal
public abstract class BlockCholesky {
  private static final int COLUMNS_PER_REPORT = 512;

  /** Beside this, any real stiffness is lost in rounding. */
  private static final double RIGID = 1e100;

  /** The lower triangle, block by block as in {@link EliminationOrder#block}, each row by row. */
  public final double[] values;

  public final int[] columnStart;
  final int[] rows;

  /** For the column in work, where the block of each row starts in {@link #values}. */
  final int[] offsetOfRow;

  private final int blockSize;
  private final int blockArea;
  private final int[] rowStart;
  private final int[] blockInRow;
  private final int[] columnEndInRow;

  /** Whether the next block of the row has the very same rows below it, as most in a factor do. */
  private final boolean[] hasTwinInRow;

  BlockCholesky(EliminationOrder pattern, int blockSize) {
    int count = pattern.freeCount;
    this.blockSize = blockSize;
    blockArea = blockSize * blockSize;
    columnStart = pattern.columnStart;
    rows = pattern.rows;
    values = new double[(rows.length + 1) * blockArea];
    offsetOfRow = new int[count];
    rowStart = new int[count + 1];
    for (int row : rows) {
      rowStart[row + 1]++;
    }
    for (int row = 0; row < count; row++) {
      rowStart[row + 1] += rowStart[row] - 1;
    }
    blockInRow = new int[rows.length - count];
    columnEndInRow = new int[blockInRow.length];
    hasTwinInRow = new boolean[blockInRow.length];
    int[] next = rowStart.clone();
    for (int column = 0; column < count; column++) {
      boolean isParentOfLast = column > 0 && parent(column - 1) == column;
      for (int block = columnStart[column] + 1; block < columnStart[column + 1]; block++) {
        int at = next[rows[block]]++;
        blockInRow[at] = block;
        columnEndInRow[at] = columnStart[column + 1];
        // The rows of a column are among those of its parent, so as many are the same ones.
        if (isParentOfLast
            && at > rowStart[rows[block]]
            && columnEndInRow[at - 1] == columnStart[column]
            && columnEndInRow[at - 1] - blockInRow[at - 1] == columnEndInRow[at] - block) {
          hasTwinInRow[at - 1] = true;
        }
      }
    }
  }

  public static BlockCholesky of(EliminationOrder pattern, int blockSize) {
    return blockSize == 2 ? new BlockCholesky2(pattern) : new BlockCholesky3(pattern);
  }

  public final void clear() {
    Arrays.fill(values, 0);
  }

  /** Makes one entry of a free node so stiff that it does not move. Call it after assembly. */
  public final void hold(int entry) {
    values[blockArea * columnStart[entry / blockSize] + entry % blockSize * (blockSize + 1)] =
        RIGID;
  }

  /** Replaces the matrix by its factor; false, and spoilt, if it is not positive definite. */
  public final boolean factorise(Progress heartbeat) {
    for (int column = 0; column < offsetOfRow.length; column++) {
      for (int block = columnStart[column]; block < columnStart[column + 1]; block++) {
        offsetOfRow[rows[block]] = block * blockArea;
      }
      for (int k = rowStart[column]; k < rowStart[column + 1]; k++) {
        if (hasTwinInRow[k]) {
          subtractTwinProducts(blockInRow[k], columnEndInRow[k], blockInRow[k + 1]);
          k++;
        } else {
          subtractProducts(blockInRow[k], columnEndInRow[k]);
        }
      }
      if (!divideByPivot(columnStart[column], columnStart[column + 1])) {
        return false;
      }
      if (column % COLUMNS_PER_REPORT == 0) {
        heartbeat.report(0);
      }
    }
    return true;
  }

  /** Overwrites the free nodes' entries of a right-hand side with the solution. */
  public final void solve(double[] vector) {
    for (int column = 0; column < offsetOfRow.length; column++) {
      substituteForward(column, vector);
    }
    for (int column = offsetOfRow.length - 1; column >= 0; column--) {
      substituteBack(column, vector);
    }
  }

  /**
   * The product v' A^-1 v for a vector that is zero but at some nodes, and at their neighbours
   * later in the order. It visits only their paths up the elimination tree, and clears the vector
   * there.
   */
  public final double inverseForm(double[] vector, int... firstColumns) {
    int[] paths = firstColumns.clone();
    double sum = 0;
    for (int column = lowest(paths); column < offsetOfRow.length; column = lowest(paths)) {
      substituteForward(column, vector);
      for (int i = blockSize * column; i < blockSize * (column + 1); i++) {
        sum += vector[i] * vector[i];
        vector[i] = 0;
      }
      for (int k = 0; k < paths.length; k++) {
        paths[k] = paths[k] == column ? parent(column) : paths[k];
      }
    }
    return sum;
  }

  private static int lowest(int[] columns) {
    int lowest = Integer.MAX_VALUE;
    for (int column : columns) {
      lowest = Math.min(lowest, column);
    }
    return lowest;
  }

  private int parent(int column) {
    int second = columnStart[column] + 1;
    return second < columnStart[column + 1] ? rows[second] : offsetOfRow.length;
  }

  /** Subtracts each block of a range, times the first one transposed, from the column in work. */
  abstract void subtractProducts(int from, int to);

  /** The same for that range and for one with the same rows, which starts at {@code twin}. */
  void subtractTwinProducts(int from, int to, int twin) {
    subtractProducts(from, to);
    subtractProducts(twin, twin + to - from);
  }

  /** Factorises the first block of a column, if it can be, and divides the others by it. */
  abstract boolean divideByPivot(int from, int to);

  abstract void substituteForward(int column, double[] vector);

  abstract void substituteBack(int column, double[] vector);
}
