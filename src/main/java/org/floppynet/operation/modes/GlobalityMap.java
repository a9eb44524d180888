package org.floppynet.operation.modes;

import static org.floppynet.operation.modes.ModeOptions.count;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.draw.ColorScale;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.rigidity.Globality;

/** Globality Map: colours each node by the size of the smallest mode that moves it. */
public final class GlobalityMap implements Operation {
  private static final double NODE_SIZE = 1.6;

  @Override
  public Description describe() {
    return ModeOptions.describeCounts(
        new Description(
                "globality",
                "Globality Map",
                Description.Inputs.NETWORK,
                "Colours each node by the size of the smallest floppy mode that moves it. Dark"
                    + " nodes give way on their own; bright ones move only with many others.")
            .options(ModeOptions.REPEATS, Option.SEED)
            .moreOptions(ModeOptions.TOLERANCE, ModeOptions.PROJECTION)
            .moreOptions(Extracting.OPTIONS)
            .moreOptions(StyleOptions.ALL)
            .output("nodes: globality", "the mean size of that mode; 0 if nothing moves the node")
            .output("nodes: rigid", "1 if the node is not fixed and yet no mode moves it")
            .output("summary: rigid_nodes", "how many nodes are rigid")
            .output("summary: mean_globality", "the mean over the nodes that move"));
  }

  @Override
  public Result run(Request request) {
    Specimen specimen = ModeOptions.specimen(request.part(0, 0.3));
    Network network = specimen.network();
    Globality globality = ModeOptions.globality(network, request.part(0.3, 1));
    long rigid = rigidCount(network, globality);
    DoubleSummaryStatistics moving = ofMovingNodes(network, globality);
    Result result =
        new Result(specimen)
            .nodes(
                ModeOptions.globalityColumn(globality),
                Column.flags("rigid", network.nodeCount(), globality::isRigid))
            .show(figure(specimen, globality))
            .as(ViewKind.GLOBALITY);
    ModeOptions.addCounts(result, globality.basis());
    return result
        .summary("rigid_nodes", (double) rigid)
        .summary("mean_globality", moving.getCount() == 0 ? Double.NaN : moving.getAverage())
        .say(
            moving.getCount() == 0
                ? "The network is rigid: no mode moves any node."
                : count(moving.getCount(), "node")
                    + " can move, with a globality from "
                    + Numbers.brief(moving.getMin())
                    + " to "
                    + Numbers.brief(moving.getMax())
                    + "; "
                    + count(rigid, "rigid node")
                    + ".");
  }

  private static long rigidCount(Network network, Globality globality) {
    return IntStream.range(0, network.nodeCount()).filter(globality::isRigid).count();
  }

  private static DoubleSummaryStatistics ofMovingNodes(Network network, Globality globality) {
    return IntStream.range(0, network.nodeCount())
        .mapToDouble(globality::value)
        .filter(value -> value > 0)
        .summaryStatistics();
  }

  static Figure figure(Specimen specimen, Globality globality) {
    Network network = specimen.network();
    long rigid = rigidCount(network, globality);
    DoubleSummaryStatistics moving = ofMovingNodes(network, globality);
    Figure figure = specimen.figure("Globality");
    if (specimen.isPhotographed()) {
      figure.links(network, link -> Palette.GREY, 0.4);
    }
    if (moving.getCount() > 0) {
      ColorScale scale = ColorScale.logarithmic(moving.getMin(), moving.getMax());
      figure.nodes(
          network,
          node -> globality.value(node) > 0 ? scale.color(globality.value(node)) : null,
          Symbol.DOT,
          NODE_SIZE);
      figure.legend().bar(scale, "smallest mode (coordinates)");
    }
    if (rigid > 0) {
      figure.nodes(
          network,
          node -> globality.isRigid(node) ? Palette.PURPLE : null,
          Symbol.DIAMOND,
          NODE_SIZE);
      figure.legend().key(Symbol.DIAMOND, Palette.PURPLE, "rigid node");
    }
    return figure.fixedNodes(network);
  }
}
