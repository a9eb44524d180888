package org.floppynet.vision.extract.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.LinearFit;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;

/**
 * A smooth closed band around the network: a circle, or one that is squeezed or seen at an angle.
 * Its radius is a short Fourier series in the angle, fitted to the outermost cells of the skeleton.
 */
final class RimCurve {
  static final RimCurve NONE = new RimCurve(Vec2.ZERO, new double[0], 0);

  private static final int SECTORS = 120;
  private static final int HARMONICS = 4;
  private static final int LEAST_SPOKES = 3;

  /** Clamps and tabs may hide the rest. */
  private static final double LEAST_SEEN = 0.85;

  private final Vec2 centre;
  private final double[] series;
  private final double strutWidth;

  private RimCurve(Vec2 centre, double[] series, double strutWidth) {
    this.centre = centre;
    this.series = series;
    this.strutWidth = strutWidth;
  }

  static RimCurve find(DraftNetwork draft, double strutWidth) {
    List<Vec2> cells = new ArrayList<>();
    Collections.max(draft.pieces(), Comparator.comparingInt(List::size))
        .forEach(strut -> cells.addAll(strut.path));
    Vec2 centre =
        new Vec2(
            middle(cells.stream().mapToDouble(cell -> cell.x).toArray()),
            middle(cells.stream().mapToDouble(cell -> cell.y).toArray()));
    List<Vec2> outermost = outermost(cells, centre);
    List<Vec2> close = outermost;
    RimCurve rim = NONE;
    for (int iteration = 0; iteration < 5 && close.size() > SECTORS / 2; iteration++) {
      RimCurve fitted = fit(close, centre, strutWidth);
      double usual =
          Numbers.median(outermost.stream().mapToDouble(p -> Math.abs(fitted.beyond(p))).toArray());
      close = fitted.within(outermost, Math.max(1, 4 * usual));
      rim = fitted;
    }
    boolean smooth =
        rim != NONE
            && rim.within(outermost, Math.max(1.5, 0.3 * strutWidth)).size()
                >= LEAST_SEEN * SECTORS;
    return smooth && rim.isRound() && rim.spokes(draft) >= LEAST_SPOKES && !rim.isPolygon(draft)
        ? rim
        : NONE;
  }

  /** Whether it is large beside its struts, and has no hint of three or four corners. */
  private boolean isRound() {
    double corners = Arrays.stream(series, 5, series.length).map(Math::abs).sum();
    return series[0] > 5 * strutWidth && corners < 0.06 * series[0];
  }

  /** Whether the outermost struts are straight where this curve would have them bow. */
  private boolean isPolygon(DraftNetwork draft) {
    double expected = 0;
    double missing = 0;
    for (DraftStrut strut : draft.struts()) {
      int last = strut.path.size() - 1;
      Vec2 first = strut.path.get(last / 5);
      Vec2 middle = strut.path.get(last / 2);
      Vec2 end = strut.path.get(last - last / 5);
      double ends = (beyond(first) + beyond(end)) / 2;
      double bow = ends - beyond(first.towards(end, 0.5));
      if (Math.abs(ends) < strutWidth / 2 && Math.abs(beyond(middle)) < strutWidth && bow > 0.6) {
        expected += bow;
        missing += ends - beyond(middle);
      }
    }
    return expected > 3 && missing > 0.6 * expected;
  }

  private static double middle(double[] values) {
    return (Numbers.quantile(values, 0.02) + Numbers.quantile(values, 0.98)) / 2;
  }

  private static List<Vec2> outermost(List<Vec2> cells, Vec2 centre) {
    Vec2[] best = new Vec2[SECTORS];
    for (Vec2 cell : cells) {
      int sector = (int) ((cell.minus(centre).angle() / (2 * Math.PI) + 1) * SECTORS) % SECTORS;
      if (best[sector] == null || cell.distance(centre) > best[sector].distance(centre)) {
        best[sector] = cell;
      }
    }
    return Arrays.stream(best).filter(Objects::nonNull).collect(Collectors.toList());
  }

  private static RimCurve fit(List<Vec2> points, Vec2 centre, double strutWidth) {
    LinearFit fit = new LinearFit(2 * HARMONICS + 1);
    points.forEach(point -> fit.add(point.distance(centre), terms(point.minus(centre).angle())));
    return new RimCurve(centre, fit.coefficients(), strutWidth);
  }

  private static double[] terms(double angle) {
    double[] terms = new double[2 * HARMONICS + 1];
    terms[0] = 1;
    for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
      terms[2 * harmonic - 1] = Math.sin(harmonic * angle);
      terms[2 * harmonic] = Math.cos(harmonic * angle);
    }
    return terms;
  }

  /** How far a point lies outside the rim's centre line. */
  private double beyond(Vec2 point) {
    double[] terms = terms(point.minus(centre).angle());
    double distance = point.distance(centre);
    for (int k = 0; k < series.length; k++) {
      distance -= series[k] * terms[k];
    }
    return distance;
  }

  private List<Vec2> within(List<Vec2> points, double tolerance) {
    return points.stream()
        .filter(p -> Math.abs(beyond(p)) < tolerance)
        .collect(Collectors.toList());
  }

  private long spokes(DraftNetwork draft) {
    return draft.joints().stream()
        .filter(joint -> joint.degree() > 2 && beyond(joint.at) > -2 * strutWidth)
        .count();
  }

  /** Flags what lies on the rim, and bends those struts to follow it. */
  void mark(DraftNetwork draft) {
    if (this == NONE) {
      return;
    }
    draft.joints().forEach(joint -> joint.onHolder = beyond(joint.at) > -0.6 * strutWidth - 1);
    for (DraftStrut strut : draft.struts()) {
      strut.onHolder =
          strut.from.onHolder
              && strut.to.onHolder
              && beyond(strut.path.get(strut.path.size() / 2)) > -strutWidth;
      strut.bulge = 0;
      if (strut.onHolder) {
        double sag = (beyond(strut.from.at) + beyond(strut.to.at)) / 2 - beyond(strut.middle());
        strut.bulge =
            sag
                * centre
                    .directionTo(strut.middle())
                    .dot(strut.from.at.directionTo(strut.to.at).normal());
      }
    }
  }
}
