package org.floppynet.operation.mechanics;

import java.awt.Color;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.rigidify.Protocol;
import org.floppynet.mechanics.rigidify.Rigidification;
import org.floppynet.network.Network;
import org.floppynet.operation.Specimen;

/** The overlay, tables and plot of rigidification runs. The first run is the one proposed. */
final class RigidificationViews {
  /** More numbers than this would hide the links. */
  private static final int MOST_LABELS = 200;

  private final Protocol protocol;
  private final Load load;
  private final Rigidification first;
  private final Map<Protocol, List<Rigidification>> runs = new EnumMap<>(Protocol.class);

  /** The link counts of the curve, as far as the longest run goes. */
  private final double[] counts;

  RigidificationViews(
      Protocol protocol, Load load, List<Rigidification> own, List<Rigidification> baseline) {
    this.protocol = protocol;
    this.load = load;
    first = own.get(0);
    runs.put(protocol, own);
    if (!baseline.isEmpty()) {
      runs.put(Protocol.RANDOM, baseline);
    }
    int most =
        runs.values().stream()
            .flatMap(List::stream)
            .mapToInt(Rigidification::added)
            .max()
            .orElse(0);
    counts = IntStream.rangeClosed(0, most).mapToDouble(i -> first.startingLinks() + i).toArray();
  }

  long unconverged() {
    return runs.values().stream()
        .flatMap(List::stream)
        .flatMapToDouble(run -> IntStream.rangeClosed(0, run.added()).mapToDouble(run::modulus))
        .filter(Double::isNaN)
        .count();
  }

  Figure overlay(Specimen specimen) {
    Network grown = first.network();
    int old = first.startingLinks();
    Figure figure = specimen.withNetwork(grown).figure("Proposed links (" + name(protocol) + ")");
    figure.links(grown, link -> link < old ? Palette.SKY : null, 0.6);
    figure.links(grown, link -> link < old ? null : Palette.ORANGE, 1.2);
    figure.nodes(grown, node -> grown.isFixed(node) ? null : Palette.GREY, Symbol.DOT, 0.7);
    figure.legend().key(Symbol.LINE, Palette.ORANGE, "new link, numbered in order");
    figure.legend().key(Symbol.THIN_LINE, Palette.SKY, "existing link");
    figure.fixedNodes(grown);
    for (int i = 0; i < Math.min(first.added(), MOST_LABELS); i++) {
      double[] middle = grown.position(grown.source(old + i));
      double[] end = grown.position(grown.target(old + i));
      Arrays.setAll(middle, axis -> (middle[axis] + end[axis]) / 2);
      figure.label(middle, Integer.toString(i + 1));
    }
    if (first.added() > MOST_LABELS) {
      figure.legend().note("The first " + MOST_LABELS + " are numbered.");
    }
    String before = Numbers.brief(first.modulus(0));
    String after = Numbers.brief(first.modulus(first.added()));
    figure.legend().note("Load: " + LoadOptions.describe(load));
    figure
        .legend()
        .note(
            ModulusName.under(load).symbol
                + ": "
                + before
                + " to "
                + after
                + " "
                + ModulusName.unit(grown));
    return figure;
  }

  Table added() {
    int old = first.startingLinks();
    Network grown = first.network();
    return Table.of(Column.numbers("number", first.added(), i -> i + 1))
        .with(
            grown
                .withLinkData(Table.EMPTY)
                .linkTable()
                .select(IntStream.range(old, grown.linkCount()).toArray()))
        .with(
            Column.numbers(
                ModulusName.under(load).column(), first.added(), i -> first.modulus(i + 1)));
  }

  Table curve() {
    Table table = Table.of(Column.numbers("links", counts));
    for (Map.Entry<Protocol, List<Rigidification>> entry : runs.entrySet()) {
      String prefix = name(entry.getKey()).toLowerCase(Locale.ROOT) + "_";
      table = table.with(Column.numbers(prefix + "median", median(entry.getValue())));
      for (int run = 0; run < entry.getValue().size(); run++) {
        table = table.with(Column.numbers(prefix + (run + 1), moduli(entry.getValue().get(run))));
      }
    }
    return table;
  }

  Chart chart() {
    Chart chart =
        new Chart("Rigidification", "links", ModulusName.under(load).label(first.network()));
    runs.forEach(
        (each, own) ->
            own.forEach(run -> chart.thinLine("", counts, moduli(run), pale(color(each)))));
    runs.forEach(
        (each, own) -> {
          String label = name(each) + (own.size() > 1 ? ", median of " + own.size() : "");
          chart.line(label, counts, median(own), color(each));
        });
    return chart;
  }

  private double[] moduli(Rigidification run) {
    return IntStream.range(0, counts.length).mapToDouble(i -> modulus(run, i)).toArray();
  }

  private double[] median(List<Rigidification> own) {
    return IntStream.range(0, counts.length)
        .mapToDouble(
            i -> Numbers.median(own.stream().mapToDouble(run -> modulus(run, i)).toArray()))
        .toArray();
  }

  /** NaN once a run has no room for more links. */
  private static double modulus(Rigidification run, int added) {
    return added > run.added() ? Double.NaN : run.modulus(added);
  }

  private static String name(Protocol protocol) {
    return protocol == Protocol.MS ? "MS" : protocol.name().toLowerCase(Locale.ROOT);
  }

  private static Color pale(Color color) {
    return new Color(
        170 + color.getRed() / 3, 170 + color.getGreen() / 3, 170 + color.getBlue() / 3);
  }

  /** MS and random have the paper's colours. */
  private static Color color(Protocol protocol) {
    return protocol == Protocol.MS
        ? Palette.ORANGE
        : protocol == Protocol.RANDOM ? Palette.BLUE : Palette.GREEN;
  }
}
