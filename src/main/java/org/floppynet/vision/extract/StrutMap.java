package org.floppynet.vision.extract;

import org.jspecify.annotations.Nullable;

/** Which straight strut passes within about a cell of a point. */
final class StrutMap {
  private final int width;
  private final int height;
  private final @Nullable Strut[] cells;

  StrutMap(int width, int height) {
    this.width = width;
    this.height = height;
    cells = new Strut[width * height];
  }

  void add(Strut strut) {
    for (Vec point : strut.from.at.lineTo(strut.to.at)) {
      for (int y = Math.max(0, point.row() - 1); y <= Math.min(height - 1, point.row() + 1); y++) {
        for (int x = Math.max(0, point.column() - 1);
            x <= Math.min(width - 1, point.column() + 1);
            x++) {
          cells[y * width + x] = strut;
        }
      }
    }
  }

  /** The strut at a point, or else one within {@code reach} of it on either side. */
  @Nullable Strut near(Vec point, Vec across, double reach) {
    Strut found = at(point);
    found = found != null ? found : at(point.plus(reach, across));
    return found != null ? found : at(point.plus(-reach, across));
  }

  private @Nullable Strut at(Vec point) {
    int x = point.column();
    int y = point.row();
    Strut strut = x >= 0 && y >= 0 && x < width && y < height ? cells[y * width + x] : null;
    return strut == null || strut.removed ? null : strut;
  }
}
