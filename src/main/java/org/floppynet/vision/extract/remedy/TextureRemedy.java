package org.floppynet.vision.extract.remedy;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.EvenScatter;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.SourcePicture;
import org.floppynet.vision.specimen.StrutSample;
import org.floppynet.vision.specimen.WidthFilter;

/**
 * Against a ground with lines of its own: a cutting mat, graph paper, wood or cloth. These are
 * thinner than the struts, and unlike thin struts they go on beyond the specimen.
 */
final class TextureRemedy implements Remedy {

  /** The first filter is this many times as wide as the thinnest lines, and each next one again. */
  private static final double GROWTH = 1.45;

  private static final int ROUNDS = 5;

  /** Struts must be this many times as wide as the filter, to pass it unharmed. */
  private static final double CLEARANCE = 1.3;

  /** A filter of this share of the struts' width spares even the thinner ones. */
  private static final double USUAL = 0.42;

  /** What is left of the ground's lines is told from struts by this lower sensitivity. */
  private static final double BOLD_ONLY = 0.45;

  /** A filter that leaves less than this share of the contrast has taken the struts too. */
  private static final double LEAST_LEFT = 0.2;

  /** The boldest lines beyond the specimen reach this share of those in its cells. */
  private static final double AS_LINED = 0.5;

  /** Lines below this share of the contrast mislead no reading. */
  private static final double FAINTEST = 0.15;

  /** Sparse lines still cover the rest of the ground. */
  private static final double BOLDEST = 0.99;

  /** The squareness of ruled lines. */
  private static final double RULED = 0.7;

  private static final int PROBES = 4000;
  private static final int LEAST_PROBES = 80;

  @Override
  public String name() {
    return "texture";
  }

  @Override
  public Optional<TracedPicture> apply(
      TracedPicture present, Function<PictureReading, Optional<TracedPicture>> tracer) {
    if (present.flaws() == 0 && !present.fillsPicture()) {
      return Optional.empty();
    }
    TracedPicture best = present;
    double width = GROWTH * Math.max(1.6, Math.min(present.width(0.1), present.reading.width / 2));
    double contrast = spread(present.picture());
    boolean ruled = isRuled(present);
    // Grips cut traced rulings off on two sides.
    boolean tracesGround = present.fillsPicture() || (ruled && present.crossesPicture());
    for (int round = 0; round < ROUNDS && (best == present || best.flaws() > 0); round++) {
      SourcePicture calm = present.picture().filtered(WidthFilter.against(0, width));
      PictureReading reading =
          spread(calm) < LEAST_LEFT * contrast
              ? null
              : PictureReading.surveyed(calm, 0).orElse(null);
      if (reading == null || (best != present && width > best.width(0.9))) {
        break;
      }
      if (reading.width > CLEARANCE * width && width > 0.8 * USUAL * reading.width) {
        boolean likely =
            (tracesGround && reading.width > TracedPicture.EVEN * present.width(0.25))
                || linesAround(present.bounds, reading.width, present.picture(), calm, FAINTEST)
                    > 0;
        TracedPicture traced =
            likely ? tracer.apply(reading.withSensitivity(BOLD_ONLY)).orElse(null) : null;
        if (traced != null && isBetter(traced, best, present)) {
          best = traced;
        } else if (!(ruled && tracesGround)
            && (traced == null || !traced.fillsPicture() || round > 1)) {
          break;
        }
      }
      width = Math.max(GROWTH * width, USUAL * reading.width);
    }
    return best == present ? Optional.empty() : Optional.of(best);
  }

  /** Whether its thin links run along two square axes. */
  static boolean isRuled(TracedPicture traced) {
    return squareness(traced, 1.5 * traced.width(0.25), true) > RULED;
  }

  private static boolean isBetter(TracedPicture traced, TracedPicture best, TracedPicture raw) {
    double width = traced.width(0.9);
    if (!traced.isConvincing || traced.flaws() >= Math.min(best.flaws(), raw.flaws() / 2)) {
      return false;
    }
    // Lines that have misled a reading need not be so bold.
    double outside =
        linesAround(traced.bounds, width, raw.picture(), traced.picture(), FAINTEST / 2);
    if (Double.isNaN(outside)) {
      return squareness(raw, width / TracedPicture.EVEN, true) > RULED
          && squareness(traced, 0, false) < 0.5;
    }
    List<Polyline> courses =
        IntStream.range(0, traced.network.linkCount())
            .mapToObj(traced.network::course)
            .collect(Collectors.toList());
    List<Vec2> cells = probes(traced.bounds.createIntersection(raw.picture().area.box));
    cells.removeIf(at -> courses.stream().anyMatch(course -> course.distanceTo(at) < width));
    return outside > AS_LINED * boldest(cells, raw.picture(), traced.picture()) && outside > 0;
  }

  /**
   * How bold the lines are that a filter takes from the ground around a specimen. They must lie on
   * all sides that are seen but one, as those on apparatus do not. 0 if there are none; NaN if
   * hardly any ground is seen.
   */
  private static double linesAround(
      Rectangle2D specimen, double width, SourcePicture raw, SourcePicture calm, double faintest) {
    Rectangle inner = specimen.getBounds();
    inner.grow((int) width, (int) width);
    Rectangle outer = specimen.getBounds();
    outer.grow((int) (14 * width), (int) (14 * width));
    List<Vec2> around = probes(outer.intersection(raw.area.box));
    double[] sides =
        IntStream.of(
                Rectangle2D.OUT_LEFT,
                Rectangle2D.OUT_RIGHT,
                Rectangle2D.OUT_TOP,
                Rectangle2D.OUT_BOTTOM)
            .mapToObj(
                side ->
                    around.stream()
                        .filter(at -> (inner.outcode(at.x, at.y) & side) != 0)
                        .collect(Collectors.toList()))
            .filter(places -> places.size() >= LEAST_PROBES)
            .mapToDouble(places -> boldest(places, raw, calm))
            .sorted()
            .toArray();
    if (sides.length == 0) {
      return Double.NaN;
    }
    return sides[sides.length / 4] > faintest * spread(calm) ? sides[sides.length / 2] : 0;
  }

  private static double boldest(List<Vec2> places, SourcePicture raw, SourcePicture calm) {
    return Numbers.quantile(
        places.stream().mapToDouble(at -> Math.abs(raw.greyAt(at) - calm.greyAt(at))).toArray(),
        BOLDEST);
  }

  private static List<Vec2> probes(Rectangle2D box) {
    return EvenScatter.over(box, PROBES);
  }

  private static double spread(SourcePicture picture) {
    double[] greys =
        probes(picture.area.box).stream().mapToDouble(at -> picture.greyAt(at)).toArray();
    return Numbers.quantile(greys, 0.98) - Numbers.quantile(greys, 0.02);
  }

  /** 1 if the links that are thinner, or else wider, than this all run along two square axes. */
  private static double squareness(TracedPicture traced, double width, boolean thinner) {
    Vec2 sum = Vec2.ZERO;
    int count = 1;
    for (StrutSample sample : traced.samples) {
      if ((2 * sample.halfWidth < width) == thinner) {
        sum = sum.plus(Vec2.polar(4 * sample.across.angle()));
        count++;
      }
    }
    return sum.length() / count;
  }
}
