package org.floppynet.imagej.window;

import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import org.floppynet.common.Internal;
import org.jspecify.annotations.Nullable;

/** Keeps our windows off the picture, whose overlay is what users want to see. */
@Internal
public final class ScreenLayout {

  private static final int CASCADE = 28;
  private static final int MOST_CASCADED = 4;

  private ScreenLayout() {}

  /** Slides a picture's window to the nearer side of the screen, if results would cover it. */
  public static void makeRoom(ImagePlus picture) {
    Window window = picture.getWindow();
    if (window != null && window.getBounds().intersects(figurePlace(picture, false, 0))) {
      Rectangle screen = GUI.getMaxWindowBounds(window);
      window.setLocation(
          screen.x + (isOnTheLeft(window, screen) ? 0 : screen.width - window.getWidth()),
          window.getY());
    }
  }

  /** The lower part of the half of the screen that a picture leaves freest. */
  static Rectangle tablePlace(@Nullable ImagePlus picture) {
    Window beside = picture == null ? null : picture.getWindow();
    Rectangle screen = GUI.getMaxWindowBounds(beside);
    int free = screen.width - (beside == null ? 0 : beside.getWidth());
    int width = Math.max(screen.width * 2 / 5, Math.min(screen.width / 2, free));
    int height = screen.height * 2 / 5;
    boolean right = beside == null || isOnTheLeft(beside, screen);
    return new Rectangle(
        screen.x + (right ? screen.width - width : 0),
        screen.y + screen.height - height,
        width,
        height);
  }

  /** That half from the picture's top down, for the n-th of some figures. */
  static Rectangle figurePlace(@Nullable ImagePlus picture, boolean aboveTable, int n) {
    Rectangle table = tablePlace(picture);
    Window beside = picture == null ? null : picture.getWindow();
    Rectangle screen = GUI.getMaxWindowBounds(beside);
    int top =
        Math.min(
            screen.y + screen.height / 7,
            beside == null ? Integer.MAX_VALUE : Math.max(screen.y, beside.getY()));
    top += n % MOST_CASCADED * CASCADE;
    return new Rectangle(
        table.x, top, table.width, table.y + (aboveTable ? 0 : table.height) - top);
  }

  /** Moves an image's window to a place, and zooms out until it fits. */
  public static void fit(ImageWindow window, Rectangle place) {
    ImageCanvas canvas = window.getCanvas();
    ImagePlus image = window.getImagePlus();
    Dimension whole = window.getPreferredSize();
    Dimension inner = canvas.getPreferredSize();
    double zoom =
        Math.min(
            (double) (place.width - whole.width + inner.width) / image.getWidth(),
            (double) (place.height - whole.height + inner.height) / image.getHeight());
    if (zoom > 0 && zoom < canvas.getMagnification()) {
      canvas.setSourceRect(new Rectangle(image.getWidth(), image.getHeight()));
      canvas.setMagnification(zoom);
      canvas.setSize((int) (zoom * image.getWidth()), (int) (zoom * image.getHeight()));
      window.pack();
    }
    window.setLocation(place.x, place.y);
  }

  private static boolean isOnTheLeft(Window window, Rectangle screen) {
    return window.getBounds().getCenterX() <= screen.getCenterX() + 1;
  }

  /**
   * Moves a window to the roomier side of a picture, as far as the screen allows.
   *
   * @return whether the picture has a window
   */
  public static boolean placeBeside(Window window, @Nullable ImagePlus picture) {
    Window beside = picture == null ? null : picture.getWindow();
    if (beside == null) {
      return false;
    }
    Rectangle screen = GUI.getMaxWindowBounds(beside);
    int x =
        isOnTheLeft(beside, screen)
            ? Math.min(
                beside.getX() + beside.getWidth(), screen.x + screen.width - window.getWidth())
            : beside.getX() - window.getWidth();
    int y = Math.min(beside.getY(), screen.y + screen.height - window.getHeight());
    window.setLocation(Math.max(screen.x, x), Math.max(screen.y, y));
    return true;
  }
}
