package org.floppynet.imagej.workbench;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import javax.swing.JFrame;

/** Puts the window at the right of the screen, and moves aside what it would hide. */
final class WindowLayout {
  private static final int WIDTH = 660;
  private static final int MOST_HEIGHT = 960;

  /** How much of the picture behind shows, in pixels of the screen. */
  private static final int CASCADE = 26;

  private WindowLayout() {}

  static void place(JFrame frame) {
    Window toolbar = IJ.getInstance();
    Rectangle screen = GUI.getMaxWindowBounds(toolbar);
    int width = Math.min(WIDTH, screen.width);
    frame.setBounds(
        screen.x + screen.width - width, screen.y, width, Math.min(MOST_HEIGHT, screen.height));
    if (toolbar != null && toolbar.getBounds().intersects(frame.getBounds())) {
      toolbar.setLocation(screen.x, screen.y);
    }
  }

  /** The first picture ends in front. */
  static void makeRoom(JFrame frame, List<ImagePlus> pictures) {
    Rectangle screen = GUI.getMaxWindowBounds(frame);
    Window toolbar = IJ.getInstance();
    int top =
        screen.y
            + (toolbar != null && toolbar.getY() < screen.y + screen.height / 4
                ? toolbar.getY() - screen.y + toolbar.getHeight()
                : 0);
    int behind = CASCADE * (pictures.size() - 1);
    int width = frame.getX() - screen.x - behind;
    int height = screen.y + screen.height - top - behind;
    boolean hidden =
        pictures.stream()
            .map(ImagePlus::getWindow)
            .anyMatch(window -> window != null && window.getBounds().intersects(frame.getBounds()));
    for (int k = pictures.size() - 1; k >= 0; k--) {
      ImageWindow window = pictures.get(k).getWindow();
      if (window != null && hidden && width > WIDTH / 3) {
        int shift = behind - CASCADE * k;
        window.setLocationAndSize(screen.x + shift, top + shift, width, height);
      }
      if (window != null) {
        window.toFront();
      }
    }
  }
}
