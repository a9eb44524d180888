package org.floppynet.imagej.workbench;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.function.Consumer;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/**
 * Paints the selection over a picture, at the same size at any zoom. As a ROI it is one clear
 * pixel, so it leaves no trace in a saved or flattened picture.
 */
final class SelectionMarker extends Roi {
  static final Color COLOR = new Color(0xE000C0);

  private static final long serialVersionUID = 1L;
  private static final float HALO = 7;
  private static final float CORE = 3;

  private final transient ImagePlus picture;
  private final transient Consumer<Pen> painter;

  /** Draws in a picture's pixels. */
  static final class Pen {
    private final Graphics2D graphics;
    private final ImageCanvas canvas;

    private Pen(Graphics2D graphics, ImageCanvas canvas) {
      this.graphics = graphics;
      this.canvas = canvas;
    }

    void line(Polyline line) {
      Path2D path = new Path2D.Double();
      path.moveTo(canvas.screenXD(line.point(0).x), canvas.screenYD(line.point(0).y));
      for (int k = 1; k < line.size(); k++) {
        path.lineTo(canvas.screenXD(line.point(k).x), canvas.screenYD(line.point(k).y));
      }
      stroke(path, COLOR, 1);
    }

    /** The radius is in pixels of the screen. */
    void ring(Vec2 centre, double radius, Color color, float weight) {
      stroke(
          new Ellipse2D.Double(
              canvas.screenXD(centre.x) - radius,
              canvas.screenYD(centre.y) - radius,
              2 * radius,
              2 * radius),
          color,
          weight);
    }

    private void stroke(Shape shape, Color color, float weight) {
      for (boolean halo : new boolean[] {true, false}) {
        graphics.setColor(halo ? Color.WHITE : color);
        graphics.setStroke(
            new BasicStroke(
                weight * (halo ? HALO : CORE), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
      }
    }
  }

  SelectionMarker(ImagePlus picture, Consumer<Pen> painter) {
    super(0, 0, 1, 1);
    this.picture = picture;
    this.painter = painter;
    setStrokeColor(new Color(0, 0, 0, 0));
  }

  @Override
  public void draw(Graphics graphics) {
    if (picture.equals(getImage())
        && picture.getCanvas() != null
        && EventQueue.isDispatchThread()) {
      Graphics2D smooth = (Graphics2D) graphics.create();
      smooth.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      painter.accept(new Pen(smooth, picture.getCanvas()));
      smooth.dispose();
    }
  }
}
