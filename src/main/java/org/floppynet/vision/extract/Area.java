package org.floppynet.vision.extract;

import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of a picture that is looked at, and the shape of its pixels. */
final class Area {
  final Rectangle box;

  /** The sides of a pixel, whose product is 1. */
  final double pixelWidth;

  final double pixelHeight;

  private final Rectangle maskBox;
  private final @Nullable ImageProcessor mask;

  Area(ImageProcessor picture, ExtractionSettings settings) {
    Rectangle whole = new Rectangle(picture.getWidth(), picture.getHeight());
    Optional<Roi> selection = settings.area();
    maskBox = selection.map(Roi::getBounds).orElse(whole);
    mask = selection.map(Roi::getMask).orElse(null);
    box = whole.intersection(maskBox);
    pixelHeight = Math.sqrt(settings.pixelAspect());
    pixelWidth = 1 / pixelHeight;
  }

  /** How many square cells of this size fit across the box. */
  int columns(double cell) {
    return (int) Math.max(2, Math.round(box.width * pixelWidth / cell));
  }

  int rows(double cell) {
    return (int) Math.max(2, Math.round(box.height * pixelHeight / cell));
  }

  Plane resample(Channel channel, double cell) {
    return channel.resample(box, columns(cell), rows(cell));
  }

  boolean isRectangle() {
    return mask == null;
  }

  /** Whether a point of the picture, in pixels, is selected. */
  boolean contains(double x, double y) {
    return box.contains(x, y)
        && (mask == null || mask.getPixel((int) x - maskBox.x, (int) y - maskBox.y) != 0);
  }
}
