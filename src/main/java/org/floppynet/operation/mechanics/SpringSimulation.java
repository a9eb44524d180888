package org.floppynet.operation.mechanics;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.ViewKind;
import org.jspecify.annotations.Nullable;

/** A simulation by springs. */
final class SpringSimulation extends Simulation {
  /** A strain below this is the solver's rounding. */
  private static final double SLACK = 1e-6;

  /** The points of a curve that a machine's is laid over, unless more are asked for. */
  private static final int POINTS_FOR_FIT = 8;

  private final Equilibrium state;
  private final SheetMaterial material;
  private final String model;

  /** Empty unless the stiffness comes from them. */
  private final double[] widths;

  private final @Nullable LoadCurve curve;
  private final @Nullable MachineFit fit;

  SpringSimulation(
      Specimen specimen,
      Load load,
      Optional<ForceCurve> machine,
      int curvePoints,
      Request request,
      Consumer<String> warn) {
    super(specimen);
    Springs springs = LoadOptions.springs(request, warn);
    material = SheetMaterial.of(network, request);
    widths = material.isGiven() ? LoadOptions.widths(network, request, warn) : new double[0];
    Network stiff = material.isGiven() ? material.withStiffness(network, widths) : network;
    material.review(warn);
    if (material.isGiven() && network.linkData().find(Network.STIFFNESS).isPresent()) {
      warn.accept(
          "Links with a stiffness of their own keep it. young and thickness hold for the others.");
    }
    int points = curvePoints == 0 && machine.isPresent() ? POINTS_FOR_FIT : curvePoints;
    double solved = 1.0 / Math.max(1, points);
    state = springs.solve(stiff, load, request.progress().part(0, solved));
    SimulationDoubts.about(state, springs, warn);
    LoadCurve found =
        points == 0 ? null : curve(springs, points, request.progress().part(solved, 1));
    curve = found;
    fit =
        found == null
            ? null
            : machine.map(m -> MachineFit.of(m, found.forces(), warn)).orElse(null);
    model = LoadOptions.springsInWords(request);
  }

  /** Each point is simulated from rest. */
  private LoadCurve curve(Springs springs, int points, Progress progress) {
    LoadCurve found = new LoadCurve(network, state.load());
    for (int k = 1; k <= points; k++) {
      double share = k / (double) points;
      Progress part = progress.part((k - 1.0) / points, share);
      Equilibrium at =
          k == points ? state : springs.solve(state.network(), state.load().times(share), part);
      found.add(share, at.energy(), at.modulus(), at.largestDisplacement(), at.gripForce());
    }
    return found;
  }

  @Override
  public Load load() {
    return state.load();
  }

  @Override
  public double strain(int link) {
    return state.strain(link);
  }

  @Override
  public double force(int link) {
    return state.force(link);
  }

  @Override
  public double burden(int link) {
    return state.energy() > 0 && Math.abs(strain(link)) > SLACK
        ? Math.abs(state.extension(link))
        : 0;
  }

  @Override
  public double strainError(int link) {
    return 0;
  }

  @Override
  String model() {
    return model;
  }

  @Override
  public void addForces(Result result) {
    int links = network.linkCount();
    result.links(Column.numbers("force", links, state::force));
    if (material.isReal()) {
      double depth = material.thickness() * material.millimetres();
      result.links(Column.numbers("stress", links, link -> force(link) / (widths[link] * depth)));
    }
    addReactions(result, state::reaction);
    if (IntStream.range(0, network.nodeCount()).anyMatch(n -> state.reactionMoment(n) != 0)) {
      result.nodes(
          Column.numbers(
              "reaction_moment",
              network.nodeCount(),
              n -> network.isFixed(n) ? state.reactionMoment(n) : Double.NaN));
    }
    if (load().kind() != Load.Kind.FORCES) {
      result.summary("grip_force", state.gripForce());
      result.summary("grip_move", load().strain() * load().gauge(network) * material.millimetres());
    }
    result.summary("force_unit", forceUnit());
    if (curve != null) {
      result
          .table("curve", curve.table(1, material))
          .plot(
              "curve",
              fit == null ? curve.chart() : curve.forceChart(1, material, fit, Double.NaN));
    }
    if (fit != null) {
      LoadCurve.addFit(result, fit, fit.factor * material.young(), material);
    }
  }

  private String forceUnit() {
    return !material.isReal() && network.linkData().find(Network.STIFFNESS).isPresent()
        ? "that of the stiffness"
        : material.forceUnit();
  }

  @Override
  public void addPictures(Result result) {
    // The links' colours say all that springs know.
  }

  @Override
  void addDeformation(Result result) {
    Network after = state.deformed();
    for (int axis = 0; axis < after.dimension(); axis++) {
      int along = axis;
      result.nodes(
          Column.numbers(
              Network.axisName(axis) + "_after",
              after.nodeCount(),
              n -> after.coordinate(n, along)));
    }
    result.links(Column.numbers("extension", network.linkCount(), state::extension));
    result.summary("energy", state.energy());
    if (load().kind() == Load.Kind.FORCES) {
      String node = state.mechanism().map(m -> network.id(m.node())).orElse("");
      result.summary("mechanism_node", node);
    } else {
      result
          .summary(ModulusName.under(load()).column(), state.modulus())
          .summary("area", state.area());
      SimulationDoubts.aboutModulus(network, result::warn);
    }
    DeformationViews views = new DeformationViews(specimen, state, forceUnit());
    result
        .summary("residual", state.residual())
        .summary("relative_residual", state.relativeResidual())
        .summary("iterations", state.steps())
        .show(views.overlay())
        .as(ViewKind.SIMULATION)
        .image("deformed", views.shape())
        .say(headline());
  }

  private String headline() {
    String response = "the energy is " + Numbers.brief(state.energy());
    if (state.energy() == 0 && state.largestDisplacement() > 0) {
      response = "the network gives way freely, and no link is loaded";
    } else if (material.isReal() && load().kind() != Load.Kind.FORCES) {
      response = "the grips bear " + material.inWords(state.gripForce());
    } else if (!Double.isNaN(state.modulus())) {
      response +=
          " and " + ModulusName.under(load()).symbol + " = " + Numbers.brief(state.modulus());
    }
    return "Under "
        + LoadOptions.describe(load())
        + ", "
        + response
        + " (relative residual "
        + Numbers.brief(state.relativeResidual())
        + ").";
  }
}
