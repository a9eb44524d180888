package org.floppynet.io;

import static org.floppynet.io.TiffDirectory.BITS;
import static org.floppynet.io.TiffDirectory.COLOR_MAP;
import static org.floppynet.io.TiffDirectory.COMPRESSION;
import static org.floppynet.io.TiffDirectory.EXTRA_SAMPLES;
import static org.floppynet.io.TiffDirectory.PHOTOMETRIC;
import static org.floppynet.io.TiffDirectory.RESOLUTION_UNIT;
import static org.floppynet.io.TiffDirectory.X_RESOLUTION;
import static org.floppynet.io.TiffDirectory.Y_RESOLUTION;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One page of another program's TIFF as a picture: what its samples and its resolution mean. */
final class TiffPage {
  private static final int WHITE_IS_ZERO = 0;
  private static final int BLACK_IS_ZERO = 1;
  private static final int RGB = 2;
  private static final int PALETTE = 3;
  private static final int CMYK = 5;

  private static final int PREMULTIPLIED_ALPHA = 1;
  private static final int PLAIN_ALPHA = 2;
  private static final int LAST_FAX_OR_JPEG = 7;
  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;
  private static final Pattern UNIT = Pattern.compile("(?m)^unit=(.+)$");

  private TiffPage() {}

  static ImagePlus read(Path file, TiffDirectory page, int index) throws IOException {
    int meaning = page.get(PHOTOMETRIC, BLACK_IS_ZERO);
    if (TiffSamples.canRead(page) && (meaning <= PALETTE || meaning == CMYK)) {
      return toPicture(page, meaning, TiffSamples.read(file, page));
    }
    if (page.big || page.get(COMPRESSION, 1) > LAST_FAX_OR_JPEG || page.get(BITS, 1) > 8) {
      throw FileErrors.in(
          file,
          "this TIFF has a rare compression or kind of pixel. Save it as 8- or 16-bit grey or RGB,"
              + " with LZW, ZIP or no compression.");
    }
    return Decoding.toPicture(Decoding.with(file, "tiff", reader -> reader.read(index)));
  }

  private static ImagePlus toPicture(TiffDirectory page, int meaning, List<ImageProcessor> planes) {
    int bits = page.get(BITS, 1);
    if (meaning == PALETTE) {
      return fromPalette(planes.get(0), page.all(COLOR_MAP));
    }
    float white = bits > 16 ? 1 : (1 << Math.max(8, bits)) - 1;
    if (bits < 8) {
      planes.forEach(plane -> plane.multiply(255.0 / ((1 << bits) - 1) + 1e-9));
    }
    if (meaning == CMYK) {
      return Channels.toPicture(fromInks(planes, white), true);
    }
    int colours = meaning == RGB ? 3 : 1;
    int extra = page.get(EXTRA_SAMPLES, 0);
    List<ImageProcessor> shown = planes;
    if (planes.size() > colours && (extra == PREMULTIPLIED_ALPHA || extra == PLAIN_ALPHA)) {
      shown = planes.subList(0, colours);
      for (ImageProcessor plane : shown) {
        Channels.overWhite(plane, planes.get(colours), white, extra == PREMULTIPLIED_ALPHA);
      }
    } else if (meaning == RGB) {
      shown = planes.subList(0, colours);
    }
    if (meaning == WHITE_IS_ZERO) {
      shown.get(0).invertLut();
    }
    return Channels.toPicture(shown, meaning == RGB);
  }

  private static ImagePlus fromPalette(ImageProcessor indices, long[] map) {
    int size = map.length / 3;
    ColorProcessor rgb = new ColorProcessor(indices.getWidth(), indices.getHeight());
    for (int i = 0; i < indices.getPixelCount(); i++) {
      long colour = 255;
      for (int channel = 0; channel < 3; channel++) {
        colour = colour << 8 | map[channel * size + indices.get(i)] >> 8;
      }
      rgb.set(i, (int) colour);
    }
    return new ImagePlus("", Decoding.greyIfPossible(rgb));
  }

  private static List<ImageProcessor> fromInks(List<ImageProcessor> inks, float white) {
    ImageProcessor black = inks.get(3);
    for (ImageProcessor ink : inks.subList(0, 3)) {
      for (int i = 0; i < ink.getPixelCount(); i++) {
        ink.setf(i, (white - ink.getf(i)) * (white - black.getf(i)) / white);
      }
    }
    return inks.subList(0, 3);
  }

  /** The scale that ImageJ gives the same file, so that the menu and the command line agree. */
  static Calibration calibration(TiffDirectory page) {
    Calibration calibration = new Calibration();
    double width = pixelSize(page.all(X_RESOLUTION));
    double height = pixelSize(page.all(Y_RESOLUTION));
    int code = page.get(RESOLUTION_UNIT, 0);
    boolean byImageJ = page.description().startsWith("ImageJ");
    Matcher named = UNIT.matcher(page.description());
    String unit = code == INCH ? "inch" : code == CENTIMETRE ? "cm" : " ";
    if (byImageJ && named.find()) {
      unit = named.group(1).replace("\\u00B5", "\u00B5");
    } else if (code == 0 || (code == INCH && width == 1 / 72.0)) {
      return calibration;
    }
    boolean microscopic = unit.equals("cm") && width <= (byImageJ ? 1e-4 : 1e-3);
    calibration.pixelWidth = microscopic ? 1e4 * width : width;
    calibration.pixelHeight = microscopic ? 1e4 * height : height;
    calibration.setUnit(microscopic ? "um" : unit);
    return calibration;
  }

  private static double pixelSize(long[] resolution) {
    boolean given = resolution.length == 2 && resolution[0] > 0 && resolution[1] > 0;
    return given ? 1 / (resolution[0] / (double) resolution[1]) : 1;
  }
}
