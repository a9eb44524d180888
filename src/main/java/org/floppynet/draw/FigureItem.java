package org.floppynet.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** One entry of a figure's display list, before any style. Its points are in pixels. Immutable. */
final class FigureItem {
  /** What the points mean. The order is stored, so add at the end. */
  enum Kind {
    /** A line with a dark edge. */
    LINK,
    /** A line without one. */
    LINE,
    /** A symbol's centre. */
    SYMBOL,
    /** The centre of a ring around a place to check. */
    DOUBT,
    /** Rings with a pair of NaN after each. The size is their opacity, and they get a border. */
    BODY,
    /** Such rings, without a border. */
    AREA,
    /** Tails and tips in turn. */
    ARROWS,
    /** Three corners to a triangle, each as x, y and a value on the scale of the colour. */
    TRIANGLES,
    /** The centre of a text. */
    LABEL,
    /** The same for a node's id, which is shown only on request. */
    NODE_ID
  }

  final Kind kind;
  final float[] points;
  final Color color;

  /** Beside the figure's line width. */
  final float size;

  final Symbol symbol;
  final String text;

  FigureItem(Kind kind, float[] points, Color color, double size, Symbol symbol, String text) {
    this.kind = kind;
    this.points = points;
    this.color = color;
    this.size = (float) size;
    this.symbol = symbol;
    this.text = text;
  }

  FigureItem(Kind kind, float[] points, Color color, double size) {
    this(kind, points, color, size, Symbol.DOT, "");
  }

  static float[] point(Point2D at) {
    return new float[] {(float) at.getX(), (float) at.getY()};
  }

  /** A course that looks straight keeps only its ends. */
  static float[] line(Polyline course) {
    int count = LineRois.isStraight(course) ? 2 : course.size();
    float[] points = new float[2 * count];
    for (int k = 0; k < count; k++) {
      Vec2 point = course.point(k == count - 1 ? course.size() - 1 : k);
      points[2 * k] = (float) point.x;
      points[2 * k + 1] = (float) point.y;
    }
    return points;
  }

  static float[] rings(List<Polyline> rings) {
    float[] points = new float[2 * rings.stream().mapToInt(ring -> ring.size() + 1).sum()];
    Arrays.fill(points, Float.NaN);
    int next = 0;
    for (Polyline ring : rings) {
      for (int k = 0; k < ring.size(); k++) {
        points[next++] = (float) ring.point(k).x;
        points[next++] = (float) ring.point(k).y;
      }
      next += 2;
    }
    return points;
  }

  /** The line or the rings through some points. */
  static Shape shape(float[] points) {
    if (points.length == 4) {
      return new Line2D.Float(points[0], points[1], points[2], points[3]);
    }
    Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD, points.length / 2);
    boolean open = false;
    for (int i = 0; i < points.length; i += 2) {
      boolean ends = Float.isNaN(points[i]);
      if (ends && open) {
        path.closePath();
      } else if (open) {
        path.lineTo(points[i], points[i + 1]);
      } else if (!ends) {
        path.moveTo(points[i], points[i + 1]);
      }
      open = !ends;
    }
    return path;
  }

  /** How many numbers each point takes. */
  int stride() {
    return kind == Kind.TRIANGLES ? 3 : 2;
  }

  Point2D point(int k) {
    return new Point2D.Double(points[stride() * k], points[stride() * k + 1]);
  }

  /** The middle of a line, or of the box around a body. */
  Point2D middle() {
    if (kind == Kind.BODY) {
      Rectangle2D box = shape(points).getBounds2D();
      return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }
    int last = points.length / 2 - 1;
    Point2D before = point(last / 2);
    Point2D after = point((last + 1) / 2);
    return new Point2D.Double(
        (before.getX() + after.getX()) / 2, (before.getY() + after.getY()) / 2);
  }
}
