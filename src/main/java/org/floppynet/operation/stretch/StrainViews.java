package org.floppynet.operation.stretch;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.draw.Chart;
import org.floppynet.draw.ColorScale;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.RigidBody;
import org.floppynet.vision.track.LinkStatus;
import org.floppynet.vision.track.Tracking;

/** The overlays and the plot of measured strain, with one colour scale for all frames. */
final class StrainViews {
  /** Which arrows are drawn at the nodes. */
  enum Arrows {
    NONE,
    DISPLACEMENT,
    NONAFFINE
  }

  /** In percent: a narrower scale would colour noise. */
  private static final double LEAST_RANGE = 1;

  /** The same in degrees. */
  private static final double LEAST_TURN = 2;

  /** A smaller shear is not worth a word. */
  private static final double LEAST_SHEAR = 0.005;

  private static final int MOST_CURVES = 150;
  private static final Color FAINT = new Color(0xB4B4B4);

  private final List<MeasuredFrame> frames;
  private final Arrows arrows;
  private final Network network;
  private final ColorScale scale;
  private final ColorScale turnScale;

  /** By a body's number. */
  private final Map<Integer, Integer> firstBraces = new HashMap<>();

  StrainViews(List<MeasuredFrame> frames, Arrows arrows) {
    this.frames = frames;
    this.arrows = arrows;
    network = frames.get(0).tracking.network();
    network.bodies().forEach(body -> firstBraces.put(body.number(), body.links()[0]));
    scale = scaleOf(this::isStrut, tracking -> link -> 100 * tracking.strain(link), LEAST_RANGE);
    turnScale = scaleOf(link -> !isStrut(link), tracking -> tracking::bodyTurn, LEAST_TURN);
  }

  private boolean isStrut(int link) {
    return network.bodyOf(link) == 0;
  }

  private ColorScale scaleOf(
      IntPredicate shown, Function<Tracking, IntToDoubleFunction> value, double least) {
    return ColorScale.centredOnZero(
        frames.stream()
            .flatMapToDouble(
                f ->
                    IntStream.range(0, network.linkCount())
                        .filter(shown)
                        .mapToDouble(value.apply(f.tracking)))
            .map(number -> Math.max(least, Math.abs(number)))
            .toArray());
  }

  /** Draws a frame's strains on the network at rest, where every link has a place. */
  Figure onBefore(Figure figure, MeasuredFrame frame) {
    Tracking tracking = frame.tracking;
    figure.links(
        network, link -> tracking.status(link) == LinkStatus.LOST ? Palette.GREY : null, 0.4);
    draw(figure, network, tracking, link -> true);
    figure.legend().note(CameraCorrection.inWords(frame.camera));
    figure.fixedNodes(network);
    if (tracking.count(LinkStatus.LOST) > 0) {
      figure.legend().key(Symbol.THIN_LINE, Palette.GREY, counted(tracking, LinkStatus.LOST));
    }
    if (arrows != Arrows.NONE) {
      double[] vectors = new double[2 * network.nodeCount()];
      Arrays.setAll(
          vectors,
          i ->
              arrows == Arrows.NONAFFINE
                  ? tracking.nonAffine(i / 2, i % 2)
                  : tracking.displacement(i / 2, i % 2));
      String kind = arrows == Arrows.NONAFFINE ? "non-affine move" : "displacement";
      figure.arrows(network, vectors, Palette.YELLOW);
      figure.legend().key(Symbol.ARROW, Palette.YELLOW, kind + ", to scale");
    }
    return figure;
  }

  /** Draws the links that were found on the frame's own picture. */
  Figure onAfter(MeasuredFrame frame) {
    Tracking tracking = frame.tracking;
    Figure figure =
        frame.figure(frames.size() == 1 ? "Measured strain" : "Strain in frame " + frame.number);
    if (!tracking.isFound()) {
      figure.legend().note("The network was not found.");
      return figure;
    }
    Network deformed = tracking.deformed();
    draw(
        figure,
        deformed,
        tracking,
        link -> tracking.isFound(network.source(link)) && tracking.isFound(network.target(link)));
    figure.legend().note(CameraCorrection.inWords(frame.camera));
    figure.fixedNodes(deformed.subnetwork(tracking::isFound, link -> false));
    if (tracking.count(LinkStatus.LOST) > 0) {
      figure.legend().note(counted(tracking, LinkStatus.LOST) + ": not drawn");
    }
    return figure;
  }

  private void draw(Figure figure, Network placed, Tracking tracking, IntPredicate hasPlace) {
    drawBodies(figure, placed, tracking);
    if (IntStream.range(0, network.linkCount()).noneMatch(this::isStrut)) {
      figure.legend().note(overall(tracking));
      return;
    }
    figure.links(
        placed,
        link ->
            tracking.status(link).hasNumber() && isStrut(link)
                ? scale.color(100 * tracking.strain(link))
                : null,
        1.2);
    figure
        .legend()
        .bar(scale, "link strain (%)")
        .note(overall(tracking))
        .note(
            "a link's error is about "
                + Numbers.brief(
                    Math.round(1e4 * FrameTables.median(tracking, tracking::uncertainty)) / 100.0)
                + "%");
    for (int link = 0; link < network.linkCount(); link++) {
      if (tracking.status(link) == LinkStatus.INFERRED) {
        figure.mark(middle(placed, link), Symbol.DOT, Palette.INK, 0.3);
      } else if (tracking.status(link) == LinkStatus.BROKEN && hasPlace.test(link)) {
        figure.mark(middle(placed, link), Symbol.CROSS, Palette.YELLOW, 1.5);
      }
    }
    if (tracking.count(LinkStatus.INFERRED) > 0) {
      figure.legend().key(Symbol.DOT, Palette.INK, counted(tracking, LinkStatus.INFERRED));
    }
    if (tracking.count(LinkStatus.BROKEN) > 0) {
      figure.legend().key(Symbol.CROSS, Palette.YELLOW, counted(tracking, LinkStatus.BROKEN));
    }
  }

  /** A body shows its turn, since its braces hardly stretch. */
  private void drawBodies(Figure figure, Network placed, Tracking tracking) {
    for (RigidBody body :
        placed.subnetwork(node -> true, l -> tracking.status(l).hasNumber()).bodies()) {
      figure.body(
          body, turnScale.color(tracking.bodyTurn(firstBraces.getOrDefault(body.number(), 0))));
    }
    if (!firstBraces.isEmpty()) {
      figure.legend().bar(turnScale, "body's turn (degrees clockwise)");
    }
  }

  private static double[] middle(Network placed, int link) {
    Vec2 middle = placed.course(link).at(0.5);
    return new double[] {middle.x, middle.y};
  }

  private static String counted(Tracking tracking, LinkStatus status) {
    return status.label() + " (" + tracking.count(status) + ")";
  }

  /** What was applied, or else the overall strain, in a few words. */
  static String overall(Tracking tracking) {
    if (tracking.isRadial()) {
      return "rim strain " + percent(tracking.gripStrain());
    }
    if (!Double.isNaN(tracking.gripStrain())) {
      return "grip strain " + percent(tracking.gripStrain()) + withShear(tracking.gripShear());
    }
    return "overall strain x "
        + percent(tracking.overallStrain(0, 0))
        + ", y "
        + percent(tracking.overallStrain(1, 1))
        + withShear(2 * tracking.overallStrain(0, 1));
  }

  private static String withShear(double shear) {
    return Math.abs(shear) >= LEAST_SHEAR ? ", shear " + percent(shear) : "";
  }

  private static String percent(double fraction) {
    return String.format(Locale.ROOT, "%+.1f%%", Math.round(1000 * fraction) / 10.0);
  }

  /** The strain of the links and of the whole over the frames. */
  Chart plot() {
    Chart chart = new Chart("Strain over frames", "frame", "strain (%)");
    double[] numbers =
        IntStream.rangeClosed(0, frames.size())
            .mapToDouble(k -> k == 0 ? frames.get(0).restNumber : frames.get(k - 1).number)
            .toArray();
    int stride = 1 + network.linkCount() / MOST_CURVES;
    for (int link = 0; link < network.linkCount(); link += stride) {
      int drawn = link;
      String label = link > 0 ? "" : stride == 1 ? "each link" : "one link in " + stride;
      chart.thinLine(label, numbers, curve(t -> t.strain(drawn)), FAINT);
    }
    if (frames.stream().anyMatch(frame -> !Double.isNaN(frame.tracking.gripStrain()))) {
      boolean rim = frames.stream().anyMatch(frame -> frame.tracking.isRadial());
      chart.line(rim ? "rim" : "grips", numbers, curve(Tracking::gripStrain), Palette.GREEN);
    }
    return chart
        .line("median link", numbers, curve(t -> FrameTables.median(t, t::strain)), Palette.INK)
        .line("overall, x", numbers, curve(t -> t.overallStrain(0, 0)), Palette.BLUE)
        .line("overall, y", numbers, curve(t -> t.overallStrain(1, 1)), Palette.VERMILION);
  }

  /** In percent, starting from the picture at rest. */
  private double[] curve(ToDoubleFunction<Tracking> strain) {
    return IntStream.rangeClosed(0, frames.size())
        .mapToDouble(k -> k == 0 ? 0 : 100 * strain.applyAsDouble(frames.get(k - 1).tracking))
        .toArray();
  }
}
