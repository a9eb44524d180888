package org.floppynet.operation;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;

/** Reads a picture's calibration, and tells a real scale from a print resolution. */
public final class Scales {
  private static final double CM_PER_INCH = 2.54;
  private static final String REMEDY =
      " Analyze > Set Scale, or pixels_per_mm, sets the true scale.";

  /** The scale, in place of a picture's own calibration. */
  public static final Option<Double> PIXELS_PER_MM =
      Option.autoNumber(
              "pixels_per_mm",
              "Scale (pixels per mm)",
              1e-9,
              Double.POSITIVE_INFINITY,
              "Calibrates the pictures, so that lengths are in millimetres. auto keeps their own calibration.")
          .in(OptionGroup.PICTURE);

  private Scales() {}

  /** The size of a picture's pixels, as the request gives it or else as the picture does. */
  @Internal
  public static PixelScale of(ImagePlus picture, Request request, Consumer<String> warn) {
    return of(picture, request.get(PIXELS_PER_MM), warn);
  }

  /** Pixels that are not square keep their shape, and the number given is that along x. */
  static PixelScale of(ImagePlus picture, double pixelsPerMm, Consumer<String> warn) {
    if (Double.isNaN(pixelsPerMm)) {
      return of(picture, warn);
    }
    PixelScale own = of(picture, ignored -> {});
    return new PixelScale(1 / pixelsPerMm, own.height() / own.width() / pixelsPerMm, "mm");
  }

  static void calibrate(ImagePlus picture, PixelScale scale) {
    Calibration calibration = picture.getCalibration().copy();
    calibration.pixelWidth = scale.width();
    calibration.pixelHeight = scale.height();
    calibration.setUnit(scale.unit());
    calibration.setYUnit(scale.unit());
    picture.setCalibration(calibration);
    picture.repaintWindow();
  }

  /** The size of a picture's pixels. Any doubt about it goes to {@code warn}. */
  public static PixelScale of(ImagePlus picture, Consumer<String> warn) {
    Calibration calibration = picture.getCalibration();
    double width = calibration.pixelWidth;
    double height = calibration.pixelHeight;
    String unit = calibration.getUnit();
    if (!(width > 0 && height > 0 && Double.isFinite(width * height))) {
      throw new InputException("The pixel size must be above zero." + REMEDY);
    }
    if (!unit.equals(calibration.getYUnit())) {
      throw new InputException(
          "The pixel width and height have different units. Give them one in Image > Properties.");
    }
    if (unit.trim().isEmpty() || unit.startsWith(Network.PIXEL)) {
      // A TIFF may give a resolution with no unit, which says only what shape its pixels have.
      return new PixelScale(1, height / width, Network.PIXEL);
    }
    double dpi = unit.startsWith("inch") ? 1 / width : unit.equals("cm") ? CM_PER_INCH / width : 0;
    String resolution = picture.getTitle() + " has a resolution of " + Numbers.brief(dpi) + " dpi";
    if (width == height && (isNear(dpi, 72) || isNear(dpi, 96) || (dpi > 0 && width == 1))) {
      warn.accept(
          resolution + ", which is seldom a real scale, so lengths are in pixels." + REMEDY);
      return PixelScale.NONE;
    }
    if (dpi > 0 && (unit.startsWith("inch") || isNear(dpi, 50 * Math.rint(dpi / 50)))) {
      warn.accept(resolution + ". It is used as the scale, but may be for printing only." + REMEDY);
    }
    return new PixelScale(width, height, unit);
  }

  private static boolean isNear(double dpi, double usual) {
    return Math.abs(dpi - usual) < 0.02;
  }
}
