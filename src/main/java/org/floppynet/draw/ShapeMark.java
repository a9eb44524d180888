package org.floppynet.draw;

import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** A shape that is either filled or stroked, as a ROI is in a TIFF. */
final class ShapeMark implements Mark {

  private final Shape shape;
  private final Color color;

  /** Zero for a filled shape. */
  private final float strokeWidth;

  private ShapeMark(Shape shape, Color color, double strokeWidth) {
    this.shape = shape;
    this.color = color;
    this.strokeWidth = (float) strokeWidth;
  }

  static Mark filled(Shape shape, Color color) {
    return new ShapeMark(shape, color, 0);
  }

  static Mark stroked(Shape shape, Color color, double width) {
    return new ShapeMark(shape, color, width);
  }

  @Override
  public Roi toRoi() {
    Roi roi = outline();
    if (strokeWidth > 0) {
      roi.setStrokeColor(color);
      roi.setStrokeWidth(strokeWidth);
    } else {
      roi.setFillColor(color);
    }
    return roi;
  }

  private Roi outline() {
    List<Vec2> line = strokeWidth > 0 ? openLine() : Collections.emptyList();
    if (line.size() > 1) {
      return LineRois.along(new Polyline(line));
    }
    Rectangle2D box = shape.getBounds2D();
    if (shape instanceof Ellipse2D) {
      return new OvalRoi(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }
    // A rectangle ROI is rounded to screen pixels, which eats the thin edge of a small square.
    return new ShapeRoi(new Path2D.Double(shape));
  }

  /** The shape's points if it is one open line, or else none. */
  private List<Vec2> openLine() {
    List<Vec2> points = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      if (path.currentSegment(at)
          != (points.isEmpty() ? PathIterator.SEG_MOVETO : PathIterator.SEG_LINETO)) {
        return new ArrayList<>();
      }
      points.add(new Vec2(at[0], at[1]));
    }
    return points;
  }

  @Override
  public void paint(Graphics2D graphics) {
    graphics.setColor(color);
    if (strokeWidth > 0) {
      graphics.setStroke(
          new BasicStroke(strokeWidth, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.draw(shape);
    } else {
      graphics.fill(shape);
    }
  }

  @Override
  public void writeTo(SvgText svg) {
    svg.shape(shape, color, strokeWidth);
  }
}
