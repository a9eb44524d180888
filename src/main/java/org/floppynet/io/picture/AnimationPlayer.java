package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Plays a GIF or an animated PNG. A frame is painted over those before it, so reading in order
 * decodes each frame once, and going back starts again from the first.
 */
final class AnimationPlayer {
  private final Path file;
  private final BufferedImage canvas;
  private final List<Patch> patches = new ArrayList<>();
  private int next;

  /** What becomes of a patch once it has been shown. */
  enum Disposal {
    KEEP,
    CLEAR,
    UNDO
  }

  /** Decodes a patch. */
  @FunctionalInterface
  interface Pixels {
    BufferedImage decode() throws IOException;
  }

  /** The part of the picture that one frame paints. */
  static final class Patch {
    final Rectangle area;
    final double seconds;
    final boolean blended;
    final Disposal disposal;
    final Pixels pixels;

    Patch(Rectangle area, double seconds, boolean blended, Disposal disposal, Pixels pixels) {
      this.area = area;
      this.seconds = seconds;
      this.blended = blended;
      this.disposal = disposal;
      this.pixels = pixels;
    }
  }

  AnimationPlayer(Path file, int width, int height) {
    this.file = file;
    ImageIoDecoding.requireRoom(file, width, height);
    canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
  }

  void add(Patch patch) {
    ImageIoDecoding.requireRoom(file, patch.area.width, patch.area.height);
    patches.add(patch);
  }

  ImagePlus toPicture() throws IOException {
    if (patches.size() == 1) {
      return new ImagePlus("", ImageIoDecoding.greyIfPossible(frame(0)));
    }
    double[] times = new double[patches.size()];
    for (int k = 1; k < times.length; k++) {
      times[k] = times[k - 1] + patches.get(k - 1).seconds;
    }
    return LazyStack.film(file, times, this::frame);
  }

  private synchronized ColorProcessor frame(int wanted) throws IOException {
    if (wanted < next) {
      clear(new Rectangle(canvas.getWidth(), canvas.getHeight()));
      next = 0;
    }
    while (next < wanted) {
      play();
    }
    return play();
  }

  /** The next frame as it is seen. Leaves the canvas ready for the one after it. */
  private ColorProcessor play() throws IOException {
    Patch patch = patches.get(next);
    BufferedImage pixels = withPlainGrey(patch.pixels.decode());
    Raster before = patch.disposal == Disposal.UNDO ? canvas.getData() : null;
    Graphics2D graphics = canvas.createGraphics();
    graphics.setComposite(patch.blended ? AlphaComposite.SrcOver : AlphaComposite.Src);
    graphics.drawImage(pixels, patch.area.x, patch.area.y, null);
    graphics.dispose();
    ColorProcessor seen = ImageIoDecoding.onWhite(canvas);
    if (before != null) {
      canvas.setData(before);
    } else if (patch.disposal == Disposal.CLEAR) {
      clear(patch.area);
    }
    next++;
    return seen;
  }

  /** Java would paint some kinds of grey through a gamma curve. */
  private static BufferedImage withPlainGrey(BufferedImage image) {
    if (image.getColorModel().getNumColorComponents() > 1) {
      return image;
    }
    Raster raster = image.getRaster();
    int spare = image.getColorModel().getComponentSize(0) - Byte.SIZE;
    BufferedImage argb =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int alpha = raster.getNumBands() > 1 ? raster.getSample(x, y, 1) >> spare : 255;
        argb.setRGB(x, y, alpha << 24 | 0x010101 * (raster.getSample(x, y, 0) >> spare));
      }
    }
    return argb;
  }

  private void clear(Rectangle area) {
    Graphics2D graphics = canvas.createGraphics();
    graphics.setComposite(AlphaComposite.Clear);
    graphics.fill(area);
    graphics.dispose();
  }
}
