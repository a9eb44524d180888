package org.floppynet.imagej.workbench;

import ij.gui.Plot;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.floppynet.operation.kept.KeptFrame;
import org.floppynet.operation.kept.ViewKind;
import org.jspecify.annotations.Nullable;

/** A plot whose points are the links or nodes of the selection, or the frames of a film. */
final class LinkedPlot {
  /** In pixels of the screen. */
  private static final double REACH = 10;

  private static final int RING = 6;

  final JComponent canvas =
      new JComponent() {
        private static final long serialVersionUID = 1L;

        @Override
        protected void paintComponent(Graphics graphics) {
          draw((Graphics2D) graphics);
        }
      };

  private final WorkbenchModel model;
  private final JComboBox<String> kind = Widgets.choice("each link", "over time");
  private @Nullable PlotContent content;
  private @Nullable Plot plot;
  private @Nullable Image image;
  private boolean picking;

  /** Takes listeners for a point that the user picks. */
  LinkedPlot(
      WorkbenchModel model, Consumer<SharedSelection> picked, Consumer<KeptFrame> pickedFrame) {
    this.model = model;
    canvas.setName("plot");
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            ShownResult shown = model.shown().orElse(null);
            int point = pointAt(event.getPoint());
            if (shown != null && point >= 0) {
              picking = true;
              if (isOverTime()) {
                pickedFrame.accept(shown.frames.get(point));
              } else {
                picked.accept(SharedSelection.of(shown.isAboutNodes(), point));
              }
              picking = false;
            }
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            int point = pointAt(event.getPoint());
            model
                .shown()
                .filter(any -> point >= 0 && !isOverTime())
                .ifPresent(
                    shown ->
                        model.say(
                            shown.describe(
                                SharedSelection.of(shown.isAboutNodes(), point),
                                Optional.empty())));
          }
        };
    canvas.addMouseListener(mouse);
    canvas.addMouseMotionListener(mouse);
    kind.addActionListener(event -> forget());
    model.whenResultsChange(
        () -> {
          boolean film = model.shown().filter(shown -> shown.frames.size() > 1).isPresent();
          kind.setEnabled(film);
          kind.setSelectedIndex(film && model.shown().get().kind == ViewKind.EXTENSOMETER ? 1 : 0);
          forget();
        });
    model.whenSelectionChanges(this::followSelection);
  }

  /** Chooses between the points and the curve. */
  JComponent chooser() {
    return kind;
  }

  private boolean isOverTime() {
    return kind.getSelectedIndex() == 1;
  }

  private void followSelection() {
    boolean measured =
        model
            .shown()
            .filter(shown -> AnalysisStep.of(shown.kind) == AnalysisStep.MEASUREMENT)
            .isPresent();
    if (kind.isEnabled() && measured && model.selection().isLink() && !picking) {
      kind.setSelectedIndex(1);
    }
    if (isOverTime()) {
      forget();
    }
    canvas.repaint();
  }

  private void forget() {
    content = null;
    image = null;
    canvas.repaint();
  }

  private void draw(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
    ShownResult shown = model.shown().orElse(null);
    if (shown == null || shown.network.linkCount() == 0) {
      return;
    }
    if (content == null) {
      content =
          isOverTime() ? PlotContent.curve(shown, model.selection()) : PlotContent.points(shown);
    }
    if (plot == null
        || image == null
        || image.getWidth(null) != canvas.getWidth()
        || image.getHeight(null) != canvas.getHeight()) {
      plot = content.chart.toPlot();
      plot.setFontSize(Widgets.FONT.getSize() - 1);
      plot.setSize(canvas.getWidth(), canvas.getHeight());
      image = plot.getProcessor().createImage();
    }
    graphics.drawImage(image, 0, 0, null);
    int marked = marked(shown);
    if (marked >= 0 && !Double.isNaN(content.x[marked] + content.y[marked])) {
      Point2D at = onScreen(plot, content, marked);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setStroke(new BasicStroke(2.5f));
      graphics.setColor(SelectionMarker.COLOR);
      graphics.draw(
          new Ellipse2D.Double(at.getX() - RING, at.getY() - RING, 2.0 * RING, 2.0 * RING));
    }
  }

  /** The selected point, or the frame that is showing; -1 for none. */
  private int marked(ShownResult shown) {
    if (isOverTime()) {
      return model.pictures().stream()
          .map(shown::frameIn)
          .filter(Optional::isPresent)
          .findFirst()
          .map(frame -> shown.frames.indexOf(frame.get()))
          .orElse(-1);
    }
    return model.selection().ofNode == shown.isAboutNodes() ? model.selection().index : -1;
  }

  private static Point2D onScreen(Plot plot, PlotContent content, int point) {
    return new Point2D.Double(
        plot.scaleXtoPxl(content.x[point]), plot.scaleYtoPxl(content.y[point]));
  }

  /** The point within reach; on a curve, the one at that time. -1 for none. */
  private int pointAt(Point mouse) {
    int nearest = -1;
    double least = isOverTime() ? Double.POSITIVE_INFINITY : REACH;
    for (int point = 0;
        plot != null && content != null && image != null && point < content.x.length;
        point++) {
      Point2D at = onScreen(plot, content, point);
      double distance = content.overTime ? Math.abs(at.getX() - mouse.x) : at.distance(mouse);
      if (distance < least) {
        least = distance;
        nearest = point;
      }
    }
    return nearest;
  }
}
