package org.floppynet.imagej.dialog;

import ij.gui.ImageCanvas;
import java.awt.Button;
import java.awt.Choice;
import java.awt.FlowLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.floppynet.geometry.Vec2;
import org.floppynet.operation.picture.ClickedPoints;

/**
 * Lets clicks and strokes on the picture fill a dialog's fields of points. As text, they are then
 * previewed, recorded and replayed like any other value.
 */
final class MarkingPanel implements AutoCloseable {
  static final String HELP =
      "If the wrong thing is traced, choose what to mark, then click on it or draw along it in the picture.";

  /** A stroke has a point for this many screen pixels. */
  private static final int SPACING = 6;

  final Panel panel = new Panel(new FlowLayout(FlowLayout.LEFT, 4, 0));
  private final Choice target = new Choice();
  private final ImageCanvas canvas;
  private final List<TextField> fields;
  private final List<Vec2> stroke = new ArrayList<>();
  private boolean listening;

  private final MouseAdapter mouse =
      new MouseAdapter() {
        @Override
        public void mousePressed(MouseEvent event) {
          stroke.clear();
          mouseDragged(event);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
          extend(new Vec2(canvas.offScreenXD(event.getX()), canvas.offScreenYD(event.getY())));
        }

        @Override
        public void mouseReleased(MouseEvent event) {
          TextField field = fields.get(target.getSelectedIndex() - 1);
          field.setText(ClickedPoints.withStroke(field.getText(), stroke));
        }
      };

  MarkingPanel(ImageCanvas canvas, TextField specimen, TextField ground) {
    this.canvas = canvas;
    fields = Arrays.asList(specimen, ground);
    Stream.of("select as usual", "mark the specimen", "mark the ground").forEach(target::add);
    target.addItemListener(event -> listen(target.getSelectedIndex() > 0));
    Button clear = new Button("Clear marks");
    clear.addActionListener(event -> fields.forEach(field -> field.setText("")));
    panel.add(new Label("Clicks and strokes"));
    panel.add(target);
    panel.add(clear);
  }

  private void extend(Vec2 point) {
    boolean moved =
        stroke.isEmpty()
            || stroke.get(stroke.size() - 1).distance(point) * canvas.getMagnification() >= SPACING;
    if (moved && canvas.getSrcRect().contains(point.x, point.y)) {
      stroke.add(point);
    }
  }

  /** The canvas is its own listener, and would change the user's selection. */
  private void listen(boolean on) {
    if (on != listening) {
      listening = on;
      canvas.removeMouseListener(on ? canvas : mouse);
      canvas.removeMouseMotionListener(on ? canvas : mouse);
      canvas.addMouseListener(on ? mouse : canvas);
      canvas.addMouseMotionListener(on ? mouse : canvas);
    }
  }

  @Override
  public void close() {
    listen(false);
  }
}
