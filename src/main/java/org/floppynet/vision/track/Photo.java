package org.floppynet.vision.track;

import ij.process.ImageProcessor;

/** A picture with the size of its pixels, in the unit of the network that is tracked. */
public final class Photo {
  final ImageProcessor pixels;
  final double pixelWidth;
  final double pixelHeight;

  /** The pixels are only read. */
  public Photo(ImageProcessor pixels, double pixelWidth, double pixelHeight) {
    if (!(pixelWidth > 0 && pixelHeight > 0)) {
      throw new IllegalArgumentException("A pixel must have a positive size");
    }
    this.pixels = pixels;
    this.pixelWidth = pixelWidth;
    this.pixelHeight = pixelHeight;
  }

  /** A picture that is measured in its own pixels. */
  public static Photo inPixels(ImageProcessor pixels) {
    return new Photo(pixels, 1, 1);
  }

  double pixelSize() {
    return Math.min(pixelWidth, pixelHeight);
  }
}
