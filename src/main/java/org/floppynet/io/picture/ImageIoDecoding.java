package org.floppynet.io.picture;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.floppynet.io.input.ReadErrors;

/** Runs ImageIO decoders, and turns what they give into ImageJ's pixels. */
final class ImageIoDecoding {
  /** A decoder holds up to four bytes of each pixel in one array. */
  private static final long MAX_PIXELS = 500_000_000;

  private static final int BYTES_PER_PIXEL = 4;

  /** Only a picture with next to nothing in it packs tighter. */
  private static final long MOST_PIXELS_PER_BYTE = 4000;

  private static final int MILLION = 1_000_000;

  private ImageIoDecoding() {}

  /** Something done with a decoder that is set to a file. */
  @FunctionalInterface
  interface Step<T> {
    T apply(ImageReader reader) throws IOException;
  }

  /** Runs a step, after checking that the first picture is not too large. */
  static <T> T with(Path file, String format, Step<T> step) throws IOException {
    return with(file, new FileImageInputStream(file.toFile()), Files.size(file), format, step);
  }

  /** The same for a picture that is a part of the file, such as a film's frame. */
  static <T> T with(Path file, byte[] part, String format, Step<T> step) throws IOException {
    return with(
        file,
        new MemoryCacheImageInputStream(new ByteArrayInputStream(part)),
        part.length,
        format,
        step);
  }

  private static <T> T with(
      Path file, ImageInputStream stream, long bytes, String format, Step<T> step)
      throws IOException {
    ImageReader reader = reader(format);
    try (ImageInputStream in = stream) {
      // Java's PNG decoder refuses a picture for a flaw in its captions.
      reader.setInput(in, false, format.equals("png"));
      requireRoom(file, reader.getWidth(0), reader.getHeight(0), bytes);
      return step.apply(reader);
    } finally {
      reader.dispose();
    }
  }

  /** Fiji registers further decoders, which give other pixels and pass over truncation. */
  private static ImageReader reader(String format) throws IOException {
    if (format.equals("webp")) {
      return new WebPImageReaderSpi().createReaderInstance();
    }
    if (format.equals("tiff")) {
      return new TIFFImageReaderSpi().createReaderInstance();
    }
    for (Iterator<ImageReader> all = ImageIO.getImageReadersByFormatName(format); all.hasNext(); ) {
      ImageReader reader = all.next();
      if (reader.getClass().getName().startsWith("com.sun.imageio.")) {
        return reader;
      }
    }
    throw new IllegalStateException("Java has no decoder for " + format);
  }

  static ImagePlus firstPicture(Path file, String format) throws IOException {
    return toPicture(with(file, format, reader -> reader.read(0)));
  }

  static void requireRoom(Path file, int width, int height) {
    requireRoom(file, width, height, file.toFile().length());
  }

  private static void requireRoom(Path file, int width, int height, long bytes) {
    long pixels = (long) width * height;
    String size = "the picture has " + width + " x " + height + " pixels, ";
    if (pixels > MAX_PIXELS) {
      throw ReadErrors.in(
          file, size + "over the limit of " + MAX_PIXELS / MILLION + " million. Crop or scale it.");
    }
    if (pixels > MILLION && pixels > MOST_PIXELS_PER_BYTE * bytes) {
      throw ReadErrors.in(
          file,
          size
              + "but hardly any data, so it is blank or its header is wrong. Copy or save it again.");
    }
    if (pixels * BYTES_PER_PIXEL > Runtime.getRuntime().maxMemory()) {
      throw ReadErrors.in(
          file, size + "too many for the memory. Give Java more (-Xmx), or crop or scale it.");
    }
  }

  /** As in ImageJ, deep colour becomes three channels, and what is transparent becomes white. */
  static ImagePlus toPicture(BufferedImage image) {
    Raster raster = image.getRaster();
    ColorModel model = image.getColorModel();
    boolean colour = model.getNumColorComponents() > 1;
    boolean deep = raster.getTransferType() != DataBuffer.TYPE_BYTE;
    // Java would paint grey through a gamma curve, and deep colour with 8 bits.
    if (!(model instanceof ComponentColorModel) || (colour && !deep)) {
      return new ImagePlus("", greyIfPossible(onWhite(image)));
    }
    List<ImageProcessor> planes = new ArrayList<>();
    for (int band = 0; band < raster.getNumBands(); band++) {
      planes.add(band(raster, band));
    }
    if (model.hasAlpha()) {
      ImageProcessor alpha = planes.remove(planes.size() - 1);
      float white = (1 << model.getComponentSize(0)) - 1;
      planes.forEach(p -> SamplePlanes.overWhite(p, alpha, white, model.isAlphaPremultiplied()));
    }
    return SamplePlanes.toPicture(planes, colour);
  }

  static ColorProcessor onWhite(BufferedImage image) {
    BufferedImage rgb =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = rgb.createGraphics();
    graphics.drawImage(image, 0, 0, Color.WHITE, null);
    graphics.dispose();
    int[] pixels = ((DataBufferInt) rgb.getRaster().getDataBuffer()).getData();
    return new ColorProcessor(image.getWidth(), image.getHeight(), pixels);
  }

  static ImageProcessor greyIfPossible(ColorProcessor colour) {
    return colour.isGrayscale() ? colour.getChannel(1, null) : colour;
  }

  /** One band's own values, at its own depth. */
  static ImageProcessor band(Raster raster, int band) {
    int width = raster.getWidth();
    int height = raster.getHeight();
    ImageProcessor plane =
        SamplePlanes.plane(width, height, raster.getSampleModel().getSampleSize(band));
    float[] row = new float[width];
    for (int y = 0; y < height; y++) {
      raster.getSamples(0, y, width, 1, band, row);
      for (int x = 0; x < width; x++) {
        plane.setf(x, y, row[x]);
      }
    }
    plane.resetMinAndMax();
    return plane;
  }
}
