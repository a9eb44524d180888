package org.floppynet.io.picture;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.List;

/** Makes a picture of separate planes of samples. */
final class SamplePlanes {
  private SamplePlanes() {}

  /** An empty plane that holds samples of so many bits. */
  static ImageProcessor plane(int width, int height, int bits) {
    if (bits <= 8) {
      return new ByteProcessor(width, height);
    }
    return bits <= 16 ? new ShortProcessor(width, height) : new FloatProcessor(width, height);
  }

  /** Lays a plane over white, whose value is also that of an opaque alpha. */
  static void overWhite(
      ImageProcessor plane, ImageProcessor alpha, float white, boolean premultiplied) {
    float rounding = plane instanceof FloatProcessor ? 0 : 0.5f;
    for (int i = 0; i < plane.getPixelCount(); i++) {
      float cover = alpha.getf(i) / white;
      float seen = (premultiplied ? 1 : cover) * plane.getf(i) + (1 - cover) * white;
      plane.setf(i, (premultiplied ? Math.min(seen, white) : seen) + rounding);
    }
  }

  /** As in ImageJ, 8-bit colour becomes RGB, and any other planes become channels. */
  static ImagePlus toPicture(List<ImageProcessor> planes, boolean colour) {
    ImageProcessor first = planes.get(0);
    if (colour && planes.size() == 3 && first instanceof ByteProcessor) {
      ColorProcessor rgb = new ColorProcessor(first.getWidth(), first.getHeight());
      rgb.setRGB(
          (byte[]) first.getPixels(),
          (byte[]) planes.get(1).getPixels(),
          (byte[]) planes.get(2).getPixels());
      return new ImagePlus("", rgb);
    }
    planes.forEach(ImageProcessor::resetMinAndMax);
    if (planes.size() == 1) {
      return new ImagePlus("", first);
    }
    ImageStack channels = new ImageStack(first.getWidth(), first.getHeight());
    for (int k = 0; k < planes.size(); k++) {
      channels.addSlice(colour ? DeepColour.LABELS.get(k) : null, planes.get(k));
    }
    return new CompositeImage(new ImagePlus("", channels), CompositeImage.COMPOSITE);
  }
}
