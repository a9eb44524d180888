package org.floppynet.draw;

import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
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
    if (shape instanceof Line2D) {
      Line2D line = (Line2D) shape;
      return LineRois.along(
          new Polyline(new Vec2(line.getX1(), line.getY1()), new Vec2(line.getX2(), line.getY2())));
    }
    Rectangle2D box = shape.getBounds2D();
    if (shape instanceof Ellipse2D) {
      return new OvalRoi(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }
    // A rectangle ROI is rounded to screen pixels, which eats the thin edge of a small square.
    return new ShapeRoi(new Path2D.Double(shape));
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
}
