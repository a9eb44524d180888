package org.floppynet.operation;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;

/** Reads a picture's calibration, and tells a real scale from a print resolution. */
public final class Scales {
  private static final double CM_PER_INCH = 2.54;
  private static final String REMEDY = " Analyze > Set Scale sets the true scale.";

  private Scales() {}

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
