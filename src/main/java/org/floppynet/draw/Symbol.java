package org.floppynet.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The shapes of a figure, which its legend repeats. */
public enum Symbol {
  DOT,
  SQUARE,
  DIAMOND,
  RING,
  CROSS,
  LINE,
  THIN_LINE,
  ARROW;

  /** Adds this symbol to one layer, and its dark edge to another. */
  void draw(MarkLayer edges, MarkLayer cores, Point2D centre, double radius, Color color) {
    double edge = 0.22 * radius;
    if (this == DOT || this == SQUARE) {
      edges.add(shape(centre, radius + edge), Palette.INK, 0);
      cores.add(shape(centre, radius), color, 0);
    } else if (this == DIAMOND || this == ARROW) {
      edges.add(shape(centre, radius), Palette.INK, 2 * edge);
      cores.add(shape(centre, radius), color, 0);
    } else {
      double width = (this == LINE ? 0.8 : this == CROSS ? 0.45 : 0.3) * radius;
      edges.add(shape(centre, radius), Palette.INK, width + edge);
      cores.add(shape(centre, radius), color, width);
    }
  }

  private Shape shape(Point2D centre, double r) {
    double x = centre.getX();
    double y = centre.getY();
    Path2D path = new Path2D.Double();
    switch (this) {
      case DOT:
      case RING:
        return new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
      case SQUARE:
        return new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r);
      case DIAMOND:
        return AffineTransform.getRotateInstance(Math.PI / 4, x, y)
            .createTransformedShape(SQUARE.shape(centre, 0.85 * r));
      case CROSS:
        path.append(new Line2D.Double(x - r, y - r, x + r, y + r), false);
        path.append(new Line2D.Double(x - r, y + r, x + r, y - r), false);
        return path;
      case ARROW:
        return arrow(new Point2D.Double(x - 2 * r, y), new Point2D.Double(x + 2 * r, y), 0.6 * r);
      default:
        return new Line2D.Double(x - 1.6 * r, y, x + 1.6 * r, y);
    }
  }

  /** An arrow's outline. A short one shrinks as a whole, so that its tip stays true. */
  static Shape arrow(Point2D tail, Point2D tip, double shaftWidth) {
    double length = tail.distance(tip);
    double half = Math.min(shaftWidth, length / 5) / 2;
    double neck = length - 6.5 * half;
    double[] along = {0, neck, neck, length, neck, neck, 0};
    double[] across = {half, half, 3 * half, 0, -3 * half, -half, -half};
    Path2D outline = new Path2D.Double();
    outline.moveTo(along[0], across[0]);
    for (int i = 1; i < along.length; i++) {
      outline.lineTo(along[i], across[i]);
    }
    outline.closePath();
    AffineTransform place = AffineTransform.getTranslateInstance(tail.getX(), tail.getY());
    place.rotate(tip.getX() - tail.getX(), tip.getY() - tail.getY());
    return outline.createTransformedShape(place);
  }
}
