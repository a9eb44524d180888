package org.floppynet.vision.specimen;

import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Optional;
import org.floppynet.common.Internal;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;
import org.jspecify.annotations.Nullable;

/** The part of a picture that is looked at, and the shape of its pixels. */
@Internal
public final class PictureArea {
  public final Rectangle box;

  /** The sides of a pixel, whose product is 1. */
  final double pixelWidth;

  final double pixelHeight;

  private final Rectangle maskBox;
  private final @Nullable ImageProcessor mask;

  public PictureArea(ImageProcessor picture, Optional<Roi> selection, double pixelAspect) {
    Rectangle whole = new Rectangle(picture.getWidth(), picture.getHeight());
    maskBox = selection.map(Roi::getBounds).orElse(whole);
    mask = selection.map(Roi::getMask).orElse(null);
    box = whole.intersection(maskBox);
    pixelHeight = Math.sqrt(pixelAspect);
    pixelWidth = 1 / pixelHeight;
  }

  /** How many square cells of this size fit across the box. */
  public int columns(double cell) {
    return (int) Math.max(2, Math.round(box.width * pixelWidth / cell));
  }

  public int rows(double cell) {
    return (int) Math.max(2, Math.round(box.height * pixelHeight / cell));
  }

  GreyImage resample(GreyRows channel, double cell) {
    return channel.resample(box, columns(cell), rows(cell), 1);
  }

  boolean isRectangle() {
    return mask == null;
  }

  /** Whether a point of the picture, in pixels, is selected. */
  public boolean contains(double x, double y) {
    return box.contains(x, y)
        && (mask == null || mask.getPixel((int) x - maskBox.x, (int) y - maskBox.y) != 0);
  }
}
