package org.floppynet.io.picture;

import static org.floppynet.io.picture.TiffDirectory.BITS;
import static org.floppynet.io.picture.TiffDirectory.COLOR_MAP;
import static org.floppynet.io.picture.TiffDirectory.COMPRESSION;
import static org.floppynet.io.picture.TiffDirectory.EXTRA_SAMPLES;
import static org.floppynet.io.picture.TiffDirectory.PHOTOMETRIC;
import static org.floppynet.io.picture.TiffDirectory.RESOLUTION_UNIT;
import static org.floppynet.io.picture.TiffDirectory.X_RESOLUTION;
import static org.floppynet.io.picture.TiffDirectory.Y_RESOLUTION;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import ij.process.ColorSpaceConverter;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.floppynet.io.input.DecimalParser;

/** One page of another program's TIFF as a picture: what its samples and its resolution mean. */
final class TiffPage {
  private static final int WHITE_IS_ZERO = 0;
  private static final int BLACK_IS_ZERO = 1;
  private static final int RGB = 2;
  private static final int PALETTE = 3;
  private static final int CMYK = 5;
  private static final int YCBCR = 6;
  private static final int CIELAB = 8;
  private static final int SENSOR_MOSAIC = 32_803;
  private static final int SENSOR_LINEAR = 34_892;

  private static final int PREMULTIPLIED_ALPHA = 1;
  private static final int PLAIN_ALPHA = 2;

  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;

  private TiffPage() {}

  static ImagePlus read(Path file, TiffDirectory page, int index) throws IOException {
    int meaning = page.get(PHOTOMETRIC, BLACK_IS_ZERO);
    int scheme = page.get(COMPRESSION, 1);
    // Outside JPEG, luma and chroma are packed in blocks of their own.
    boolean known =
        meaning <= PALETTE
            || meaning == CMYK
            || meaning == CIELAB
            || (meaning == YCBCR && scheme == TiffCompression.JPEG);
    if (known && TiffSamples.canRead(page)) {
      return toPicture(page, meaning, TiffSamples.read(file, page));
    }
    if (meaning == SENSOR_MOSAIC || meaning == SENSOR_LINEAR) {
      throw UnreadableKinds.rawPhoto(file);
    }
    if ((scheme > TiffCompression.JPEG && !TiffCompression.isKnown(scheme))
        || meaning > CIELAB
        || page.get(BITS, 1) > 8) {
      throw UnreadableKinds.rareTiff(file, scheme);
    }
    return ImageIoDecoding.toPicture(
        ImageIoDecoding.with(file, "tiff", reader -> reader.read(index)));
  }

  private static ImagePlus toPicture(TiffDirectory page, int meaning, List<ImageProcessor> planes) {
    int bits = page.get(BITS, 1);
    if (meaning == PALETTE) {
      return fromPalette(planes.get(0), page.all(COLOR_MAP));
    }
    if (meaning == YCBCR || (meaning == CIELAB && planes.size() >= 3)) {
      return new ImagePlus("", meaning == YCBCR ? fromYcc(planes) : fromLab(planes, bits));
    }
    float white = planes.get(0).getBitDepth() == 32 ? 1 : (1 << Math.max(8, bits)) - 1;
    if (bits < 8) {
      planes.forEach(plane -> plane.multiply(255.0 / ((1 << bits) - 1) + 1e-9));
    }
    if (meaning == CMYK) {
      return SamplePlanes.toPicture(fromInks(planes, white), true);
    }
    int colours = meaning == RGB ? 3 : 1;
    int extra = page.get(EXTRA_SAMPLES, 0);
    List<ImageProcessor> shown = planes;
    if (planes.size() > colours && (extra == PREMULTIPLIED_ALPHA || extra == PLAIN_ALPHA)) {
      shown = planes.subList(0, colours);
      for (ImageProcessor plane : shown) {
        SamplePlanes.overWhite(plane, planes.get(colours), white, extra == PREMULTIPLIED_ALPHA);
      }
    } else if (meaning == RGB) {
      shown = planes.subList(0, colours);
    }
    if (meaning == WHITE_IS_ZERO) {
      shown.get(0).invertLut();
    }
    return SamplePlanes.toPicture(shown, meaning == RGB);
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
    return new ImagePlus("", ImageIoDecoding.greyIfPossible(rgb));
  }

  private static ColorProcessor fromYcc(List<ImageProcessor> planes) {
    ColorProcessor rgb = new ColorProcessor(planes.get(0).getWidth(), planes.get(0).getHeight());
    for (int i = 0; i < rgb.getPixelCount(); i++) {
      rgb.set(
          i,
          JpegReader.fromYcc(
              planes.get(0).get(i), planes.get(1).get(i) - 128, planes.get(2).get(i) - 128));
    }
    return rgb;
  }

  /** Lightness is unsigned, and a and b are signed. */
  private static ColorProcessor fromLab(List<ImageProcessor> planes, int bits) {
    ColorProcessor rgb = new ColorProcessor(planes.get(0).getWidth(), planes.get(0).getHeight());
    ColorSpaceConverter converter = new ColorSpaceConverter();
    int spare = Integer.SIZE - bits;
    double step = 1 << (bits - 8);
    for (int i = 0; i < rgb.getPixelCount(); i++) {
      int[] colour =
          converter.LABtoRGB(
              100.0 * planes.get(0).get(i) / ((1 << bits) - 1),
              ((planes.get(1).get(i) << spare) >> spare) / step,
              ((planes.get(2).get(i) << spare) >> spare) / step);
      rgb.set(i, JpegReader.pack(colour[0], colour[1], colour[2]));
    }
    return rgb;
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
    double interval = DecimalParser.parse(page.described("finterval"));
    if (interval > 0) {
      calibration.frameInterval = interval;
      calibration.setTimeUnit(page.described("tunit"));
    }
    double spacing = Math.abs(DecimalParser.parse(page.described("spacing")));
    calibration.pixelDepth = spacing > 0 ? spacing : 1;
    double width = pixelSize(page.all(X_RESOLUTION));
    double height = pixelSize(page.all(Y_RESOLUTION));
    int code = page.get(RESOLUTION_UNIT, 0);
    boolean byImageJ = page.description().startsWith("ImageJ");
    String named = page.described("unit");
    String unit = code == INCH ? "inch" : code == CENTIMETRE ? "cm" : " ";
    if (byImageJ && !named.isEmpty()) {
      unit = named.replace("\\u00B5", "\u00B5");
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
