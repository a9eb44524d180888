package org.floppynet.draw;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.floppynet.common.Internal;

/** Pictures as data: addresses, so that a page or a drawing needs no further file. */
@Internal
public final class DataAddresses {
  private static final float JPEG_QUALITY = 0.9f;

  private DataAddresses() {}

  public static String png(BufferedImage image) {
    return encoded(image, "png");
  }

  public static String jpeg(BufferedImage image) {
    return encoded(image, "jpeg");
  }

  /** A slice as ImageJ shows it, with its longer side at most this many pixels long. */
  public static String jpeg(ImagePlus picture, int slice, int mostSide) {
    int side = Math.min(mostSide, Math.max(picture.getWidth(), picture.getHeight()));
    return jpeg(Flattener.background(picture, slice, side).getBufferedImage());
  }

  public static String svg(String document) {
    return address("svg+xml", document.getBytes(StandardCharsets.UTF_8));
  }

  private static String encoded(BufferedImage image, String format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (format.equals("jpeg")) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(JPEG_QUALITY);
    }
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return address(format, bytes.toByteArray());
  }

  private static String address(String type, byte[] bytes) {
    return "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }
}
