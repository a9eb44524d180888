package org.floppynet.operation.mechanics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Palette;
import org.floppynet.io.machine.MachineRecord;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;

/** Simulate Network Deformation: the equilibrium of the network under a load. */
public final class Simulate implements Operation {
  private static final Option<Integer> CURVE_POINTS =
      Option.integer(
              "curve_points",
              "Points of a load curve",
              0,
              0,
              1000,
              "Also simulates this many loads up to the full one, and plots the response. The solid"
                  + " always has a curve.")
          .in(OptionGroup.OUTPUT);

  private static final int BINS = 41;

  @Override
  public Description describe() {
    Description description =
        new Description(
                "simulate",
                "Simulate Network Deformation",
                Description.Inputs.NETWORK,
                "Finds the equilibrium of the network under a strain or under forces, as springs or"
                    + " as a solid, with each link's strain and force, the energy and the modulus.")
            .options(
                LoadOptions.MODEL,
                LoadOptions.LOADING,
                LoadOptions.STRAIN,
                LoadOptions.FORCES,
                SheetMaterial.YOUNG,
                SheetMaterial.THICKNESS,
                LoadOptions.JOINTS,
                LoadOptions.LINEAR)
            .moreOptions(LoadOptions.OPTIONS)
            .moreOptions(CURVE_POINTS, MachineFit.MACHINE)
            .moreOptions(Extracting.OPTIONS)
            .moreOptions(StyleOptions.ALL)
            .output("nodes: x_after, y_after, z_after", "where the load has put the node")
            .output("links: extension", "the change of length")
            .output("links: strain", "the extension over the length at rest");
    LoadOptions.limit(
        description,
        LoadOptions.MODEL.is(LoadOptions.Model.SPRINGS),
        LoadOptions.MODEL.is(LoadOptions.Model.SOLID));
    return Simulation.describe(StretchOrigin.describe(description))
        .output("summary: energy", "the elastic energy, in force times length")
        .output(
            "summary: shear_modulus, bulk_modulus or tensile_modulus",
            "2 energy / (area strain^2) under shear, stretch or pull; for stretch, the strain is"
                + " that of the area")
        .output("summary: area", "the area, or in 3D the volume, of the network at rest")
        .output("summary: largest_strain, largest_force", "the greatest size over all links")
        .output(
            "summary: residual",
            "of springs: the largest force component left unbalanced on a free node")
        .output(
            "summary: relative_residual",
            "the residual over the largest applied force, or over the strain times the lowest EA")
        .output("summary: iterations", "the solver's steps")
        .output("summary: mechanism_node", "the node whose force made a floppy mode swing, if any")
        .output("STEM.deformed.png", "the deformed shape")
        .output("STEM.strains.png", "a histogram of the links' strains")
        .output("STEM.forces.png", "the solid's link forces; STEM.png then has its stress");
  }

  @Override
  public List<String> certainFiles(Request request) {
    return request.options().get(LoadOptions.MODEL) == LoadOptions.Model.SOLID
        ? ResultFiles.usualAnd(
            "deformed.png", "strains.png", "forces.png", "hotspots.csv", "curve.csv", "curve.png")
        : ResultFiles.usualAnd("deformed.png", "strains.png");
  }

  @Override
  public Result run(Request request) {
    List<String> doubts = new ArrayList<>();
    Optional<MachineRecord> record = MachineFit.record(request, doubts::add);
    Specimen specimen = Extracting.specimen(request.part(0, 0.2));
    Result result = new Result(specimen);
    doubts.forEach(result::warn);
    Network network = result.network();
    boolean solid = request.get(LoadOptions.MODEL) == LoadOptions.Model.SOLID;
    Load asked = LoadOptions.load(network, solid, request, result::warn);
    Optional<ForceCurve> machine =
        record.map(found -> MachineFit.byDisplacement(found, network, asked));
    Load load = machine.map(curve -> asFarAs(curve, asked, request, result)).orElse(asked);
    int points = request.get(CURVE_POINTS);
    Request part = request.part(0.2, 0.95);
    Simulation simulation =
        solid
            ? new SolidSimulation(specimen, load, machine, points, part, result::warn)
            : new SpringSimulation(specimen, load, machine, points, part, result::warn);
    result.links(Column.numbers("strain", network.linkCount(), simulation::strain));
    simulation.addDeformation(result);
    simulation.addForces(result);
    if (load.kind() == Load.Kind.FORCES) {
      result.summary("strain", Double.NaN);
    }
    for (String name : Arrays.asList("strain", "force")) {
      result.summary("largest_" + name, Vectors.largest(known(result, name)));
    }
    LoadOptions.origin(simulation.load(), simulation.model(), request).addTo(result);
    return result.plot("strains", histogram(simulation, known(result, "strain")));
  }

  /** Where no strain is given, the simulation goes as far as the machine did. */
  private static Load asFarAs(ForceCurve machine, Load load, Request request, Result result) {
    if (request.options().isChanged(LoadOptions.STRAIN)) {
      if (machine.lastStrain() < 0 && load.strain() > 0 && load.kind() != Load.Kind.SHEAR) {
        result.warn(
            "The machine's grips moved in the negative direction. If they compressed, give a negative strain.");
      }
      return load;
    }
    result.summary(LoadOptions.STRAIN.key(), machine.lastStrain());
    result.warn(
        "The strain was taken from the machine's record as "
            + Numbers.brief(machine.lastStrain())
            + (machine.lastStrain() > 0
                ? ". If that counts compression as positive, give a negative strain."
                : "."));
    return load.times(machine.lastStrain() / load.strain());
  }

  private static double[] known(Result result, String column) {
    return Arrays.stream(result.network().linkData().get(column).toArray())
        .filter(Double::isFinite)
        .toArray();
  }

  private static Chart histogram(Simulation simulation, double[] strains) {
    // Where a network gives way freely, its strains are the solver's noise.
    boolean slack =
        IntStream.range(0, strains.length).allMatch(link -> simulation.burden(link) == 0);
    double largest = slack ? 0 : Vectors.largest(strains);
    int middle = BINS / 2;
    double width = (largest > 0 ? largest : 1) / middle;
    double[] counts = new double[BINS];
    Arrays.stream(strains)
        .forEach(strain -> counts[middle + (slack ? 0 : (int) Math.rint(strain / width))]++);
    double[] centres = IntStream.range(0, BINS).mapToDouble(i -> (i - middle) * width).toArray();
    return new Chart(
            "Simulated strains",
            "strain (%) under " + LoadOptions.describe(simulation.load()),
            "links")
        .bars("", Chart.percent(centres), counts, Palette.BLUE);
  }
}
