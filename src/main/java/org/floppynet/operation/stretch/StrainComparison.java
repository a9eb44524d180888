package org.floppynet.operation.stretch;

import java.awt.Color;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.mechanics.agreement.StrainFit;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.PlacedFigure;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.KeptView;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.mechanics.Simulation;

/** Adds to a comparison how a simulation's strains agree with the stretching, link by link. */
final class StrainComparison {
  private final Network network;
  private final double[] measured;
  private final double[] predicted;
  private final StrainFit fit;

  /** Takes a network that has its stretching. */
  StrainComparison(Network network, Simulation simulation) {
    this.network = network;
    Column extension = network.linkData().get(StretchingSource.EXTENSION);
    Optional<Column> uncertainty = network.linkData().find("strain_uncertainty");
    measured = byLink(link -> extension.number(link) / network.length(link));
    predicted = byLink(simulation::strain);
    double[] errors =
        byLink(
            link ->
                Math.hypot(
                    simulation.strainError(link),
                    uncertainty.map(c -> c.number(link)).filter(Double::isFinite).orElse(0.0)));
    fit = new StrainFit(network, measured, predicted, errors);
  }

  static Description describe(Description description) {
    return description
        .output(
            "summary: strain_r2",
            "with springs or the solid: the share of the strains' variance that predicted_strain explains, with nothing fitted")
        .output(
            "links: differs, excess",
            "1 or -1 if the link deformed more or less than predicted, by over twice its error, and else 0; and by how many errors")
        .output(
            "summary: differing_links, driven_by",
            "how many differ; and the measured motion, or the given load")
        .output("STEM.predicted.png", "the measured strains against the predicted ones")
        .output("STEM.differences.png", "a map of the links that differ");
  }

  private double[] byLink(IntToDoubleFunction value) {
    return IntStream.range(0, network.linkCount()).mapToDouble(value).toArray();
  }

  private int[] links(double differs) {
    return IntStream.range(0, network.linkCount()).filter(l -> fit.differs(l) == differs).toArray();
  }

  /** Returns the outcome as a sentence. */
  String addTo(Result result, Specimen specimen) {
    int count = network.linkCount();
    int differing = links(1).length + links(-1).length;
    result
        .links(
            Column.numbers("differs", count, fit::differs),
            Column.numbers("excess", count, fit::excess))
        .summary("strain_r2", fit.rSquared())
        .summary("differing_links", differing)
        .plot("predicted", plot())
        .image("differences", PlacedFigure.on(specimen, map(specimen)))
        .offer(ViewKind.DIFFERENCES, () -> new KeptView(map(specimen)));
    return " The strains agree with "
        + rSquared()
        + ", and "
        + differing
        + " links differ by more than their error.";
  }

  private String rSquared() {
    return String.format(Locale.ROOT, "R\u00B2 = %.2f", fit.rSquared());
  }

  private static Color color(int differs) {
    return differs > 0 ? Palette.VERMILION : differs < 0 ? Palette.BLUE : Palette.GREY;
  }

  private String meaning(int differs) {
    String words = differs == 0 ? "as predicted" : differs > 0 ? "deformed more" : "deformed less";
    return words + " (" + links(differs).length + ")";
  }

  private Chart plot() {
    Chart chart =
        new Chart("Measured against predicted", "predicted strain (%)", "measured strain (%)");
    double[] ends = {100 * Numbers.quantile(predicted, 0), 100 * Numbers.quantile(predicted, 1)};
    chart.thinLine("equal: " + rSquared(), ends, ends, Palette.INK);
    for (int differs : new int[] {0, 1, -1}) {
      int[] links = links(differs);
      if (links.length > 0) {
        chart.points(
            meaning(differs),
            IntStream.of(links).mapToDouble(link -> 100 * predicted[link]).toArray(),
            IntStream.of(links).mapToDouble(link -> 100 * measured[link]).toArray(),
            color(differs));
      }
    }
    return chart;
  }

  private Figure map(Specimen specimen) {
    Figure figure = specimen.figure("Links that differ");
    for (int differs : new int[] {0, -1, 1}) {
      figure.links(
          network,
          link -> fit.differs(link) == differs ? color(differs) : null,
          0.4 + (differs == 0 ? 0 : differs > 0 ? 1.2 : 0.5));
      figure
          .legend()
          .key(differs == 0 ? Symbol.THIN_LINE : Symbol.LINE, color(differs), meaning(differs));
    }
    figure
        .fixedNodes(network)
        .legend()
        .note(rSquared())
        .note("A soft or cracked link deforms more, and its neighbours may too.");
    return figure;
  }
}
