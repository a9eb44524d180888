package org.floppynet.io.picture;

import ij.ImagePlus;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.w3c.dom.Element;

/** Reads a GIF as a picture, or as a film if it has several frames. */
final class GifReader {
  private static final double TICKS_PER_SECOND = 100;

  private GifReader() {}

  static ImagePlus read(Path file) throws IOException {
    return ImageIoDecoding.with(
        file,
        "gif",
        reader -> {
          Element screen = element(reader.getStreamMetadata(), "LogicalScreenDescriptor");
          AnimationPlayer animation =
              new AnimationPlayer(
                  file,
                  Math.max(reader.getWidth(0), number(screen, "logicalScreenWidth")),
                  Math.max(reader.getHeight(0), number(screen, "logicalScreenHeight")));
          int frames = countFrames(file, reader);
          for (int frame = 0; frame < frames; frame++) {
            animation.add(patch(file, frame, reader.getImageMetadata(frame)));
          }
          return animation.toPicture();
        });
  }

  private static AnimationPlayer.Patch patch(Path file, int frame, IIOMetadata metadata) {
    Element place = element(metadata, "ImageDescriptor");
    Element control = element(metadata, "GraphicControlExtension");
    String disposal = control.getAttribute("disposalMethod");
    return new AnimationPlayer.Patch(
        new Rectangle(
            number(place, "imageLeftPosition"),
            number(place, "imageTopPosition"),
            number(place, "imageWidth"),
            number(place, "imageHeight")),
        number(control, "delayTime") / TICKS_PER_SECOND,
        true,
        disposal.equals("restoreToPrevious")
            ? AnimationPlayer.Disposal.UNDO
            : disposal.equals("restoreToBackgroundColor")
                ? AnimationPlayer.Disposal.CLEAR
                : AnimationPlayer.Disposal.KEEP,
        () -> ImageIoDecoding.with(file, "gif", reader -> reader.read(frame)));
  }

  /** Unlike getNumImages, which counts what is left of a truncated file, this fails on one. */
  private static int countFrames(Path file, ImageReader reader) throws IOException {
    int frames = reader.getNumImages(true);
    ImageInputStream in = (ImageInputStream) reader.getInput();
    ImageIoDecoding.requireRoom(file, reader.getWidth(frames - 1), reader.getHeight(frames - 1));
    reader.read(frames - 1);
    while (in.readUnsignedByte() != ';') {
      // Only the trailer, a semicolon, shows that no frame is missing.
    }
    return frames;
  }

  private static Element element(IIOMetadata metadata, String name) {
    Element root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    return (Element) root.getElementsByTagName(name).item(0);
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }
}
