package org.floppynet.operation.stretch;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.mechanics.agreement.Agreement;
import org.floppynet.mechanics.agreement.Outcome;
import org.floppynet.network.Network;

/** The overlay, plots and tables of how a prediction agrees with stretching. */
final class AgreementViews {
  private AgreementViews() {}

  /** Links that stretched more are drawn thick, so that colour is not the only sign. */
  static Figure overlay(
      Figure figure,
      Network network,
      IntFunction<Optional<Outcome>> outcomes,
      Agreement agreement) {
    figure.links(network, link -> outcomes.apply(link).isPresent() ? null : Palette.GREY, 0.4);
    for (Outcome outcome : Outcome.values()) {
      boolean more = outcome == Outcome.BOTH_MORE || outcome == Outcome.MISSED;
      figure.links(
          network,
          link -> outcomes.apply(link).equals(Optional.of(outcome)) ? color(outcome) : null,
          more ? 1.5 : 0.8);
      String meaning = label(outcome).replace('_', ' ') + " (" + agreement.count(outcome) + ")";
      figure.legend().key(Symbol.LINE, color(outcome), meaning);
    }
    figure.fixedNodes(network);
    int others = network.linkCount() - agreement.total();
    if (others > 0) {
      figure.legend().key(Symbol.THIN_LINE, Palette.GREY, "not compared (" + others + ")");
    }
    figure
        .legend()
        .note("more: over " + Numbers.brief(100 * agreement.threshold()) + "% of the diameter")
        .note(
            "match "
                + percent(agreement.matchingRatio())
                + ", guessing "
                + percent(agreement.baseline()));
    return figure;
  }

  static String label(Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static Color color(Outcome outcome) {
    switch (outcome) {
      case BOTH_MORE:
        return Palette.GREEN;
      case BOTH_LESS:
        return Palette.SKY;
      case MISSED:
        return Palette.VERMILION;
      default:
        return Palette.YELLOW;
    }
  }

  /** A row for each threshold. */
  static Table table(Column thresholds, List<Agreement> sweep) {
    return Table.of(
        thresholds,
        column("matching_ratio", sweep, Agreement::matchingRatio),
        column("baseline", sweep, Agreement::baseline),
        column("mcc", sweep, Agreement::matthews));
  }

  static Column column(String name, List<Agreement> sweep, ToDoubleFunction<Agreement> value) {
    return Column.numbers(name, sweep.stream().mapToDouble(value).toArray());
  }

  /** Plots a {@link #table}. */
  static Chart plot(String title, String axis, Table table) {
    double[] thresholds = table.columns().get(0).toArray();
    return new Chart(title, axis, "agreement")
        .line("matching ratio", thresholds, table.get("matching_ratio").toArray(), Palette.BLUE)
        .line(
            "guessing the commoner class",
            thresholds,
            table.get("baseline").toArray(),
            Palette.GREY)
        .line("Matthews' correlation", thresholds, table.get("mcc").toArray(), Palette.ORANGE);
  }
}
