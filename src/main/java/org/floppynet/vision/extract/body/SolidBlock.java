package org.floppynet.vision.extract.body;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** A piece of material between its necks. Sizes are in cells. */
final class SolidBlock {
  /** By about this much, the middle of the deepest cell misses the deepest point. */
  private static final double OFF_CENTRE = 0.3;

  /** The deepest comes first. */
  final int[] cells;

  /** Of the largest circle that fits in. */
  final double radius;

  final Vec2 centre;
  final List<BlockNeck> necks = new ArrayList<>();

  SolidBlock(int[] cells, GreyImage depth) {
    this.cells = cells;
    radius = depth.values[cells[0]] + OFF_CENTRE;
    centre = depth.centreOf(cells[0]);
  }

  /** Its area over that of the circle: 1.3 for a square, 1.7 for a triangle. */
  double sprawl() {
    return cells.length / (Math.PI * radius * radius);
  }
}
