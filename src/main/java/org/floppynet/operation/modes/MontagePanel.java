package org.floppynet.operation.modes;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Flattener;
import org.floppynet.network.Placement;
import org.floppynet.operation.Specimen;

/** A panel of a montage or an animation: the whole picture, or a close-up if its links are tiny. */
final class MontagePanel {
  /** With links shorter than this in a panel, in pixels, no motion could be seen. */
  private static final double SHORTEST_LINK = 24;

  /** A close-up has this much room around its subject, in links. */
  private static final double ROOM = 5;

  private final Specimen specimen;
  private final ImagePlus background;
  private final Placement placement;
  private final int side;

  /**
   * @param subject the pixels of the picture that must be seen
   * @param side the panel's longer side
   */
  MontagePanel(Specimen specimen, Rectangle2D subject, int side) {
    this.specimen = specimen;
    this.side = side;
    ImagePlus picture = specimen.picture();
    Rectangle window = window(subject);
    double zoom = side / (double) Math.max(picture.getWidth(), picture.getHeight());
    int width = (int) Math.max(1, Math.round(zoom * picture.getWidth()));
    int height = (int) Math.max(1, Math.round(zoom * picture.getHeight()));
    ImageProcessor pixels = picture.getStack().getProcessor(specimen.slice());
    pixels.setRoi(window);
    pixels = pixels.crop();
    if (!(pixels instanceof ColorProcessor)) {
      pixels.setMinAndMax(picture.getDisplayRangeMin(), picture.getDisplayRangeMax());
    }
    pixels = pixels.convertToColorProcessor();
    pixels.setInterpolationMethod(ImageProcessor.BILINEAR);
    background = new ImagePlus("", pixels.resize(width, height, true));
    double[] matrix = specimen.placement().toArray();
    matrix[3] -= window.x;
    matrix[7] -= window.y;
    for (int i = 0; i < 4; i++) {
      matrix[i] *= width / window.getWidth();
      matrix[4 + i] *= height / window.getHeight();
    }
    placement = Placement.of(matrix);
  }

  /** The part of the picture that is shown, which has the picture's proportions. */
  private Rectangle window(Rectangle2D subject) {
    int width = specimen.picture().getWidth();
    int height = specimen.picture().getHeight();
    double link = specimen.network().medianLength() * specimen.placement().pixelsPerUnit();
    if (!(link > 0 && link * side / Math.max(width, height) < SHORTEST_LINK)) {
      return new Rectangle(width, height);
    }
    double share =
        Math.min(
            1,
            Math.max(
                (subject.getWidth() + 2 * ROOM * link) / width,
                (subject.getHeight() + 2 * ROOM * link) / height));
    Rectangle window =
        new Rectangle((int) Math.ceil(share * width), (int) Math.ceil(share * height));
    window.x =
        (int)
            Math.max(0, Math.min(width - window.width, subject.getCenterX() - window.width / 2.0));
    window.y =
        (int)
            Math.max(
                0, Math.min(height - window.height, subject.getCenterY() - window.height / 2.0));
    return window;
  }

  /** An empty figure for this panel. */
  Figure figure(String title) {
    return new Figure(
        title, background.getWidth(), background.getHeight(), placement, specimen.network());
  }

  /** A stack with one frame for each figure. */
  ImagePlus paint(int frames, IntFunction<Figure> figure) {
    return Flattener.stack(background, 1, side, frames, figure);
  }
}
