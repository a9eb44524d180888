package org.floppynet.operation.mechanics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.operation.extract.Extracting;

/** Simulate Network Deformation: the equilibrium of the network as springs under a load. */
public final class Simulate implements Operation {
  private static final Option<Integer> CURVE_POINTS =
      Option.integer(
          "curve_points",
          "Points of a load curve",
          0,
          0,
          1000,
          "Also simulates this many loads up to the full one, and plots the response.");

  @Override
  public Description describe() {
    return StretchOrigin.describe(
            new Description(
                "simulate",
                "Simulate Network Deformation",
                Description.Inputs.NETWORK,
                "Finds the equilibrium of the network as springs under a strain or under forces, with"
                    + " each link's strain and force, the energy and the modulus."))
        .options(
            LoadOptions.LOAD,
            LoadOptions.STRAIN,
            LoadOptions.FORCES,
            LoadOptions.LINEAR,
            LoadOptions.JOINTS)
        .moreOptions(LoadOptions.OPTIONS)
        .moreOptions(CURVE_POINTS)
        .moreOptions(Extracting.OPTIONS)
        .output("nodes: x_after, y_after, z_after", "where the load has put the node")
        .output("links: extension", "the change of length")
        .output("links: strain", "the extension over the length at rest")
        .output("links: force", "the stiffness EA times the strain; tension is positive")
        .output("summary: energy", "the elastic energy, in force times length")
        .output(
            "summary: shear_modulus, bulk_modulus or tensile_modulus",
            "2 energy / (area strain^2) under shear, stretch or pull; for stretch, the strain is"
                + " that of the area")
        .output("summary: area", "the area, or in 3D the volume, of the network at rest")
        .output("summary: largest_strain, largest_force", "the greatest size over all links")
        .output("summary: residual", "the largest force component left unbalanced on a free node")
        .output(
            "summary: relative_residual",
            "the residual over the largest applied force, or over the strain times the lowest EA")
        .output("summary: iterations", "the solver's steps")
        .output("summary: mechanism_node", "the node whose force made a floppy mode swing, if any")
        .output("STEM.deformed.png", "the deformed shape")
        .output("STEM.strains.png", "a histogram of the links' strains")
        .output(
            "STEM.curve.csv, STEM.curve.png",
            "with curve_points: load_share, strain, energy, modulus and largest_displacement");
  }

  @Override
  public List<String> certainFiles(Request request) {
    return ResultFiles.usualAnd("deformed.png", "strains.png");
  }

  @Override
  public Result run(Request request) {
    Specimen specimen = Extracting.specimen(request.part(0, 0.2));
    Result result = new Result(specimen);
    Network network = result.network();
    int points = request.get(CURVE_POINTS);
    double solved = 0.2 + 0.7 / (1 + points);
    Equilibrium state = LoadOptions.simulate(network, request.part(0.2, solved), result::warn);
    addColumns(result, state);
    addSummary(result, state);
    LoadOptions.origin(state, request).addTo(result);
    DeformationViews views = new DeformationViews(specimen, state);
    result
        .show(views.overlay())
        .image("deformed", views.shape())
        .plot("strains", views.histogram());
    if (points > 0) {
      LoadCurve curve =
          new LoadCurve(
              state,
              LoadOptions.springs(request, result::warn),
              points,
              request.progress().part(solved, 0.9));
      result.table("curve", curve.table()).plot("curve", curve.chart());
    }
    return result.say(headline(state));
  }

  private static void addColumns(Result result, Equilibrium state) {
    Network after = state.deformed();
    IntStream.range(0, after.dimension())
        .mapToObj(
            axis ->
                Column.numbers(
                    Network.axisName(axis) + "_after",
                    after.nodeCount(),
                    node -> after.coordinate(node, axis)))
        .forEach(result::nodes);
    int links = after.linkCount();
    result.links(
        Column.numbers("strain", links, state::strain),
        Column.numbers("extension", links, state::extension),
        Column.numbers("force", links, state::force));
  }

  private static void addSummary(Result result, Equilibrium state) {
    result.summary("energy", state.energy());
    if (state.load().kind() == Load.Kind.FORCES) {
      String node = state.mechanism().map(m -> state.network().id(m.node())).orElse("");
      result.summary("strain", Double.NaN).summary("mechanism_node", node);
    } else {
      result.summary(Modulus.under(state.load()).column(), state.modulus());
      result.summary("area", state.area());
      Doubts.aboutModulus(state.network(), result::warn);
    }
    for (String name : Arrays.asList("strain", "force")) {
      double[] values = result.network().linkData().get(name).toArray();
      result.summary("largest_" + name, Vectors.largest(values));
    }
    result
        .summary("residual", state.residual())
        .summary("relative_residual", state.relativeResidual())
        .summary("iterations", state.steps());
  }

  private static String headline(Equilibrium state) {
    String response = "the energy is " + Numbers.brief(state.energy());
    if (state.energy() == 0 && state.largestDisplacement() > 0) {
      response = "the network gives way freely, and no link is loaded";
    } else if (!Double.isNaN(state.modulus())) {
      response +=
          " and " + Modulus.under(state.load()).symbol + " = " + Numbers.brief(state.modulus());
    }
    return "Under "
        + LoadOptions.describe(state.load())
        + ", "
        + response
        + " (relative residual "
        + Numbers.brief(state.relativeResidual())
        + ").";
  }
}
