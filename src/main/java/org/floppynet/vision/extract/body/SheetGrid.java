package org.floppynet.vision.extract.body;

import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;
import org.floppynet.vision.specimen.PictureArea;

/** The selected part of a picture in square cells. */
final class SheetGrid {
  /** The side of a cell, in pixels. */
  final double cell;

  final int columns;
  final int rows;
  private final PictureArea area;

  SheetGrid(PictureArea area, double cell) {
    this.area = area;
    this.cell = cell;
    columns = area.columns(cell);
    rows = area.rows(cell);
  }

  GreyImage read(GreyRows grey) {
    return grey.resample(area.box, columns, rows, 1);
  }

  Vec2 toPicture(Vec2 point) {
    return new Vec2(
        area.box.x + point.x * area.box.width / columns,
        area.box.y + point.y * area.box.height / rows);
  }

  Vec2 fromPicture(Vec2 pixel) {
    return new Vec2(
        (pixel.x - area.box.x) * columns / area.box.width,
        (pixel.y - area.box.y) * rows / area.box.height);
  }

  /** Whether a cell is selected. Those along the border are not, so each has all its neighbours. */
  boolean contains(int x, int y) {
    return x > 0
        && y > 0
        && x < columns - 1
        && y < rows - 1
        && area.contains(
            area.box.x + (x + 0.5) * area.box.width / columns,
            area.box.y + (y + 0.5) * area.box.height / rows);
  }

  /** The index of the cell at a point, or of the nearest one. */
  int indexOf(Vec2 point) {
    return ((int) Numbers.clamp(point.y, 0, rows - 1)) * columns
        + (int) Numbers.clamp(point.x, 0, columns - 1);
  }
}
