package org.floppynet.vision.image;

import ij.process.ByteProcessor;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.floppynet.common.Internal;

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
