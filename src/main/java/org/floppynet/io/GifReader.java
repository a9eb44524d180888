package org.floppynet.io;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.w3c.dom.Element;

/**
 * Plays a GIF. A frame is painted over those before it, so reading in order decodes each frame
 * once, and going back starts again from the first.
 */
final class GifReader {
  private final Path file;
  private final BufferedImage canvas;
  private int nextFrame;

  private GifReader(Path file, ImageReader reader) throws IOException {
    this.file = file;
    Element screen = element(reader.getStreamMetadata(), "LogicalScreenDescriptor");
    int width = Math.max(reader.getWidth(0), number(screen, "logicalScreenWidth"));
    int height = Math.max(reader.getHeight(0), number(screen, "logicalScreenHeight"));
    Decoding.requireRoom(file, width, height);
    canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
  }

  static ImagePlus read(Path file) throws IOException {
    return Decoding.with(
        file,
        "gif",
        reader -> {
          int frames = countFrames(reader);
          GifReader gif = new GifReader(file, reader);
          ColorProcessor first = gif.play(reader);
          return frames == 1
              ? new ImagePlus("", Decoding.greyIfPossible(first))
              : new ImagePlus("", new LazyStack(file, first, frames, gif::frame, null));
        });
  }

  /** Unlike getNumImages, which counts what is left of a truncated file, this fails on one. */
  private static int countFrames(ImageReader reader) throws IOException {
    int frames = reader.getNumImages(true);
    ImageInputStream in = (ImageInputStream) reader.getInput();
    reader.read(frames - 1);
    while (in.readUnsignedByte() != ';') {
      // Only the trailer, a semicolon, shows that no frame is missing.
    }
    return frames;
  }

  private synchronized ImageProcessor frame(int wanted) throws IOException {
    if (wanted < nextFrame) {
      clear(new Rectangle(canvas.getWidth(), canvas.getHeight()));
      nextFrame = 0;
    }
    return Decoding.with(
        file,
        "gif",
        reader -> {
          while (nextFrame < wanted) {
            play(reader);
          }
          return play(reader);
        });
  }

  /** The next frame as it is seen. Leaves the canvas ready for the one after it. */
  private ColorProcessor play(ImageReader reader) throws IOException {
    IIOMetadata metadata = reader.getImageMetadata(nextFrame);
    Element place = element(metadata, "ImageDescriptor");
    Rectangle area =
        new Rectangle(
            number(place, "imageLeftPosition"),
            number(place, "imageTopPosition"),
            number(place, "imageWidth"),
            number(place, "imageHeight"));
    Decoding.requireRoom(file, area.width, area.height);
    String disposal = element(metadata, "GraphicControlExtension").getAttribute("disposalMethod");
    Raster before = disposal.equals("restoreToPrevious") ? canvas.getData() : null;
    Graphics2D graphics = canvas.createGraphics();
    graphics.drawImage(reader.read(nextFrame), area.x, area.y, null);
    graphics.dispose();
    ColorProcessor seen = Decoding.onWhite(canvas);
    if (before != null) {
      canvas.setData(before);
    } else if (disposal.equals("restoreToBackgroundColor")) {
      clear(area);
    }
    nextFrame++;
    return seen;
  }

  private void clear(Rectangle area) {
    Graphics2D graphics = canvas.createGraphics();
    graphics.setComposite(AlphaComposite.Clear);
    graphics.fill(area);
    graphics.dispose();
  }

  private static Element element(IIOMetadata metadata, String name) {
    Element root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    return (Element) root.getElementsByTagName(name).item(0);
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }
}
