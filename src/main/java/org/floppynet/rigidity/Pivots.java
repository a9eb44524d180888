package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps the vectors that a decomposition drops, in order. */
final class Pivots {
  private final List<int[]> coordinates = new ArrayList<>();
  private final List<double[]> entries = new ArrayList<>();
  private final IntList openCoordinates = new IntList();
  private double[] openEntries = new double[16 * Shadowed.WIDTH];

  /** Adds a {@link Shadowed} entry to the vector that is being dropped. */
  void add(int coordinate, double[] numbers, int at) {
    int used = openCoordinates.size() * Shadowed.WIDTH;
    if (used == openEntries.length) {
      openEntries = Arrays.copyOf(openEntries, 2 * used);
    }
    if (!Shadowed.isZero(numbers, at)) {
      Shadowed.copy(numbers, at, openEntries, used);
      openCoordinates.add(coordinate);
    }
  }

  void endVector() {
    coordinates.add(openCoordinates.toArray());
    entries.add(Arrays.copyOf(openEntries, openCoordinates.size() * Shadowed.WIDTH));
    openCoordinates.clear();
  }

  int[] coordinates(int step) {
    return coordinates.get(step);
  }

  double[] entries(int step) {
    return entries.get(step);
  }
}
