package org.floppynet.io;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.image.Raster;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a JPEG's raw channels and converts their colours here. Java's own conversion applies colour
 * profiles, which ImageJ does not, and fails on CMYK.
 */
final class JpegReader {
  /** The decoder only warns of these, and fills the rest of the picture with grey. */
  private static final Pattern DATA_LOST =
      Pattern.compile("(?i)truncated|premature end|bad huffman|instead of RST");

  private static final int ADOBE_MARKER = 0xFFEE;
  private static final int START_OF_SCAN = 0xFFDA;
  private static final int BASELINE_FRAME = 0xFFC0;
  private static final int PROGRESSIVE_FRAME = 0xFFC2;
  private static final int ADOBE_TRANSFORM_AT = 11;
  private static final int FIRST_CHANNEL_NAME_AT = 6;

  private JpegReader() {}

  static ImageProcessor read(Path file) throws IOException {
    List<String> warnings = new ArrayList<>();
    Raster raster =
        Decoding.with(
            file,
            "jpeg",
            reader -> {
              reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
              return reader.readRaster(0, null);
            });
    if (warnings.stream().anyMatch(DATA_LOST.asPredicate())) {
      throw Decoding.damaged(file, null);
    }
    return raster.getNumBands() < 3
        ? Decoding.band(raster, 0)
        : Decoding.greyIfPossible(toRgb(raster, hasLumaAndChroma(file, raster.getNumBands())));
  }

  private static ColorProcessor toRgb(Raster raster, boolean lumaAndChroma) {
    int width = raster.getWidth();
    int bands = raster.getNumBands();
    int[] rgb = new int[width * raster.getHeight()];
    int[] row = new int[width * bands];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getPixels(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        int at = x * bands;
        int colour =
            lumaAndChroma
                ? fromYcc(row[at], row[at + 1] - 128, row[at + 2] - 128)
                : pack(row[at], row[at + 1], row[at + 2]);
        // Adobe stores inks inverted, so that they read as light; YCCK inverts three of them again.
        rgb[y * width + x] =
            bands == 3 ? colour : darken(lumaAndChroma ? ~colour : colour, row[at + 3]);
      }
    }
    return new ColorProcessor(width, raster.getHeight(), rgb);
  }

  /** The JFIF conversion, in 16-bit fixed point as libjpeg rounds it. */
  private static int fromYcc(int luma, int blue, int red) {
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

  private static int pack(int red, int green, int blue) {
    return 255 << 24 | clamp(red) << 16 | clamp(green) << 8 | clamp(blue);
  }

  private static int clamp(int value) {
    return Math.max(0, Math.min(255, value));
  }

  /** Adobe's segment says how colours are coded; without it, the channels' number and names do. */
  private static boolean hasLumaAndChroma(Path file, int bands) throws IOException {
    boolean coded = bands == 3;
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.readUnsignedShort();
      for (int marker = nextMarker(in); marker != START_OF_SCAN; marker = nextMarker(in)) {
        byte[] segment = new byte[in.readUnsignedShort() - 2];
        in.readFully(segment);
        if (marker == ADOBE_MARKER
            && new String(segment, StandardCharsets.ISO_8859_1).startsWith("Adobe")) {
          return segment[ADOBE_TRANSFORM_AT] != 0;
        }
        if (marker >= BASELINE_FRAME && marker <= PROGRESSIVE_FRAME) {
          coded &= segment[FIRST_CHANNEL_NAME_AT] != 'R';
        }
      }
    }
    return coded;
  }

  /** Passes over the padding that some cameras leave between segments. */
  private static int nextMarker(DataInputStream in) throws IOException {
    int marker = 0;
    while (marker < BASELINE_FRAME || marker == 0xFFFF) {
      marker = (marker & 255) << 8 | in.readUnsignedByte();
    }
    return marker;
  }
}
