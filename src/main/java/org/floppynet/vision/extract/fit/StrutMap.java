package org.floppynet.vision.extract.fit;

import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.image.PixelGrid;
import org.jspecify.annotations.Nullable;

/** Which straight strut passes within about a cell of a point. */
final class StrutMap {
  private final int width;
  private final int height;
  private final @Nullable DraftStrut[] cells;

  StrutMap(int width, int height) {
    this.width = width;
    this.height = height;
    cells = new DraftStrut[width * height];
  }

  void add(DraftStrut strut) {
    for (Vec2 point : PixelGrid.line(strut.from.at, strut.to.at)) {
      for (int y = Math.max(0, PixelGrid.row(point) - 1);
          y <= Math.min(height - 1, PixelGrid.row(point) + 1);
          y++) {
        for (int x = Math.max(0, PixelGrid.column(point) - 1);
            x <= Math.min(width - 1, PixelGrid.column(point) + 1);
            x++) {
          cells[y * width + x] = strut;
        }
      }
    }
  }

  /** The strut at a point, or else one within {@code reach} of it on either side. */
  @Nullable DraftStrut near(Vec2 point, Vec2 across, double reach) {
    DraftStrut found = at(point);
    found = found != null ? found : at(point.plus(reach, across));
    return found != null ? found : at(point.plus(-reach, across));
  }

  private @Nullable DraftStrut at(Vec2 point) {
    int x = PixelGrid.column(point);
    int y = PixelGrid.row(point);
    DraftStrut strut = x >= 0 && y >= 0 && x < width && y < height ? cells[y * width + x] : null;
    return strut == null || strut.removed ? null : strut;
  }
}
