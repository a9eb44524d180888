package org.floppynet.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.floppynet.common.Internal;

/** Points, numbered as they are added, in square cells for finding those near a place. */
@Internal
public final class PointGrid {
  /** Odd and large, so that neighbouring cells have different hash codes. */
  private static final long ROW_STRIDE = 1_000_003;

  private final double cellSize;
  private final List<Vec2> points = new ArrayList<>();
  private final Map<Long, List<Integer>> cells = new HashMap<>();

  public PointGrid(double cellSize) {
    this.cellSize = cellSize;
  }

  public static PointGrid of(Vec2[] points, double cellSize) {
    PointGrid grid = new PointGrid(cellSize);
    for (Vec2 point : points) {
      grid.add(point);
    }
    return grid;
  }

  public void add(Vec2 point) {
    long key = cell(point.y) * ROW_STRIDE + cell(point.x);
    cells.computeIfAbsent(key, k -> new ArrayList<>()).add(points.size());
    points.add(point);
  }

  public Vec2 get(int index) {
    return points.get(index);
  }

  public int size() {
    return points.size();
  }

  /** The numbers of the points within a radius, in an order that depends on the points alone. */
  public List<Integer> near(Vec2 centre, double radius) {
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
