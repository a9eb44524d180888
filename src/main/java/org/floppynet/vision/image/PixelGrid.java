package org.floppynet.vision.image;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;

/** From points to the pixels that hold them. */
@Internal
public final class PixelGrid {
  private PixelGrid() {}

  public static int column(Vec2 point) {
    return (int) Math.floor(point.x);
  }

  public static int row(Vec2 point) {
    return (int) Math.floor(point.y);
  }

  /** Points at most one pixel apart, from one end to the other. */
  public static List<Vec2> line(Vec2 from, Vec2 to) {
    int steps = (int) from.distance(to) + 1;
    List<Vec2> line = new ArrayList<>(steps + 1);
    for (int k = 0; k <= steps; k++) {
      line.add(from.towards(to, k / (double) steps));
    }
    return line;
  }
}
