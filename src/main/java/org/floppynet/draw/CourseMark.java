package org.floppynet.draw;

import ij.gui.Roi;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** A stroked line that may curve, such as a link. */
final class CourseMark implements Mark {
  private final Polyline course;
  private final Color color;
  private final double width;

  private CourseMark(Polyline course, Color color, double width) {
    this.course = course;
    this.color = color;
    this.width = width;
  }

  static Mark of(Polyline course, Color color, double width) {
    Shape shape = shape(course);
    return shape instanceof Line2D
        ? ShapeMark.stroked(shape, color, width)
        : new CourseMark(course, color, width);
  }

  static Shape shape(Polyline course) {
    Vec2 first = course.point(0);
    Vec2 last = course.point(course.size() - 1);
    if (LineRois.isStraight(course)) {
      return new Line2D.Double(first.x, first.y, last.x, last.y);
    }
    Path2D path = new Path2D.Double();
    path.moveTo(first.x, first.y);
    for (int k = 1; k < course.size(); k++) {
      path.lineTo(course.point(k).x, course.point(k).y);
    }
    return path;
  }

  @Override
  public Roi toRoi() {
    Roi roi = LineRois.along(course);
    roi.setStrokeColor(color);
    roi.setStrokeWidth(width);
    return roi;
  }

  @Override
  public void paint(Graphics2D graphics) {
    ShapeMark.stroked(shape(course), color, width).paint(graphics);
  }
}
