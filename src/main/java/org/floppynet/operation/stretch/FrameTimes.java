package org.floppynet.operation.stretch;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Locale;
import java.util.stream.IntStream;

/** When the frames of a film or stack were taken. */
final class FrameTimes {
  static final String COLUMN = "time";

  private FrameTimes() {}

  /** Seconds since the first frame; NaN if the picture does not tell. */
  static double of(ImagePlus picture, int plane) {
    Calibration calibration = picture.getCalibration();
    double interval = calibration.frameInterval * seconds(calibration.getTimeUnit());
    return interval > 0 && LaterPicture.duration(picture) > 1
        ? interval * (LaterPicture.timeOf(picture, plane) - 1)
        : Double.NaN;
  }

  private static double seconds(String unit) {
    String word = unit.trim().toLowerCase(Locale.ROOT);
    String[] names = {
      "[u\u00B5\u03BC]s(ec)?|microseconds?",
      "ms(ec)?|milliseconds?",
      "s|secs?|seconds?",
      "min(ute)?s?",
      "h|hrs?|hours?"
    };
    double[] lengths = {1e-6, 1e-3, 1, 60, 3600};
    return IntStream.range(0, names.length)
        .filter(k -> word.matches(names[k]))
        .mapToDouble(k -> lengths[k])
        .findFirst()
        .orElse(Double.NaN);
  }
}
