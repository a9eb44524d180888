package org.floppynet.vision.extract;

/**
 * The grid on which the work is done: the area in square cells, struts bright, turned and mirrored
 * into a pose that depends on its content alone. So a turned picture gives the same network.
 */
final class Frame {
  /** The side of a cell, in pixels. */
  final double cell;

  final Plane plane;

  private final Area area;
  private final int columns;
  private final int rows;
  private final boolean mirrorX;
  private final boolean mirrorY;
  private final boolean transposed;

  Frame(Channel channel, Area area, double cell) {
    this.area = area;
    this.cell = cell;
    Plane upright = area.resample(channel, cell);
    columns = upright.width;
    rows = upright.height;
    Vec lean = lean(upright);
    mirrorX = lean.x < 0;
    mirrorY = lean.y < 0;
    transposed = Math.abs(lean.x) < Math.abs(lean.y);
    Plane mirrored = new Plane(columns, rows);
    for (int y = 0; y < rows; y++) {
      int from = (mirrorY ? rows - 1 - y : y) * columns;
      for (int x = 0; x < columns; x++) {
        mirrored.values[y * columns + x] = upright.values[from + (mirrorX ? columns - 1 - x : x)];
      }
    }
    plane = transposed ? mirrored.transposed() : mirrored;
  }

  /** The first moment of brightness about the centre. */
  private static Vec lean(Plane plane) {
    double alongX = 0;
    double alongY = 0;
    for (int y = 0, i = 0; y < plane.height; y++) {
      for (int x = 0; x < plane.width; x++, i++) {
        alongX += (x - (plane.width - 1) / 2.0) * plane.values[i];
        alongY += (y - (plane.height - 1) / 2.0) * plane.values[i];
      }
    }
    return new Vec(alongX, alongY);
  }

  Vec toPicture(Vec point) {
    double x = ((transposed ? point.y : point.x) + 0.5) / columns;
    double y = ((transposed ? point.x : point.y) + 0.5) / rows;
    return new Vec(
        area.box.x + (mirrorX ? 1 - x : x) * area.box.width,
        area.box.y + (mirrorY ? 1 - y : y) * area.box.height);
  }

  boolean contains(Vec point) {
    Vec pixel = toPicture(point);
    return area.contains(pixel.x, pixel.y);
  }

  /** Whether the cell with this index is selected. */
  boolean contains(int index) {
    if (area.isRectangle()) {
      return true;
    }
    int row = index / plane.width;
    return contains(new Vec(index - row * plane.width, row));
  }

  boolean isNearEdge(Vec point, double distance) {
    return !(contains(new Vec(point.x - distance, point.y))
        && contains(new Vec(point.x + distance, point.y))
        && contains(new Vec(point.x, point.y - distance))
        && contains(new Vec(point.x, point.y + distance)));
  }

  /** How far a ray runs before it leaves the area; infinite if further than {@code most}. */
  double distanceToEdge(Vec from, Vec direction, double most) {
    double step = 0.25;
    for (int k = 1; k * step <= most; k++) {
      if (!contains(from.plus(k * step, direction))) {
        return (k - 1) * step;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
