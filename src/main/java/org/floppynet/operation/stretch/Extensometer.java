package org.floppynet.operation.stretch;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.kept.KeptFrame;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.ViewKind;

/** Extensometer: the strain between any two nodes, from the measurement that a picture keeps. */
@Internal
public final class Extensometer implements Operation {
  public static final Option<String> FROM =
      Option.text("from", "From node", "", "The id of the node at one end of the gauge.");
  public static final Option<String> TO =
      Option.text("to", "To node", "", "The id of the node at its other end.");

  @Override
  public Description describe() {
    return new Description(
            "gauge",
            "Extensometer",
            Description.Inputs.NETWORK,
            "Gives the strain between two nodes in each picture that was measured. In Analyze Network, click the two nodes.")
        .options(FROM, TO)
        .moreOptions(StyleOptions.ALL)
        .output(
            "summary: gauge_length, gauge_extension, gauge_strain, frame",
            "the nodes' distance at rest, and its change in the last frame that shows both")
        .output("STEM.gauge.csv, STEM.gauge.png", "the same in each frame, and its plot");
  }

  @Override
  public Result run(Request request) {
    Specimen stored = request.source().stored().filter(Specimen::isPhotographed).orElse(null);
    KeptResult measured =
        stored == null
            ? null
            : KeptResults.in(stored.picture()).current(ViewKind.STRAIN).orElse(null);
    if (stored == null || measured == null) {
      throw new InputException(
          "The picture keeps no measurement of its present network. Run Measure Link Stretching first; on the command line, give the STEM.tif that it wrote.");
    }
    Network network = measured.network();
    int from = node(network, FROM, request);
    int to = node(network, TO, request);
    double length = network.distance(from, to);
    if (!(length > 0)) {
      throw new InputException("from and to lie at one place. Choose two different nodes.");
    }
    Vec2 span = network.point(to).minus(network.point(from));
    ToDoubleFunction<KeptFrame> strain =
        frame ->
            span.plus(frame.displacement(to)).minus(frame.displacement(from)).length() / length - 1;
    List<KeptFrame> frames = measured.frames();
    KeptFrame last =
        frames.stream()
            .filter(frame -> !Double.isNaN(strain.applyAsDouble(frame)))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new InputException(
                        "No later picture shows both nodes. Choose two that were found."));
    double reached = strain.applyAsDouble(last);
    String words =
        String.format(
                Locale.ROOT,
                "%+.2f%% over %s %s",
                100 * reached,
                Numbers.brief(length),
                network.unit())
            + (frames.size() > 1 ? " in frame " + last.number : "");
    Result result =
        Result.keepingData(stored.withNetwork(network))
            .leaving(stored)
            .summary("gauge_length", length)
            .summary("gauge_extension", reached * length)
            .summary("gauge_strain", reached)
            .summary("frame", last.number)
            .show(figure(stored, from, to, words))
            .as(ViewKind.EXTENSOMETER)
            .say(
                "Strain from node "
                    + network.id(from)
                    + " to "
                    + network.id(to)
                    + ": "
                    + words
                    + ".");
    return withCurve(result, frames, frames.stream().mapToDouble(strain).toArray(), length);
  }

  private static int node(Network network, Option<String> option, Request request) {
    String id = request.get(option).trim();
    int node = network.indexOf(id);
    if (node < 0) {
      throw new InputException(
          option.key() + " must be a node's id, not \"" + id + "\". The node table lists the ids.");
    }
    return node;
  }

  private static Figure figure(Specimen specimen, int from, int to, String words) {
    Network network = specimen.network();
    Figure figure =
        specimen
            .figure("Extensometer")
            .links(network, link -> Palette.GREY, 0.4)
            .fixedNodes(network)
            .path(2, end -> network.position(end == 0 ? from : to), Palette.VERMILION)
            .nodes(
                network,
                node -> node == from || node == to ? Palette.VERMILION : null,
                Symbol.DOT,
                1.8);
    figure
        .legend()
        .key(Symbol.LINE, Palette.VERMILION, "node " + network.id(from) + " to " + network.id(to))
        .note(words);
    return figure;
  }

  private static Result withCurve(
      Result result, List<KeptFrame> frames, double[] strains, double length) {
    int count = frames.size();
    Column numbers = Column.numbers("frame", count, k -> frames.get(k).number);
    result.table(
        "gauge",
        Table.of(
            numbers,
            Column.numbers("time", count, k -> frames.get(k).time),
            Column.numbers("gauge_extension", count, k -> strains[k] * length),
            Column.numbers("gauge_strain", strains)));
    double[] percent = DoubleStream.of(strains).map(strain -> 100 * strain).toArray();
    return count == 1
        ? result
        : result.plot(
            "gauge",
            new Chart("Extensometer", "frame", "strain (%)")
                .line("", numbers.toArray(), percent, Palette.VERMILION));
  }
}
