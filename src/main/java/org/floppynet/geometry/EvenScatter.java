package org.floppynet.geometry;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Internal;

/** Points that cover a box evenly. The golden ratio keeps them out of step with any lattice. */
@Internal
public final class EvenScatter {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private EvenScatter() {}

  public static List<Vec2> over(Rectangle2D box, int count) {
    List<Vec2> points = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      points.add(
          new Vec2(
              box.getX() + box.getWidth() * (k * GOLDEN % 1),
              box.getY() + box.getHeight() * (k + 0.5) / count));
    }
    return points;
  }
}
