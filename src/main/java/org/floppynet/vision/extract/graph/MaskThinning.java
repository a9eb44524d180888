package org.floppynet.vision.extract.graph;

import java.util.Arrays;

/**
 * Thins a mask to lines one cell wide, by Rosenfeld's method: from each of the four sides in turn,
 * it peels the cells whose loss changes no connection and shortens no line. Only the cells on the
 * border are looked at.
 */
final class MaskThinning {
  /** By the pattern of its eight neighbours, whether a cell may go. */
  private static final boolean[] SPARE = new boolean[256];

  /** Opposite sides follow each other, which keeps a line in the middle. */
  private static final int[] SIDES = {0, 4, 2, 6};

  private static final byte LISTED = 2;

  static {
    for (int pattern = 0; pattern < SPARE.length; pattern++) {
      // Yokoi's number: how many separate groups of neighbours the cell joins.
      int empty = ~(pattern | pattern << 8);
      int groups = 0;
      for (int k = 0; k < 8; k += 2) {
        groups += (empty >> k & 1) == 1 && (empty >> k & 7) != 7 ? 1 : 0;
      }
      SPARE[pattern] = groups == 1 && Integer.bitCount(pattern) > 1;
    }
  }

  private final byte[] cells;
  private final int[] around;
  private int[] border = new int[1024];
  private int count;

  private MaskThinning(byte[] cells, int width) {
    this.cells = cells;
    around = new int[] {1, width + 1, width, width - 1, -1, -width - 1, -width, 1 - width};
  }

  /** In place. Set cells are 255, and the outermost rows and columns must be empty. */
  static void apply(byte[] cells, int width) {
    MaskThinning thinning = new MaskThinning(cells, width);
    for (int i = width; i < cells.length - width; i++) {
      if (cells[i] != 0
          && (cells[i - 1] == 0
              || cells[i + 1] == 0
              || cells[i - width] == 0
              || cells[i + width] == 0)) {
        thinning.list(i);
      }
    }
    for (int side = 0, idle = 0; idle < SIDES.length; side++) {
      idle = thinning.peel(SIDES[side % SIDES.length]) ? 0 : idle + 1;
    }
    for (int k = 0; k < thinning.count; k++) {
      cells[thinning.border[k]] = (byte) 255;
    }
  }

  private void list(int cell) {
    if (count == border.length) {
      border = Arrays.copyOf(border, 2 * count);
    }
    border[count++] = cell;
    cells[cell] = LISTED;
  }

  private boolean peel(int side) {
    int[] peeled = new int[count];
    int gone = 0;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int cell = border[k];
      if (cells[cell + around[side]] == 0 && SPARE[pattern(cell)]) {
        peeled[gone++] = cell;
      } else {
        border[kept++] = cell;
      }
    }
    count = kept;
    for (int k = 0; k < gone; k++) {
      cells[peeled[k]] = 0;
    }
    for (int k = 0; k < gone; k++) {
      for (int next = 0; next < 8; next += 2) {
        if (cells[peeled[k] + around[next]] < 0) {
          list(peeled[k] + around[next]);
        }
      }
    }
    return gone > 0;
  }

  private int pattern(int cell) {
    int pattern = 0;
    for (int k = 0; k < 8; k++) {
      pattern |= cells[cell + around[k]] == 0 ? 0 : 1 << k;
    }
    return pattern;
  }
}
