package org.floppynet.imagej;

import ij.CommandListener;
import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.HTMLDialog;
import ij.gui.ImageCanvas;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.Toolbar;
import ij.plugin.frame.Recorder;
import ij.plugin.tool.PlugInTool;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.floppynet.common.InputException;
import org.floppynet.draw.Palette;
import org.floppynet.imagej.edit.EditGestures;
import org.floppynet.imagej.edit.PointerTarget;
import org.floppynet.imagej.window.CommandCaller;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.imagej.window.ScreenLayout;
import org.floppynet.operation.Options;
import org.floppynet.operation.Source;
import org.jspecify.annotations.Nullable;

/** The toolbar tool that corrects a network with the mouse. */
final class EditTool extends PlugInTool {
  private static final String NAME = "Edit Network Tool";

  /** A shorter drag, in pixels of the screen, is a click with an unsteady hand. */
  private static final int LEAST_DRAG = 3;

  private static final CommandListener UNDO =
      command -> command.equals("Undo") && isActive() ? UndoEdit.TITLE : command;

  /** Edits wait for windows, which the event thread must not do. */
  private static final Executor EDITS =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, NAME);
            thread.setDaemon(true);
            return thread;
          });

  private static boolean explained;

  private @Nullable PointerTarget grabbed;
  private Point pressedAt = new Point();
  private @Nullable Roi band;

  static void install() {
    EditTool tool = new EditTool();
    Toolbar.addPlugInTool(tool);
    Executer.removeCommandListener(UNDO);
    Executer.addCommandListener(UNDO);
    if (!explained) {
      explained = true;
      tool.showOptionsDialog();
    }
  }

  private static boolean isActive() {
    return NAME.equals(Toolbar.getToolName()) && !CommandCaller.isMacro();
  }

  @Override
  public String getToolName() {
    return NAME;
  }

  /** A triangle of three nodes, in ImageJ's icon language. */
  @Override
  public String getToolIcon() {
    return "C037L2d82L82edL2dedCd50V0b55V6055Vbb55";
  }

  @Override
  public void showOptionsDialog() {
    HTMLDialog help = new HTMLDialog(EditCommand.TITLE, EditGestures.HELP, false);
    ScreenLayout.placeBeside(help, WindowManager.getCurrentImage());
  }

  @Override
  public void mouseMoved(ImagePlus picture, MouseEvent event) {
    hit(picture, event).ifPresent(hit -> IJ.showStatus(EditGestures.hint(hit)));
    event.consume();
  }

  @Override
  public void mousePressed(ImagePlus picture, MouseEvent event) {
    event.consume();
    grabbed = null;
    pressedAt = event.getPoint();
    Optional<PointerTarget> hit = hit(picture, event);
    if (!hit.isPresent()) {
      edit(picture, Options.DEFAULTS);
    } else if (event.isAltDown() || event.isControlDown()) {
      EditGestures.delete(hit.get()).ifPresent(options -> edit(picture, options));
    } else if (event.getClickCount() == 2) {
      edit(picture, EditGestures.doubleClick(hit.get()));
    } else if (hit.get().isNode()) {
      grabbed = hit.get();
    }
  }

  @Override
  public void mouseDragged(ImagePlus picture, MouseEvent event) {
    event.consume();
    Overlay overlay = picture.getOverlay();
    if (grabbed != null && overlay != null) {
      Point2D from = grabbed.nodePixel();
      Point2D to = pixel(picture, event);
      removeBand(picture);
      Roi line = new Line(from.getX() - 0.5, from.getY() - 0.5, to.getX() - 0.5, to.getY() - 0.5);
      line.setStrokeColor(Palette.YELLOW);
      line.setStrokeWidth(3 / picture.getCanvas().getMagnification());
      overlay.add(line);
      band = line;
      picture.draw();
    }
  }

  @Override
  public void mouseReleased(ImagePlus picture, MouseEvent event) {
    event.consume();
    removeBand(picture);
    picture.draw();
    PointerTarget from = grabbed;
    grabbed = null;
    if (from != null && event.getPoint().distance(pressedAt) >= LEAST_DRAG) {
      hit(picture, event)
          .flatMap(to -> EditGestures.drag(from, to, event.isShiftDown()))
          .ifPresent(options -> edit(picture, options));
    }
  }

  private void removeBand(ImagePlus picture) {
    if (band != null && picture.getOverlay() != null) {
      picture.getOverlay().remove(band);
    }
    band = null;
  }

  private static void edit(ImagePlus picture, Options options) {
    EDITS.execute(
        () ->
            FailureGuard.guard(
                EditCommand.TITLE, () -> EditCommand.edit(picture, options, Recorder.record)));
  }

  /**
   * Empty if the picture has no usable network. A click then extracts one, or says what is wrong.
   */
  private static Optional<PointerTarget> hit(ImagePlus picture, MouseEvent event) {
    try {
      double zoom = picture.getCanvas().getMagnification();
      return Source.of(picture)
          .stored()
          .map(found -> new PointerTarget(found, pixel(picture, event), zoom));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Point2D pixel(ImagePlus picture, MouseEvent event) {
    ImageCanvas canvas = picture.getCanvas();
    return new Point2D.Double(canvas.offScreenXD(event.getX()), canvas.offScreenYD(event.getY()));
  }
}
