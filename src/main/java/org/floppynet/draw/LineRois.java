package org.floppynet.draw;

import ij.gui.Line;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** Turns courses in pixels into ImageJ's line selections. */
@Internal
public final class LineRois {
  /** ImageJ draws line ROIs this much further right and down than all others. */
  private static final double OFFSET = 0.5;

  /** A course that strays less than this from its chord, in pixels, is drawn as the chord. */
  private static final double UNSEEN_BEND = 0.25;

  private LineRois() {}

  /** A straight line, or a segmented one if the course curves. */
  public static Roi along(Polyline course) {
    Polyline moved = course.mapped(point -> point.minus(new Vec2(OFFSET, OFFSET)));
    if (isStraight(course)) {
      Vec2 last = moved.point(moved.size() - 1);
      return new Line(moved.point(0).x, moved.point(0).y, last.x, last.y);
    }
    FloatPolygon points = new FloatPolygon();
    for (int k = 0; k < moved.size(); k++) {
      points.addPoint(moved.point(k).x, moved.point(k).y);
    }
    return new PolygonRoi(points, Roi.POLYLINE);
  }

  static boolean isStraight(Polyline course) {
    Vec2 last = course.point(course.size() - 1);
    return IntStream.range(1, course.size() - 1)
        .allMatch(k -> course.point(k).distanceToSegment(course.point(0), last) < UNSEEN_BEND);
  }
}
