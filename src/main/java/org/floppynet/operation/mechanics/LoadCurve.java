package org.floppynet.operation.mechanics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Palette;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.operation.Result;
import org.jspecify.annotations.Nullable;

/**
 * The response at rising shares of a load, as a table and a plot, with a machine's curve over it.
 */
final class LoadCurve {
  private static final int MOST_PLOTTED_ROWS = 60;

  private final Network network;
  private final Load load;
  private final double gauge;

  /** Each has the share, energy, modulus, largest displacement and grip force. */
  private final List<double[]> rows = new ArrayList<>();

  LoadCurve(Network network, Load load) {
    this.network = network;
    this.load = load;
    gauge = isForces() ? Double.NaN : load.gauge(network);
  }

  void add(double share, double energy, double modulus, double displacement, double gripForce) {
    rows.add(new double[] {share, energy, modulus, displacement, gripForce});
  }

  private double[] column(int index, double factor) {
    return rows.stream().mapToDouble(row -> factor * row[index]).toArray();
  }

  private double[] strains() {
    return column(0, isForces() ? Double.NaN : load.strain());
  }

  private static double[] fromRest(double[] values) {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
  }

  ForceCurve forces() {
    return new ForceCurve(fromRest(strains()), fromRest(column(4, 1)));
  }

  /** The factor turns the forces that were added into those that are reported. */
  Table table(double factor, SheetMaterial material) {
    return Table.of(
        Column.numbers("load_share", column(0, 1)),
        Column.numbers("strain", strains()),
        Column.numbers("energy", column(1, factor)),
        Column.numbers("modulus", column(2, factor)),
        Column.numbers("largest_displacement", column(3, 1)),
        Column.numbers("grip_move", column(0, load.strain() * gauge * material.millimetres())),
        Column.numbers("grip_force", column(4, factor)));
  }

  /** The modulus against the strain; under forces, the displacement against their share. */
  Chart chart() {
    double[] x = isForces() ? column(0, 1) : Chart.percent(strains());
    double[] y = column(isForces() ? 3 : 2, 1);
    String unit = network.unit().isEmpty() ? "" : " (" + network.unit() + ")";
    Chart chart =
        isForces()
            ? new Chart("Load curve", "share of the forces", "largest displacement" + unit)
            : new Chart("Load curve", "strain (%)", ModulusName.under(load).label(network));
    return chart.line("", x, y, Palette.BLUE).points("", x, y, Palette.BLUE);
  }

  /** The force against the grips' move; under forces, as {@link #chart()}. */
  Chart forceChart(
      double factor, SheetMaterial material, @Nullable MachineFit fit, double bucklingShare) {
    if (isForces()) {
      return chart();
    }
    double length = gauge * material.millimetres();
    double[] moves = fromRest(column(0, load.strain() * length));
    String unit = fit != null ? "N" : material.forceUnit();
    Chart chart =
        new Chart(
            "Load curve", "grips' move (" + material.moveUnit() + ")", "grip force (" + unit + ")");
    boolean fitted = fit != null && fit.factor > 0;
    double shown = factor;
    if (fit != null && fitted && (!material.isReal() || Math.abs(fit.factor / factor - 1) > 1e-9)) {
      chart.line("predicted, fitted", moves, fromRest(column(4, fit.factor)), Palette.GREEN);
      shown = material.isReal() ? factor : fit.factor;
    }
    if (!fitted || material.isReal()) {
      chart.line("predicted", moves, fromRest(column(4, factor)), Palette.BLUE);
    }
    if (fit != null) {
      double[] x = Arrays.stream(fit.measured.strains).map(s -> (s + fit.shift) * length).toArray();
      if (x.length > MOST_PLOTTED_ROWS) {
        chart.thinLine("machine", x, fit.measured.forces, Palette.INK);
      } else {
        chart.points("machine", x, fit.measured.forces, Palette.INK);
      }
    }
    if (!Double.isNaN(bucklingShare)) {
      double strain = bucklingShare * load.strain();
      chart.points(
          "buckles",
          new double[] {strain * length},
          new double[] {shown * forces().at(strain)},
          Palette.VERMILION);
    }
    return chart;
  }

  /** Adds the modulus that a fit to these forces stands for, if they were those at this modulus. */
  static void addFit(Result result, MachineFit fit, double young, SheetMaterial material) {
    result.summary("young_fitted", material.hasSize() && fit.factor > 0 ? young : Double.NaN);
    result.summary("machine_misfit", fit.misfit);
    if (!material.hasSize()) {
      result.warn(
          "Only the curve's shape was fitted. For young_fitted, give "
              + material.orYoung(1).lacking()
              + ".");
    }
  }

  private boolean isForces() {
    return load.kind() == Load.Kind.FORCES;
  }
}
