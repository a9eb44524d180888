package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;

/** When the frames of a film or stack were taken. */
@Internal
public final class FrameTimes {
  /** Sums of frame intervals are rounded to a nanosecond, so that 0.1 + 0.2 reads 0.3. */
  private static final double TICKS = 1e9;

  private FrameTimes() {}

  /**
   * Seconds from the first frame, for each frame, or for each slice of a stack that has no frames.
   * Empty if neither the file nor the calibration tells.
   */
  public static Optional<double[]> of(ImagePlus picture) {
    int count = picture.getNFrames() > 1 ? picture.getNFrames() : picture.getNSlices();
    if (count < 2) {
      return Optional.empty();
    }
    ImageStack stack = picture.getStack();
    double[] read = stack instanceof LazyStack ? ((LazyStack) stack).times() : new double[0];
    Calibration calibration = picture.getCalibration();
    double interval = calibration.frameInterval * seconds(calibration.getTimeUnit());
    // The user may since have set another interval, say for a time lapse.
    if (read.length == count && Math.abs(interval / meanInterval(read) - 1) < 1e-3) {
      return Optional.of(read);
    }
    // Elsewhere, ImageJ's frame rate is only the speed of its animation.
    if (!(interval > 0)
        && PictureReader.origin(picture).filter(PictureFormat::hasFilmEnding).isPresent()) {
      interval = 1 / calibration.fps;
    }
    double step = interval;
    return step > 0 && Double.isFinite(step)
        ? Optional.of(IntStream.range(0, count).mapToDouble(k -> rounded(k * step)).toArray())
        : Optional.empty();
  }

  /** Notes the times in seconds, unless they do not rise, as in a GIF without delays. */
  static void set(ImagePlus film, double[] seconds) {
    ImageStack stack = film.getStack();
    boolean rising = IntStream.range(1, seconds.length).allMatch(k -> seconds[k] > seconds[k - 1]);
    if (seconds.length > 1 && rising && stack instanceof LazyStack) {
      ((LazyStack) stack)
          .setTimes(Arrays.stream(seconds).map(time -> rounded(time - seconds[0])).toArray());
      film.getCalibration().frameInterval = meanInterval(seconds);
      film.getCalibration().setTimeUnit("sec");
      film.getCalibration().fps = 1 / meanInterval(seconds);
    }
  }

  private static double meanInterval(double[] times) {
    return (times[times.length - 1] - times[0]) / (times.length - 1);
  }

  private static double rounded(double seconds) {
    return Math.rint(seconds * TICKS) / TICKS;
  }

  /** The seconds in a unit of time; NaN if it is none. */
  static double seconds(String unit) {
    String name =
        unit.trim()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("sec(ond)?s?$", "s")
            .replaceAll("[\u00B5\u03BC]|micro", "u");
    switch (name) {
      case "ns":
        return 1e-9;
      case "us":
        return 1e-6;
      case "ms":
      case "millis":
        return 1e-3;
      case "s":
        return 1;
      default:
        return name.matches("min(ute)?s?") ? 60 : name.matches("h|hrs?|hours?") ? 3600 : Double.NaN;
    }
  }
}
