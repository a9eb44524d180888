package org.floppynet.vision.extract.body;

import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** The place of a ring or a hub among struts, in pixels. */
final class BodyRegion {
  /** Its outer border, and for a ring that of its hole. */
  final List<Polyline> outline;

  final Vec2 centre;

  /** That of a ring's wall, or of a hub's struts. */
  final double width;

  /** Joints this far outside its border still belong to it. */
  private final double margin;

  private final Polyline border;
  private final double reach;

  BodyRegion(List<Polyline> outline, double width, double margin) {
    this.outline = outline;
    this.width = width;
    this.margin = margin;
    border = Polygons.closed(outline.get(0));
    centre = Polygons.centre(outline.get(0));
    reach =
        margin
            + IntStream.range(0, border.size())
                .mapToDouble(k -> border.point(k).distance(centre))
                .max()
                .orElse(0);
  }

  boolean isRing() {
    return outline.size() > 1;
  }

  boolean covers(Vec2 point) {
    return point.distance(centre) <= reach
        && (Polygons.contains(border, point) || border.distanceTo(point) <= margin);
  }
}
