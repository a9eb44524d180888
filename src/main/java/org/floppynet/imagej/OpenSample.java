package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.plugin.PlugIn;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import javax.imageio.ImageIO;
import org.floppynet.imagej.window.CommandCaller;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.imagej.window.ScreenLayout;
import org.floppynet.operation.Options;
import org.floppynet.operation.Sample;

/** Opens the bundled pair that {@code plugins.config} names, with the picture at rest in front. */
public final class OpenSample implements PlugIn {
  @Override
  public void run(String which) {
    boolean gripped = "gripped".equals(which);
    FailureGuard.guard(
        gripped ? "Open Gripped Sample" : "Open Sample Network",
        () -> {
          Options.parse(Collections.emptyList(), CommandCaller.options());
          ImagePlus after = show(gripped ? Sample.GRIPPED_AFTER : Sample.AFTER);
          ImagePlus before = show(gripped ? Sample.GRIPPED_BEFORE : Sample.BEFORE);
          int top = after.getWindow() == null ? 0 : after.getWindow().getY();
          place(before, 0, top);
          place(after, 1, top);
          ResultPresenter.makeCurrent(before);
          ResultPresenter.keepCurrent(before);
        });
  }

  /** In the left (0) or right (1) half of the screen. */
  private static void place(ImagePlus picture, int half, int top) {
    ImageWindow window = picture.getWindow();
    if (window != null) {
      Rectangle screen = GUI.getMaxWindowBounds(window);
      int width = screen.width / 2;
      ScreenLayout.fit(
          window,
          new Rectangle(screen.x + half * width, top, width, screen.y + screen.height - top));
    }
  }

  private static ImagePlus show(Sample sample) {
    try (InputStream in = sample.open()) {
      ImagePlus picture =
          new ImagePlus(WindowManager.makeUniqueName(sample.fileName()), ImageIO.read(in));
      picture.show();
      return picture;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
