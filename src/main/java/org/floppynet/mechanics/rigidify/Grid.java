package org.floppynet.mechanics.rigidify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbered points in square or cubic cells, for finding those near a place. */
final class Grid {
  private static final long STRIDE = 1L << 21;

  private final Map<Long, List<Integer>> cells = new HashMap<>();
  private final double side;

  Grid(double side) {
    this.side = side;
  }

  void add(int item, double[] position) {
    cells.computeIfAbsent(key(position), key -> new ArrayList<>()).add(item);
  }

  /** All points within one cell's side of a place, and some beyond. */
  List<Integer> around(double[] position) {
    List<Integer> found = new ArrayList<>();
    long centre = key(position);
    int cellCount = position.length == 2 ? 9 : 27;
    for (int cell = 0; cell < cellCount; cell++) {
      long key = centre + (cell % 3 - 1) + (cell / 3 % 3 - 1) * STRIDE;
      key += position.length == 2 ? 0 : (cell / 9 - 1) * STRIDE * STRIDE;
      found.addAll(cells.getOrDefault(key, Collections.emptyList()));
    }
    return found;
  }

  private long key(double[] position) {
    long key = 0;
    for (double coordinate : position) {
      key = key * STRIDE + (long) Math.floor(coordinate / side);
    }
    return key;
  }
}
