package org.floppynet.imagej;

import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.Rectangle;
import java.awt.Window;
import org.jspecify.annotations.Nullable;

/** Keeps our windows off the picture, whose overlay is what users want to see. */
final class Screen {
  private static final int TILES = 3;
  private static final int CASCADE = 28;

  private Screen() {}

  /** Moves the n-th of some windows to the bottom of the screen, in a row from the right. */
  static void placeAtBottom(Window window, int n) {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    // A second row leaves the titles of the first in view.
    window.setSize(screen.width / TILES, screen.height / 4 - Math.min(2, n / TILES) * CASCADE);
    int column = TILES - 1 - n % TILES;
    window.setLocation(
        screen.x + column * window.getWidth(), screen.y + screen.height - window.getHeight());
  }

  /**
   * Moves a window to the roomier side of a picture, as far as the screen allows.
   *
   * @param n how many windows are there already
   * @return whether the picture has a window
   */
  static boolean placeBeside(Window window, @Nullable ImagePlus picture, int n) {
    Window beside = picture == null ? null : picture.getWindow();
    if (beside == null) {
      return false;
    }
    Rectangle screen = GUI.getMaxWindowBounds(beside);
    int x =
        beside.getBounds().getCenterX() <= screen.getCenterX() + 1
            ? Math.min(
                beside.getX() + beside.getWidth(), screen.x + screen.width - window.getWidth())
            : beside.getX() - window.getWidth();
    int y = Math.min(beside.getY() + n * CASCADE, screen.y + screen.height - window.getHeight());
    window.setLocation(Math.max(screen.x, x), Math.max(screen.y, y));
    return true;
  }
}
