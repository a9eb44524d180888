package org.floppynet.imagej.workbench;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Palette;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.operation.kept.KeptFrame;

/** What the window's plot shows: a point for each link or node, or a curve over the frames. */
final class PlotContent {
  private static final Color FAINT = new Color(0xA0A0A0);

  final Chart chart;
  final double[] x;
  final double[] y;
  final boolean overTime;

  private PlotContent(Chart chart, double[] x, double[] y, boolean overTime) {
    this.chart = chart;
    this.x = x;
    this.y = y;
    this.overTime = overTime;
  }

  /** The view's result against its prediction, or else against what it most depends on. */
  static PlotContent points(ShownResult shown) {
    boolean ofNodes = shown.isAboutNodes();
    Column result =
        shown.leading(ofNodes).stream()
            .filter(column -> !column.isText())
            .findFirst()
            .orElseGet(() -> shown.table(ofNodes).get(ofNodes ? "x" : "length"));
    Column against = ofNodes ? shown.nodes.get("y") : against(shown, result);
    double[] x =
        IntStream.range(0, result.size())
            .mapToDouble(row -> ColumnWords.number(against, row))
            .toArray();
    double[] y =
        IntStream.range(0, result.size())
            .mapToDouble(row -> ColumnWords.number(result, row))
            .toArray();
    Chart chart = new Chart("", ColumnWords.heading(against), ColumnWords.heading(result));
    if (against.name().equals("predicted_strain")) {
      double[] ends = {Numbers.quantile(x, 0), Numbers.quantile(x, 1)};
      chart.thinLine("", ends, ends, FAINT);
    }
    return new PlotContent(chart.points("", x, y, Palette.BLUE), x, y, false);
  }

  private static Column against(ShownResult shown, Column result) {
    Network network = shown.network;
    return Stream.of("predicted_strain", "load_score", "strain")
        .filter(name -> result.name().startsWith("strain") && !name.equals(result.name()))
        .filter(shown.kind.leadingColumns()::contains)
        .map(shown.links::find)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst()
        .orElseGet(
            () ->
                Column.numbers(
                    "link's angle to the horizontal (degrees)",
                    network.linkCount(),
                    link -> {
                      Vec2 chord =
                          shown
                              .atRest
                              .node(network.target(link))
                              .minus(shown.atRest.node(network.source(link)));
                      return Math.toDegrees(Math.atan2(Math.abs(chord.y), Math.abs(chord.x)));
                    }));
  }

  /** The strain of the extensometer, the selected link or else the median link, in each frame. */
  static PlotContent curve(ShownResult shown, SharedSelection selection) {
    List<KeptFrame> frames = shown.frames;
    boolean timed = frames.stream().noneMatch(frame -> Double.isNaN(frame.time));
    double[] x = frames.stream().mapToDouble(frame -> timed ? frame.time : frame.number).toArray();
    Optional<Column> gauge =
        shown
            .result
            .map(result -> result.tables().get("gauge"))
            .map(table -> table.get("gauge_strain"))
            .filter(column -> column.size() == x.length && !selection.isLink());
    IntToDoubleFunction strain =
        k ->
            gauge.isPresent()
                ? gauge.get().number(k)
                : selection.isLink()
                    ? frames.get(k).strain(selection.index)
                    : median(frames.get(k), shown.network);
    double[] y =
        IntStream.range(0, x.length).mapToDouble(k -> 100 * strain.applyAsDouble(k)).toArray();
    String whose = gauge.isPresent() ? "gauge" : selection.isLink() ? "link's" : "median";
    Chart chart =
        new Chart("", timed ? "time (s)" : "frame", whose + " strain (%)")
            .line("", x, y, Palette.BLUE);
    return new PlotContent(chart, x, y, true);
  }

  private static double median(KeptFrame frame, Network network) {
    return Numbers.median(
        IntStream.range(0, network.linkCount()).mapToDouble(frame::strain).toArray());
  }
}
