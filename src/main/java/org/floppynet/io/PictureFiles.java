package org.floppynet.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.floppynet.common.InputException;

/** Pictures in files. Safe on any thread, and shows no dialog. */
public final class PictureFiles {
  private static final int SIGNATURE_BYTES = 4;
  private static final String TIFF = "tiff";

  private PictureFiles() {}

  /**
   * Opens a TIFF, JPEG, PNG, GIF or BMP, known by its content. A TIFF keeps its calibration,
   * properties and overlay. The frames of a TIFF or GIF are a virtual stack. A file that is cut
   * short is refused.
   */
  public static ImagePlus open(Path file) {
    try {
      ImagePlus picture = decode(file, format(file));
      picture.setTitle(String.valueOf(file.getFileName()));
      return picture;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders answer damaged data with all kinds of exceptions.
      throw Decoding.damaged(file, e);
    }
  }

  /** The pixels of one plane, from the header alone; 0 if the file is not a readable picture. */
  public static long pixelCount(Path file) {
    try {
      String format = format(file);
      if (format.equals(TIFF)) {
        TiffDirectory head = TiffReader.mainPage(file, TiffDirectory.readAll(file));
        return (long) head.width() * head.height();
      }
      return Decoding.with(file, format, reader -> (long) reader.getWidth(0) * reader.getHeight(0));
    } catch (IOException | RuntimeException e) {
      return 0;
    }
  }

  /** Writes a PNG atomically. */
  public static void writePng(BufferedImage image, Path file) {
    AtomicFiles.write(
        file,
        out -> {
          try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
            if (!ImageIO.write(image, "png", png)) {
              throw new IllegalArgumentException("PNG cannot hold image type " + image.getType());
            }
          }
        });
  }

  /** Writes a picture or stack atomically as ImageJ's Save As does, but leaves it unchanged. */
  public static void writeTiff(ImagePlus picture, Path file) {
    AtomicFiles.write(file, out -> TiffWriter.write(picture, out));
  }

  private static ImagePlus decode(Path file, String format) throws IOException {
    switch (format) {
      case TIFF:
        return TiffReader.read(file);
      case "jpeg":
        return new ImagePlus("", JpegReader.read(file));
      case "gif":
        return GifReader.read(file);
      default:
        return Decoding.firstPicture(file, format);
    }
  }

  /** The name by which ImageIO knows the file's format. */
  private static String format(Path file) {
    String signature = signature(file);
    if (signature.matches("II[*+]\\x00|MM\\x00[*+]")) {
      return TIFF;
    }
    if (signature.startsWith("\u00FF\u00D8")) {
      return "jpeg";
    }
    if (signature.equals("GIF8")) {
      return "gif";
    }
    if (signature.endsWith("PNG")) {
      return "png";
    }
    if (signature.startsWith("BM")) {
      return "bmp";
    }
    throw FileErrors.in(
        file,
        "this is not a TIFF, JPEG, PNG, GIF or BMP picture. If ImageJ can open it, save it as TIFF"
            + " there.");
  }

  private static String signature(Path file) {
    try {
      FileErrors.requireContent(file);
      try (InputStream in = Files.newInputStream(file)) {
        byte[] start = new byte[SIGNATURE_BYTES];
        return new String(start, 0, Math.max(0, in.read(start)), ISO_8859_1);
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }
}
