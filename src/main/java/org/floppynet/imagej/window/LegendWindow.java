package org.floppynet.imagej.window;

import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.ImageIcon;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.WindowConstants;
import org.floppynet.common.Internal;
import org.floppynet.draw.Overlays;
import org.floppynet.imagej.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** The small window beside a picture that holds a legend for which the picture has no room. */
@Internal
public final class LegendWindow {
  static final String TITLE = "Legend";
  private static final double FONT_SIZE = 12;

  private static @Nullable JDialog open;

  private LegendWindow() {}

  /** Shows the legend of a picture's figure, unless that or Analyze Network shows it. */
  public static void update(ImagePlus picture) {
    ImageWindow owner = picture.getWindow();
    if (owner == null || !CommandCaller.hasWindows()) {
      return;
    }
    Optional<BufferedImage> legend =
        Overlays.figureOn(picture, picture.getCurrentSlice())
            .filter(
                figure ->
                    figure.hasLegend() && !figure.hasLegendOnPicture() && !Workbench.isOn(picture))
            .map(figure -> figure.legendImage(FONT_SIZE));
    EventQueue.invokeLater(
        () -> {
          close();
          legend.filter(any -> owner.isShowing()).ifPresent(image -> show(image, owner));
        });
  }

  private static void show(BufferedImage legend, ImageWindow owner) {
    // It closes with its owner, and never takes the focus from it.
    JDialog window = new JDialog(owner, TITLE);
    window.setFocusableWindowState(false);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window.add(new JLabel(new ImageIcon(legend)));
    window.pack();
    ScreenLayout.placeBeside(window, owner.getImagePlus());
    window.setVisible(true);
    open = window;
  }

  /** Call it on the event thread. */
  public static void close() {
    if (open != null) {
      open.dispose();
      open = null;
    }
  }
}
