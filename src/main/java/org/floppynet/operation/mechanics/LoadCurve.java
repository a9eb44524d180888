package org.floppynet.operation.mechanics;

import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Palette;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;

/** The response at evenly spaced shares of a load, each simulated from rest. */
final class LoadCurve {
  private final Network network;
  private final Load load;
  private final double[] shares;
  private final double[] strains;
  private final double[] energies;
  private final double[] moduli;
  private final double[] displacements;

  LoadCurve(Equilibrium full, Springs springs, int points, Progress progress) {
    network = full.network();
    load = full.load();
    shares = IntStream.rangeClosed(1, points).mapToDouble(i -> i / (double) points).toArray();
    strains = new double[points];
    energies = new double[points];
    moduli = new double[points];
    displacements = new double[points];
    for (int i = 0; i < points; i++) {
      Progress part = progress.part(i / (double) points, shares[i]);
      Equilibrium state =
          i == points - 1 ? full : springs.solve(network, load.times(shares[i]), part);
      strains[i] = isForces() ? Double.NaN : state.load().strain();
      energies[i] = state.energy();
      moduli[i] = state.modulus();
      displacements[i] = state.largestDisplacement();
    }
  }

  Table table() {
    return Table.of(
        Column.numbers("load_share", shares),
        Column.numbers("strain", strains),
        Column.numbers("energy", energies),
        Column.numbers("modulus", moduli),
        Column.numbers("largest_displacement", displacements));
  }

  Chart chart() {
    double[] x = isForces() ? shares : strains;
    double[] y = isForces() ? displacements : moduli;
    String unit = network.unit().isEmpty() ? "" : " (" + network.unit() + ")";
    Chart chart =
        isForces()
            ? new Chart("Load curve", "share of the forces", "largest displacement" + unit)
            : new Chart("Load curve", "strain", Modulus.under(load).label(network));
    return chart.line("", x, y, Palette.BLUE).points("", x, y, Palette.BLUE);
  }

  private boolean isForces() {
    return load.kind() == Load.Kind.FORCES;
  }
}
