package org.floppynet.vision.specimen;

import ij.process.ByteProcessor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.floppynet.geometry.Vec2;

/** The borders between a mask's set and empty cells. Cells that touch at a corner hang together. */
final class MaskContours {
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  private MaskContours() {}

  /**
   * Each border as the middles of its cells' sides. The material lies towards {@link Vec2#normal}
   * of the way along it.
   */
  static List<List<Vec2>> of(ByteProcessor mask) {
    int width = mask.getWidth();
    byte[] cells = (byte[]) mask.getPixels();
    BitSet topSeen = new BitSet(cells.length);
    List<List<Vec2>> borders = new ArrayList<>();
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] != 0 && (i < width || cells[i - width] == 0) && !topSeen.get(i)) {
        borders.add(follow(mask, i % width, i / width, topSeen));
      }
    }
    return borders;
  }

  /** Starts along the top of a cell. Side 0 is a cell's top, 1 its right, and so on. */
  private static List<Vec2> follow(ByteProcessor mask, int startX, int startY, BitSet topSeen) {
    List<Vec2> border = new ArrayList<>();
    int x = startX;
    int y = startY;
    int side = 0;
    do {
      int out = (side + 3) % 4;
      if (side == 0) {
        topSeen.set(y * mask.getWidth() + x);
      }
      border.add(new Vec2(x + 0.5 + STEP_X[out] / 2.0, y + 0.5 + STEP_Y[out] / 2.0));
      int aheadX = x + STEP_X[side];
      int aheadY = y + STEP_Y[side];
      if (mask.getPixel(aheadX + STEP_X[out], aheadY + STEP_Y[out]) != 0) {
        x = aheadX + STEP_X[out];
        y = aheadY + STEP_Y[out];
        side = out;
      } else if (mask.getPixel(aheadX, aheadY) != 0) {
        x = aheadX;
        y = aheadY;
      } else {
        side = (side + 1) % 4;
      }
    } while (x != startX || y != startY || side != 0);
    return border;
  }
}
