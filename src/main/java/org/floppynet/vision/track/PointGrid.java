package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Points, numbered as they are added, in square cells for finding those near a place. */
final class PointGrid {
  /** Odd and large, so that neighbouring cells have different hash codes. */
  private static final long ROW_STRIDE = 1_000_003;

  private final double cellSize;
  private final List<Vec> points = new ArrayList<>();
  private final Map<Long, List<Integer>> cells = new HashMap<>();

  PointGrid(double cellSize) {
    this.cellSize = cellSize;
  }

  static PointGrid of(Vec[] points, double cellSize) {
    PointGrid grid = new PointGrid(cellSize);
    for (Vec point : points) {
      grid.add(point);
    }
    return grid;
  }

  void add(Vec point) {
    long key = cell(point.y) * ROW_STRIDE + cell(point.x);
    cells.computeIfAbsent(key, k -> new ArrayList<>()).add(points.size());
    points.add(point);
  }

  Vec get(int index) {
    return points.get(index);
  }

  int size() {
    return points.size();
  }

  /** The numbers of the points within a radius, in an order that depends on the points alone. */
  List<Integer> near(Vec centre, double radius) {
    List<Integer> found = new ArrayList<>();
    for (long row = cell(centre.y - radius); row <= cell(centre.y + radius); row++) {
      for (long column = cell(centre.x - radius); column <= cell(centre.x + radius); column++) {
        List<Integer> members = cells.get(row * ROW_STRIDE + column);
        for (int i = 0; members != null && i < members.size(); i++) {
          if (points.get(members.get(i)).distance(centre) <= radius) {
            found.add(members.get(i));
          }
        }
      }
    }
    return found;
  }

  private long cell(double coordinate) {
    return (long) Math.floor(coordinate / cellSize);
  }
}
