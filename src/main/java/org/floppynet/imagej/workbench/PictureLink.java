package org.floppynet.imagej.workbench;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Toolbar;
import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.floppynet.common.Numbers;
import org.floppynet.draw.Overlays;
import org.floppynet.draw.Palette;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.KeptFrame;
import org.jspecify.annotations.Nullable;

/** Ties one image's window to the selection: pointing, clicking, dragging and the marker. */
final class PictureLink extends MouseAdapter {
  /** In pixels of the screen: how near the pointer must be, and the least move that is a drag. */
  private static final double REACH = 9;

  private static final int LEAST_DRAG = 4;

  /** What the user does on the picture, beyond selecting. */
  interface Listener {
    void clicked(SharedSelection selection);

    void dragged(KeptFrame frame, int node, Vec2 pixel);

    /** Whether clicks and strokes mark the specimen or the ground. */
    boolean isMarking();

    void stroked(List<Vec2> stroke);

    /** A place of the picture at rest that the user is asked to look at. */
    Optional<Vec2> doubt();
  }

  final ImagePlus picture;
  final ImageCanvas canvas;

  private final WorkbenchModel model;
  private final Listener listener;
  private final SelectionMarker marker;
  private final List<Vec2> stroke = new ArrayList<>();
  private @Nullable KeptFrame laidOut;
  private @Nullable PictureLayout inFrame;
  private SharedSelection grabbed = SharedSelection.NONE;

  /** Whether ImageJ's own tool is kept from the mouse. */
  private boolean exclusive;

  PictureLink(ImagePlus picture, WorkbenchModel model, Listener listener) {
    this.picture = picture;
    this.model = model;
    this.listener = listener;
    canvas = picture.getCanvas();
    marker = new SelectionMarker(picture, this::paint);
    canvas.addMouseListener(this);
    canvas.addMouseMotionListener(this);
  }

  private boolean isAtRest() {
    return model.rest().equals(Optional.of(picture));
  }

  private Optional<KeptFrame> frame() {
    return model.shown().flatMap(shown -> shown.frameIn(picture));
  }

  /** Empty on a plane in which the network is not known. */
  Optional<PictureLayout> layout() {
    ShownResult shown = model.shown().orElse(null);
    KeptFrame frame = frame().orElse(null);
    if (shown == null || frame == null) {
      return model
          .shown()
          .filter(any -> isAtRest() && isOnPlaneOf(any.specimen))
          .map(any -> any.atRest);
    }
    if (!frame.equals(laidOut)) {
      laidOut = frame;
      inFrame = shown.atRest.in(frame);
    }
    return Optional.ofNullable(inFrame);
  }

  private boolean isOnPlaneOf(Specimen specimen) {
    int[] place = picture.convertIndexToPosition(specimen.slice());
    return place[1] == picture.getZ() && place[2] == picture.getT();
  }

  /** A new figure takes the marker with it. */
  void repaint() {
    Overlay overlay = picture.getOverlay();
    if ((overlay == null || !overlay.contains(marker))
        && (model.shown().isPresent() || !stroke.isEmpty())) {
      Overlays.add(picture, marker);
    }
    canvas.repaint();
  }

  private void paint(SelectionMarker.Pen pen) {
    SharedSelection selection = model.selection();
    layout()
        .ifPresent(
            layout -> {
              layout
                  .lostNodes()
                  .forEach(node -> pen.ring(layout.node(node), 4, Palette.GREY, 0.5f));
              if (selection.isLink()) {
                pen.line(layout.course(selection.index));
              } else if (selection.isNode()) {
                pen.ring(layout.node(selection.index), REACH, SelectionMarker.COLOR, 0.8f);
              }
              if (grabbed.isNode() && stroke.size() > 1) {
                pen.line(new Polyline(layout.node(grabbed.index), stroke.get(stroke.size() - 1)));
              }
            });
    if (isAtRest()) {
      listener.doubt().ifPresent(place -> pen.ring(place, 4 * REACH, SelectionMarker.COLOR, 0.8f));
    }
    if (listener.isMarking() && stroke.size() > 1) {
      pen.line(new Polyline(stroke));
    }
  }

  private Vec2 pixel(MouseEvent event) {
    return new Vec2(canvas.offScreenXD(event.getX()), canvas.offScreenYD(event.getY()));
  }

  private SharedSelection under(MouseEvent event) {
    return layout()
        .map(layout -> layout.at(pixel(event), REACH / canvas.getMagnification()))
        .orElse(SharedSelection.NONE);
  }

  /** Zooming, panning and a plugin's tool, as our own for edits, keep the mouse. */
  private static boolean isToolFree() {
    return Toolbar.getToolId() != Toolbar.MAGNIFIER
        && Toolbar.getToolId() != Toolbar.HAND
        && Toolbar.getPlugInTool() == null
        && !IJ.spaceBarDown();
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    SharedSelection under = under(event);
    boolean draggable = under.isNode() && frame().isPresent() && isToolFree();
    setExclusive(draggable || (listener.isMarking() && isAtRest()));
    if (under.index >= 0) {
      model
          .shown()
          .ifPresent(
              shown ->
                  model.say(
                      shown.describe(under, frame())
                          + (draggable ? ". If it is in the wrong place, drag it." : "")));
    }
  }

  /** The canvas is its own listener, and would draw a selection. */
  private void setExclusive(boolean wanted) {
    if (wanted && !exclusive && Arrays.asList(canvas.getMouseListeners()).contains(canvas)) {
      exclusive = true;
      canvas.removeMouseListener(canvas);
      canvas.removeMouseMotionListener(canvas);
      canvas.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    } else if (!wanted && exclusive) {
      exclusive = false;
      canvas.addMouseListener(canvas);
      canvas.addMouseMotionListener(canvas);
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    stroke.clear();
    if (SwingUtilities.isLeftMouseButton(event) && (exclusive || isToolFree())) {
      stroke.add(pixel(event));
      grabbed = exclusive && !listener.isMarking() ? under(event) : SharedSelection.NONE;
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (!stroke.isEmpty()
        && stroke.get(stroke.size() - 1).distance(pixel(event)) * canvas.getMagnification()
            >= LEAST_DRAG) {
      stroke.add(pixel(event));
      if (exclusive) {
        repaint();
      }
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (stroke.isEmpty()) {
      return;
    }
    if (exclusive && listener.isMarking()) {
      listener.stroked(new ArrayList<>(stroke));
    } else if (stroke.size() == 1) {
      listener.clicked(under(event));
    } else if (grabbed.isNode() && canvas.contains(event.getPoint())) {
      frame().ifPresent(frame -> listener.dragged(frame, grabbed.index, pixel(event)));
    }
    stroke.clear();
    grabbed = SharedSelection.NONE;
    canvas.repaint();
  }

  @Override
  public void mouseExited(MouseEvent event) {
    if (stroke.isEmpty()) {
      setExclusive(false);
    }
  }

  /** Shows a part of the picture around a pixel, as wide as given. */
  void zoomTo(Vec2 pixel, double width) {
    double share = Math.min(1, width / picture.getWidth());
    Rectangle part =
        new Rectangle((int) (share * picture.getWidth()), (int) (share * picture.getHeight()));
    canvas.setSourceRect(around(pixel, part));
    canvas.repaint();
  }

  /** Pans to a pixel that is out of view. */
  void reveal(Vec2 pixel) {
    if (!canvas.getSrcRect().contains(pixel.x, pixel.y)) {
      canvas.setSourceRect(around(pixel, canvas.getSrcRect()));
    }
  }

  private Rectangle around(Vec2 pixel, Rectangle size) {
    return new Rectangle(
        (int) Numbers.clamp(pixel.x - size.width / 2.0, 0, picture.getWidth() - size.width),
        (int) Numbers.clamp(pixel.y - size.height / 2.0, 0, picture.getHeight() - size.height),
        size.width,
        size.height);
  }

  void close() {
    setExclusive(false);
    canvas.removeMouseListener(this);
    canvas.removeMouseMotionListener(this);
    if (picture.getOverlay() != null) {
      picture.getOverlay().remove(marker);
      canvas.repaint();
    }
  }
}
