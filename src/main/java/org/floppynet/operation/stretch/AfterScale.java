package org.floppynet.operation.stretch;

import ij.ImagePlus;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.io.LengthUnits;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.operation.Scales;

/** The size of a later picture's pixels in the unit of the before picture. */
final class AfterScale {
  static final Option<Double> BEFORE =
      Option.autoNumber(
              "before_scale",
              "Scale before (pixels per unit)",
              1e-12,
              Double.POSITIVE_INFINITY,
              "With after_scale: how many pixels one length, such as a ruler, covers in the before"
                  + " picture. auto takes the pictures' calibrations.")
          .in(OptionGroup.MEASUREMENT);

  static final Option<Double> AFTER =
      Option.autoNumber(
              "after_scale",
              "Scale after (pixels per unit)",
              1e-12,
              Double.POSITIVE_INFINITY,
              "How many pixels the same length covers in the later pictures. A zoom that is not given"
                  + " here or by calibration looks like uniform stretch.")
          .in(OptionGroup.MEASUREMENT);

  private static final String REMEDY =
      " Calibrate both with Analyze > Set Scale, or give before_scale and after_scale.";

  private AfterScale() {}

  static PixelScale of(ImagePlus before, ImagePlus after, Request request, Consumer<String> warn) {
    PixelScale first = Scales.of(before, request, ignored -> {});
    if (request.get(BEFORE).isNaN() != request.get(AFTER).isNaN()) {
      throw new InputException("Give both before_scale and after_scale, or neither.");
    }
    if (!request.get(BEFORE).isNaN()) {
      return times(first, request.get(BEFORE) / request.get(AFTER), first.unit());
    }
    PixelScale own = Scales.of(after, request, warn);
    boolean sameSize = sides(before).equals(sides(after));
    if (own.unit().equals(first.unit())) {
      if (!sameSize
          && (own.unit().equals(Network.PIXEL)
              || request.options().isChanged(Scales.PIXELS_PER_MM))) {
        warn.accept(
            "The pictures differ in size and have no scales of their own, so their pixels were taken as equal."
                + " Any zoom shows as uniform stretch."
                + REMEDY);
      }
      return own;
    }
    OptionalDouble from = LengthUnits.millimetres(own.unit());
    OptionalDouble to = LengthUnits.millimetres(first.unit());
    if (from.isPresent() && to.isPresent()) {
      return times(own, from.getAsDouble() / to.getAsDouble(), first.unit());
    }
    String clash =
        "The before picture's unit is "
            + first.unit()
            + ", but that of "
            + after.getTitle()
            + " is "
            + own.unit()
            + ".";
    if (!sameSize || !(own.unit().equals(Network.PIXEL) || first.unit().equals(Network.PIXEL))) {
      throw new InputException(clash + REMEDY);
    }
    warn.accept(clash + " Their pixels were taken as equal." + REMEDY);
    return first;
  }

  /** Short side first, since a phone turns its pictures. */
  private static String sides(ImagePlus picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    return Math.min(width, height) + " x " + Math.max(width, height);
  }

  private static PixelScale times(PixelScale scale, double factor, String unit) {
    return new PixelScale(factor * scale.width(), factor * scale.height(), unit);
  }
}
