package org.floppynet.vision.extract;

import ij.process.ByteProcessor;
import java.util.BitSet;

/** Tells small real cells from the flaws that gloss, markers and noise leave inside a strut. */
final class Holes {
  /** A real cell reaches down to this share of the struts around it. */
  private static final double DEEP = 0.3;

  private Holes() {}

  /** Fills each hole that is smaller than a strut's width squared and also shallow, or tiny. */
  static void fillFlaws(ByteProcessor mask, Plane relief, Plane crest, double strutWidth) {
    byte[] solid = (byte[]) mask.getPixels();
    int width = mask.getWidth();
    double square = strutWidth * strutWidth;
    BitSet seen = new BitSet(solid.length);
    int[] hole = new int[solid.length];
    for (int start = 0; start < solid.length; start++) {
      if (solid[start] != 0 || seen.get(start)) {
        continue;
      }
      int size = flood(solid, width, start, seen, hole);
      boolean deep = size > square;
      for (int k = 0; k < size && !deep; k++) {
        deep = relief.values[hole[k]] < DEEP * crest.values[hole[k]];
      }
      for (int k = 0; k < size && (!deep || size < 0.05 * square + 1); k++) {
        solid[hole[k]] = Material.SOLID;
      }
    }
  }

  private static int flood(byte[] solid, int width, int start, BitSet seen, int[] hole) {
    int size = 0;
    hole[size++] = start;
    seen.set(start);
    for (int k = 0; k < size; k++) {
      int i = hole[k];
      int x = i % width;
      for (int side = 0; side < 4; side++) {
        int next =
            side == 0
                ? (x > 0 ? i - 1 : i)
                : side == 1 ? (x < width - 1 ? i + 1 : i) : side == 2 ? i - width : i + width;
        if (next >= 0 && next < solid.length && solid[next] == 0 && !seen.get(next)) {
          seen.set(next);
          hole[size++] = next;
        }
      }
    }
    return size;
  }
}
