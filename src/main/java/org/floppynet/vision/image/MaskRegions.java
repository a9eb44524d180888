package org.floppynet.vision.image;

import ij.process.ByteProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;

/** The four-connected regions of a mask, found by filling runs along its rows. */
@Internal
public final class MaskRegions {
  private final byte[] open;
  private final int width;
  private final byte value;
  private int[] cells = new int[1024];
  private int size;

  private MaskRegions(ByteProcessor mask, byte value) {
    open = (byte[]) mask.getPixelsCopy();
    width = mask.getWidth();
    this.value = value;
  }

  /**
   * Hands over each region of this value: an array that starts with its cells, and their number.
   */
  public static void forEach(ByteProcessor mask, byte value, ObjIntConsumer<int[]> visitor) {
    MaskRegions regions = new MaskRegions(mask, value);
    for (int start = 0; start < regions.open.length; start++) {
      if (regions.open[start] == value) {
        regions.fill(start);
        visitor.accept(regions.cells, regions.size);
      }
    }
  }

  /** The box around a region's cells in a mask of this width. */
  public static Rectangle box(int[] cells, int size, int width) {
    Rectangle box = new Rectangle(cells[0] % width, cells[0] / width, 0, 0);
    for (int k = 1; k < size; k++) {
      box.add(cells[k] % width, cells[k] / width);
    }
    box.setSize(box.width + 1, box.height + 1);
    return box;
  }

  /** The longer side of that box. */
  public static int extent(int[] cells, int size, int width) {
    Rectangle box = box(cells, size, width);
    return Math.max(box.width, box.height);
  }

  /** The mean position of the cells. */
  public static Vec2 centre(int[] cells, int size, int width) {
    Vec2 centre = Vec2.ZERO;
    for (int k = 0; k < size; k++) {
      int row = cells[k] / width;
      centre = centre.plus(1.0 / size, new Vec2(cells[k] % width + 0.5, row + 0.5));
    }
    return centre;
  }

  private void fill(int start) {
    size = 0;
    takeRun(start);
    for (int k = 0; k < size; k++) {
      int i = cells[k];
      if (i >= width && open[i - width] == value) {
        takeRun(i - width);
      }
      if (i + width < open.length && open[i + width] == value) {
        takeRun(i + width);
      }
    }
  }

  private void takeRun(int inside) {
    int rowStart = inside - inside % width;
    int i = inside;
    while (i > rowStart && open[i - 1] == value) {
      i--;
    }
    if (size + width > cells.length) {
      cells = Arrays.copyOf(cells, Math.min(open.length + width, 2 * (size + width)));
    }
    for (; i < rowStart + width && open[i] == value; i++) {
      open[i] = (byte) ~value;
      cells[size++] = i;
    }
  }
}
