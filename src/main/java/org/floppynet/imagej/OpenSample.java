package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.plugin.PlugIn;
import java.awt.Rectangle;
import java.awt.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import javax.imageio.ImageIO;
import org.floppynet.operation.Options;
import org.floppynet.operation.Sample;

/** Opens the bundled pair, with the picture at rest in front. */
public final class OpenSample implements PlugIn {
  @Override
  public void run(String unused) {
    Failures.guard(
        "Open Sample Network",
        () -> {
          Options.parse(Collections.emptyList(), Caller.options());
          ImagePlus after = show(Sample.AFTER);
          ImagePlus before = show(Sample.BEFORE);
          Window left = before.getWindow();
          Window right = after.getWindow();
          if (left != null && right != null) {
            Rectangle screen = GUI.getMaxWindowBounds(left);
            left.setLocation(screen.x, left.getY());
            int x = Math.min(left.getWidth(), screen.width - right.getWidth());
            right.setLocation(screen.x + x, left.getY());
          }
          Presenter.makeCurrent(before);
        });
  }

  private static ImagePlus show(Sample sample) {
    try (InputStream in = sample.open()) {
      ImagePlus picture =
          new ImagePlus(WindowManager.getUniqueName(sample.fileName()), ImageIO.read(in));
      picture.show();
      return picture;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
