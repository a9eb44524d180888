package org.floppynet.generate;

import java.util.Random;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/**
 * The recipe for a diluted triangular lattice with links of length 1. Immutable.
 *
 * <p>Rows run along x, and every second row is shifted by half a link. Node {@code row * columns +
 * column} stays even when it loses all its links, so that links can be added back. The paper's
 * rigidification starts from {@code Lattice.of(7, 7).withShare(0.2)}: 24 of 120 links.
 */
public final class Lattice {
  /** Beyond this shift along each axis, in links, a triangle could fold over. */
  public static final double MAX_JITTER = 0.25;

  private static final int MAX_NODES = 1_000_000;
  private static final double ROW_SPACING = Math.sqrt(3) / 2;

  /** The nodes that are fixed. */
  public enum Fixed {
    TOP_BOTTOM,
    LEFT_RIGHT,
    OUTLINE,
    BOTTOM,
    NONE
  }

  private final int columns;
  private final int rows;
  private final int links;
  private final double jitter;
  private final Fixed fixed;

  private Lattice(int columns, int rows, int links, double jitter, Fixed fixed) {
    this.columns = columns;
    this.rows = rows;
    this.links = links;
    this.jitter = jitter;
    this.fixed = fixed;
  }

  /** A full, regular lattice whose top and bottom rows are fixed. */
  public static Lattice of(int columns, int rows) {
    if (columns < 2 || rows < 2 || (long) columns * rows > MAX_NODES) {
      throw new InputException(
          "A lattice of "
              + columns
              + " x "
              + rows
              + " nodes cannot be made."
              + " Give at least 2 columns and 2 rows, and at most a million nodes.");
    }
    return new Lattice(columns, rows, fullLinkCount(columns, rows), 0, Fixed.TOP_BOTTOM);
  }

  /**
   * Keeps this share of the links, from 0 to 1. With one seed, a larger share keeps all links of a
   * smaller one.
   */
  public Lattice withShare(double share) {
    return new Lattice(
        columns, rows, RandomChoices.countOf(share, fullLinkCount(columns, rows)), jitter, fixed);
  }

  /**
   * Shifts each node along each axis by up to this share of a link, so that no line is straight.
   */
  public Lattice withJitter(double shift) {
    if (!(shift >= 0 && shift <= MAX_JITTER)) {
      throw new InputException(
          "A jitter of "
              + Numbers.brief(shift)
              + " is out of range. Give one from 0 to "
              + MAX_JITTER
              + " links.");
    }
    return new Lattice(columns, rows, links, shift, fixed);
  }

  /** A copy that fixes these nodes. */
  public Lattice withFixed(Fixed nodes) {
    return new Lattice(columns, rows, links, jitter, nodes);
  }

  /** Builds the lattice in linear time. Which links are kept does not depend on the jitter. */
  public Network generate(long seed) {
    Random random = RandomChoices.random(seed);
    int[] order = RandomChoices.permutation(fullLinkCount(columns, rows), random);
    NetworkBuilder lattice = Network.builder(2);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        lattice.addNode(
            isFixed(column, row),
            column + 0.5 * (row % 2) + jitter * (2 * random.nextDouble() - 1),
            row * ROW_SPACING + jitter * (2 * random.nextDouble() - 1));
      }
    }
    int candidate = 0;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int belowRight = column + row % 2;
        int[][] neighbours = {{column + 1, row}, {belowRight - 1, row + 1}, {belowRight, row + 1}};
        for (int[] other : neighbours) {
          boolean inside = other[0] >= 0 && other[0] < columns && other[1] < rows;
          if (inside && order[candidate++] < links) {
            lattice.addLink(row * columns + column, other[1] * columns + other[0]);
          }
        }
      }
    }
    return lattice.build();
  }

  private boolean isFixed(int column, int row) {
    boolean endRow = row == 0 || row == rows - 1;
    boolean endColumn = column == 0 || column == columns - 1;
    switch (fixed) {
      case TOP_BOTTOM:
        return endRow;
      case LEFT_RIGHT:
        return endColumn;
      case OUTLINE:
        return endRow || endColumn;
      case BOTTOM:
        return row == rows - 1;
      default:
        return false;
    }
  }

  private static int fullLinkCount(int columns, int rows) {
    return rows * (columns - 1) + (rows - 1) * (2 * columns - 1);
  }
}
