package org.floppynet.vision.track;

import ij.process.ImageProcessor;
import org.floppynet.geometry.Vec2;

/** A picture with the size of its pixels, in the unit of the network that is tracked. */
public final class Photo {
  final ImageProcessor pixels;

  /** The width and height of a pixel. */
  final Vec2 pixel;

  /** The pixels are only read. */
  public Photo(ImageProcessor pixels, double pixelWidth, double pixelHeight) {
    if (!(pixelWidth > 0 && pixelHeight > 0)) {
      throw new IllegalArgumentException("A pixel must have a positive size");
    }
    this.pixels = pixels;
    pixel = new Vec2(pixelWidth, pixelHeight);
  }

  /** A picture that is measured in its own pixels. */
  public static Photo inPixels(ImageProcessor pixels) {
    return new Photo(pixels, 1, 1);
  }
}
