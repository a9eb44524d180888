package org.floppynet.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Packing;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.mechanics.agreement.Agreement;
import org.floppynet.mechanics.agreement.Observation;
import org.floppynet.network.Network;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.modes.LoadPrediction;
import org.floppynet.operation.modes.PredictLoads;

/**
 * How well each way to predict loads finds the more stretched half of the links. The specimen is
 * simulated: a cast network whose widths, stiffnesses and exact node positions no prediction knows.
 */
public final class LoadMethodsBenchmark {
  private static final int SEEDS = 30;

  /** The standard deviations of a link's log stiffness, and of a coordinate in median links. */
  private static final double STIFFNESS_SCATTER = 0.2;

  private static final double POSITION_ERROR = 0.01;

  private LoadMethodsBenchmark() {}

  public static void main(String[] args) {
    List<Network> packings = networks(Packing::generate);
    Lattice lattice = Lattice.of(10, 10).withShare(0.65).withJitter(0.1);
    List<Network> lattices = networks(lattice::generate);
    List<Network> rimmed = networks(lattice.withFixed(Lattice.Fixed.OUTLINE)::generate);
    System.out.println("Median matching ratio (Matthews' correlation) over " + SEEDS + " seeds");
    System.out.println("case | globality | springs | springs, linear | springs, cast");
    row("packing, 10% stretch", packings, 0.1, Load.stretch(0.1), "");
    row("packing, 10% stretch, thick struts", packings, 0.3, Load.stretch(0.1), "");
    row("packing, 1% stretch", packings, 0.1, Load.stretch(0.01), "strain=0.01");
    row("lattice, 8% shear", lattices, 0.1, Load.shear(0.08), "load=shear strain=0.08");
    row("lattice, 10% pull", lattices, 0.1, Load.pull(0.1), "load=pull");
    row("lattice, 8% shear, taken for stretch", rimmed, 0.1, Load.shear(0.08), "");
  }

  private static List<Network> networks(IntFunction<Network> generator) {
    return IntStream.rangeClosed(1, SEEDS).mapToObj(generator).toList();
  }

  /**
   * The struts' width is in median links, and {@code told} is what the springs hear of the load.
   */
  private static void row(
      String name, List<Network> networks, double width, Load load, String told) {
    List<Observation> truths =
        IntStream.range(0, SEEDS).mapToObj(i -> observe(networks.get(i), width, load, i)).toList();
    StringBuilder line = new StringBuilder(name);
    String springs = "method=springs " + told;
    for (String options :
        List.of("method=globality", springs, springs + " linear=true", springs + " joints=cast")) {
      List<Agreement> agreements =
          IntStream.range(0, SEEDS)
              .mapToObj(i -> agreement(networks.get(i), options, truths.get(i)))
              .toList();
      line.append(
          String.format(
              Locale.ROOT,
              " | %.0f%% (%.2f)",
              100
                  * Numbers.median(
                      agreements.stream().mapToDouble(Agreement::matchingRatio).toArray()),
              Numbers.median(agreements.stream().mapToDouble(Agreement::matthews).toArray())));
    }
    System.out.println(line);
  }

  private static Observation observe(Network network, double width, Load load, long seed) {
    Random random = new Random(seed);
    double link = network.medianLength();
    double[] coordinates = network.coordinates();
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] += POSITION_ERROR * link * random.nextGaussian();
    }
    Column stiffness =
        Column.numbers(
            Network.STIFFNESS,
            network.linkCount(),
            l -> Math.exp(STIFFNESS_SCATTER * random.nextGaussian()));
    Network specimen = network.withCoordinates(coordinates).withLinkData(Table.of(stiffness));
    Equilibrium state =
        Springs.PINNED.withCastJoints(width * link).solve(specimen, load, Progress.NONE);
    return Observation.of(specimen, state::extension);
  }

  private static Agreement agreement(Network network, String options, Observation truth) {
    Options parsed = Options.parse(new PredictLoads().describe().allOptions(), options);
    Request request = new Request(List.of(), parsed, Progress.NONE, null);
    return truth.at(LoadPrediction.of(network, request, warning -> {})::isLoaded, truth.median());
  }
}
