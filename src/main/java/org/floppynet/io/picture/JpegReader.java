package org.floppynet.io.picture;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGImageReadParam;
import javax.imageio.plugins.jpeg.JPEGQTable;
import org.floppynet.io.input.ReadErrors;

/**
 * Reads a JPEG's raw channels and converts their colours here. Java's own conversion applies colour
 * profiles, which ImageJ does not, and fails on CMYK.
 */
final class JpegReader {
  /** The decoder only warns of these, and fills the rest of the picture with grey. */
  private static final Pattern DATA_LOST =
      Pattern.compile("(?i)truncated|premature end|bad huffman|instead of RST");

  private JpegReader() {}

  static ImageProcessor read(Path file) throws IOException {
    return decode(file, Files.readAllBytes(file));
  }

  /** Grey if the picture has no colour. */
  static ImageProcessor decode(Path file, byte[] jpeg) throws IOException {
    Raster raster = channels(file, jpeg);
    return raster.getNumBands() < 3
        ? ImageIoDecoding.band(raster, 0)
        : ImageIoDecoding.greyIfPossible(
            toRgb(raster, header(jpeg).hasLumaAndChroma(raster.getNumBands())));
  }

  private static JpegHeader header(byte[] jpeg) throws IOException {
    return new JpegHeader(new ByteArrayInputStream(jpeg));
  }

  /** The channels as they are coded. */
  static Raster channels(Path file, byte[] jpeg) throws IOException {
    if (header(jpeg).isRare()) {
      throw ReadErrors.in(
          file,
          "this is a lossless, 12-bit or arithmetic JPEG, which cannot be read. Save it as PNG or TIFF"
              + " from the program that made it.");
    }
    // The frames of many Motion JPEG films leave out the standard's tables.
    JPEGImageReadParam standard = new JPEGImageReadParam();
    standard.setDecodeTables(
        new JPEGQTable[] {JPEGQTable.K1Luminance, JPEGQTable.K2Chrominance},
        new JPEGHuffmanTable[] {JPEGHuffmanTable.StdDCLuminance, JPEGHuffmanTable.StdDCChrominance},
        new JPEGHuffmanTable[] {
          JPEGHuffmanTable.StdACLuminance, JPEGHuffmanTable.StdACChrominance
        });
    List<String> warnings = new ArrayList<>();
    Raster raster =
        ImageIoDecoding.with(
            file,
            jpeg,
            "jpeg",
            reader -> {
              reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
              return reader.readRaster(0, standard);
            });
    if (warnings.stream().anyMatch(DATA_LOST.asPredicate())) {
      throw ReadErrors.damagedPicture(file, null);
    }
    return raster;
  }

  private static ColorProcessor toRgb(Raster raster, boolean lumaAndChroma) {
    int width = raster.getWidth();
    int bands = raster.getNumBands();
    int[] rgb = new int[width * raster.getHeight()];
    byte[] row = new byte[width * bands];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getDataElements(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        int at = x * bands;
        int colour =
            lumaAndChroma
                ? fromYcc(row[at] & 255, (row[at + 1] & 255) - 128, (row[at + 2] & 255) - 128)
                : pack(row[at] & 255, row[at + 1] & 255, row[at + 2] & 255);
        // Adobe stores inks inverted, so that they read as light; YCCK inverts three of them again.
        rgb[y * width + x] =
            bands == 3 ? colour : darken(lumaAndChroma ? ~colour : colour, row[at + 3] & 255);
      }
    }
    return new ColorProcessor(width, raster.getHeight(), rgb);
  }

  /** The JFIF conversion, in 16-bit fixed point as libjpeg rounds it. */
  static int fromYcc(int luma, int blue, int red) {
    int half = 1 << 15;
    return pack(
        luma + ((91_881 * red + half) >> 16),
        luma + ((-22_554 * blue - 46_802 * red + half) >> 16),
        luma + ((116_130 * blue + half) >> 16));
  }

  private static int darken(int rgb, int light) {
    return pack(
        (rgb >> 16 & 255) * light / 255, (rgb >> 8 & 255) * light / 255, (rgb & 255) * light / 255);
  }

  static int pack(int red, int green, int blue) {
    return ((red | green | blue) & ~255) == 0
        ? 255 << 24 | red << 16 | green << 8 | blue
        : 255 << 24 | clamp(red) << 16 | clamp(green) << 8 | clamp(blue);
  }

  private static int clamp(int value) {
    return Math.max(0, Math.min(255, value));
  }
}
