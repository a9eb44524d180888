package org.floppynet.vision.extract.remedy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.vision.specimen.SourcePicture;
import org.floppynet.vision.specimen.StrutSample;
import org.floppynet.vision.specimen.WidthFilter;

/**
 * For a clear sheet, of which little but the cut edges shows. Each strut is then a pair of lines,
 * and either these or the band between them were traced. The gap between the two is filled.
 */
final class ClearSheetRemedy implements Remedy {
  /** Profiles reach this many traced widths to each side, in so many steps. */
  private static final double REACH = 7;

  private static final int STEPS = 42;

  /** Between the lines, less than this share of their height is left. */
  private static final double HOLLOW = 0.55;

  /** This share of the samples must show a pair, and as far apart as the others within a fifth. */
  private static final double PAIRED = 0.55;

  /** Where many struts meet, a hole of up to this many strut widths is left. */
  private static final double WIDEST_JOINT = 2;

  @Override
  public String name() {
    return "clear_sheet";
  }

  @Override
  public Optional<TracedPicture> apply(
      TracedPicture present, Function<PictureReading, Optional<TracedPicture>> tracer) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] gaps = new double[present.samples.size() / 4];
      for (int k = 0; k < gaps.length; k++) {
        gaps[k] = gap(present, present.samples.get(4 * k), sign);
      }
      double gap = Numbers.median(gaps);
      if (Arrays.stream(gaps).filter(other -> Math.abs(other / gap - 1) < 0.2).count()
          > PAIRED * gaps.length) {
        return PictureReading.surveyed(
                present.picture().filtered(WidthFilter.against(-sign, 1.25 * gap)), sign)
            .map(reading -> reading.withFlawsUpTo(WIDEST_JOINT))
            .flatMap(tracer)
            .filter(traced -> traced.isConvincing && traced.network.medianLength() > 3 * gap);
      }
    }
    return Optional.empty();
  }

  /**
   * The distance between two like lines that a sample lies on or between; NaN if they are not
   * alone.
   */
  private static double gap(TracedPicture traced, StrutSample sample, int sign) {
    SourcePicture picture = traced.picture();
    double step = REACH * Math.max(2, 2 * sample.halfWidth) / STEPS;
    double ground = picture.greyOf(traced.light().ground);
    IntToDoubleFunction height =
        k ->
            sign
                * (picture.greyOf(
                        traced
                            .light()
                            .evenColour(picture, sample.at.plus(k * step, sample.across), 1))
                    - ground);
    int near = (int) (STEPS / REACH);
    int first =
        IntStream.rangeClosed(-near, near)
            .boxed()
            .max(Comparator.comparingDouble(height::applyAsDouble))
            .orElse(0);
    double top = height.applyAsDouble(first);
    if (top < 0.1 * Math.abs(ground)) {
      return Double.NaN;
    }
    int before = nextCrest(k -> height.applyAsDouble(first - k) / top);
    int after = nextCrest(k -> height.applyAsDouble(first + k) / top);
    int nearer = Math.min(before, after);
    return nearer < STEPS && Math.max(before, after) >= Math.min(STEPS, 1.8 * nearer)
        ? nearer * step
        : Double.NaN;
  }

  /** The steps from a crest of height 1 over a hollow to the next like it; all if there is none. */
  private static int nextCrest(IntToDoubleFunction height) {
    int k = 1;
    while (k < STEPS && height.applyAsDouble(k) > HOLLOW) {
      k++;
    }
    while (k < STEPS
        && (height.applyAsDouble(k) < 0.75
            || height.applyAsDouble(k + 1) > height.applyAsDouble(k))) {
      k++;
    }
    return k < STEPS && height.applyAsDouble(k) < 1.35 ? k : STEPS;
  }
}
