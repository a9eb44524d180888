package org.floppynet.operation.mechanics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.draw.Figure;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.solid.SolidModel;
import org.floppynet.mechanics.solid.SolidResponse;
import org.floppynet.mechanics.solid.SolidState;
import org.floppynet.mechanics.solid.StressField;
import org.floppynet.network.Network;
import org.floppynet.operation.PlacedFigure;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.KeptView;
import org.floppynet.operation.kept.ViewKind;
import org.jspecify.annotations.Nullable;

/** A simulation of the material as a solid. */
final class SolidSimulation extends Simulation {
  static final String ADDED =
      "Links that the picture's outline lacks were added to the solid as struts: ";

  private static final int HOT_SPOTS = 5;

  /** How far the outline may be off, in pixels. */
  private static final double OUTLINE_ERROR = 0.5;

  /** A force that this moves by more is no better than a rough guide. */
  private static final double LOOSE = 0.25;

  /**
   * A force below this share of what stretching all struts would take means that none joins the
   * grips.
   */
  private static final double UNJOINED = 1e-9;

  final SolidResponse response;
  final SheetMaterial material;
  final LoadCurve curve;
  private final SolidState state;
  private final StressField stress;
  private final @Nullable MachineFit fit;

  SolidSimulation(
      Specimen specimen,
      Load load,
      Optional<ForceCurve> machine,
      int curvePoints,
      Request request,
      Consumer<String> warn) {
    super(specimen);
    SheetMaterial given = SheetMaterial.of(network, request);
    SolidModel model = model(network, request, warn);
    if (curvePoints > 0) {
      model = model.withStations(curvePoints);
    }
    if (specimen.isPhotographed()) {
      model = model.withOutlineError(OUTLINE_ERROR / specimen.placement().pixelsPerUnit());
    }
    response = model.solve(network, onUnitSheet(load, given), request.progress());
    state = response.state();
    stress = state.stress();
    LoadCurve found = new LoadCurve(network, load);
    for (SolidResponse.Step step : response.steps()) {
      double modulus = load.times(step.share).modulus(network, step.energy);
      found.add(step.share, step.energy, modulus, step.largestDisplacement, step.gripForce);
    }
    curve = found;
    fit = machine.map(measured -> MachineFit.of(measured, found.forces(), warn)).orElse(null);
    material =
        fit != null && fit.factor > 0 && given.hasSize()
            ? given.orYoung(youngOf(fit, given))
            : given;
    material.review(warn);
    review(warn);
  }

  /** The model that a request asks for. */
  static SolidModel model(Network network, Request request, Consumer<String> warn) {
    double width = LoadOptions.beamWidth(request);
    if (width == 0 && network.materialOutline().isEmpty()) {
      LoadOptions.widths(network, request, warn);
    }
    return SolidModel.RUBBER.withPoisson(request.get(SheetMaterial.POISSON)).withWidth(width);
  }

  /** Forces as they act on a sheet with a modulus and thickness of 1. */
  static Load onUnitSheet(Load load, SheetMaterial material) {
    return load.kind() == Load.Kind.FORCES ? load.times(1 / material.forceFactor()) : load;
  }

  private static double youngOf(MachineFit fit, SheetMaterial material) {
    return fit.factor / (material.thickness() * material.millimetres());
  }

  private void review(Consumer<String> warn) {
    if (response.share() < 1) {
      String why =
          response
              .contact()
              .map(
                  at ->
                      "struts would pass through each other "
                          + where(at)
                          + ", and the model has no contact")
              .orElse("no balance was found");
      warn.accept(
          "The solid stopped at "
              + reached()
              + ", short of "
              + LoadOptions.describe(response.load())
              + ". Beyond that, "
              + why
              + ". All results are for the load that was reached.");
    }
    if (response.shape().addedLinks() > 0) {
      warn.accept(ADDED + response.shape().addedLinks() + ".");
    }
    if (response.shape().isSeen() && specimen.isCorrected()) {
      warn.accept(
          "The solid is the material in the picture, so a deleted link is still in it. To build it from the links alone, give beam_width.");
    }
    long loose =
        IntStream.range(0, network.linkCount()).filter(l -> Double.isNaN(state.strain(l))).count();
    if (loose > 0) {
      warn.accept("Links that no material joins to a fixed node have no results: " + loose + ".");
    }
    if (Math.abs(state.gripForce()) < UNJOINED * Math.abs(load().strain()) * response.gauge()) {
      warn.accept(
          "No material joins the grips, so nothing is loaded. Check the extraction and the fixed nodes.");
    } else if (looseness() > LOOSE) {
      warn.accept(
          "Half a pixel on the outline moves the force by "
              + Math.round(100 * looseness())
              + "%, and the buckling load with it. For closer figures, take a picture with more pixels across a strut.");
    }
  }

  private String where(Vec2 place) {
    int nearest =
        IntStream.range(0, network.linkCount())
            .boxed()
            .min(Comparator.comparingDouble(link -> network.course(link).distanceTo(place)))
            .orElse(0);
    return "at ("
        + Numbers.brief(place.x)
        + ", "
        + Numbers.brief(place.y)
        + "), "
        + onLink(nearest);
  }

  private String onLink(int link) {
    return "on link " + network.id(network.source(link)) + "-" + network.id(network.target(link));
  }

  /** The load that was reached, in words. */
  String reached() {
    return inWords(response.share());
  }

  String inWords(double share) {
    return isForces() && share < 1
        ? Numbers.brief(100 * share) + "% of the given forces"
        : LoadOptions.describe(response.load().times(share));
  }

  private boolean isForces() {
    return response.load().kind() == Load.Kind.FORCES;
  }

  /** The share by which half a pixel moves the grip force; NaN without a picture. */
  double looseness() {
    return response.shape().isSeen()
        ? Math.abs(response.gripForceShift() / state.gripForce())
        : Double.NaN;
  }

  double gripForce() {
    return material.forceFactor() * state.gripForce();
  }

  double energy() {
    return material.forceFactor() * state.energy();
  }

  double stressAt(int corner) {
    return material.young() * stress.at(corner);
  }

  List<Integer> hotSpots() {
    return stress.hotSpots(HOT_SPOTS);
  }

  /** The link of a place in the mesh, in words; empty if it is far from all. */
  String linkAt(int corner) {
    return stress.linkAt(corner) < 0 ? "" : " " + onLink(stress.linkAt(corner));
  }

  @Override
  public Load load() {
    return response.load().times(response.share() * (isForces() ? material.forceFactor() : 1));
  }

  @Override
  public double strain(int link) {
    return state.strain(link);
  }

  @Override
  public double force(int link) {
    return material.forceFactor() * state.force(link);
  }

  @Override
  public double burden(int link) {
    return Double.isNaN(force(link)) ? 0 : Math.abs(force(link));
  }

  @Override
  public double strainError(int link) {
    double shift = response.strainShift(link);
    return Double.isNaN(shift) ? 0 : Math.abs(shift);
  }

  @Override
  String model() {
    return "solid";
  }

  @Override
  public void addForces(Result result) {
    int links = network.linkCount();
    double factor = material.forceFactor();
    result.links(
        Column.numbers("force", links, this::force),
        Column.numbers("stress", links, link -> material.young() * stress.peak(link)));
    Vec2[] reactions = state.reactions();
    addReactions(
        result, (node, axis) -> factor * (axis == 0 ? reactions[node].x : reactions[node].y));
    double share = response.bucklingShare();
    if (isForces()) {
      result.summary("buckling_share", share);
    } else {
      double strain = share * response.load().strain();
      result
          .summary("grip_force", gripForce())
          .summary("grip_move", load().strain() * response.gauge() * material.millimetres())
          .summary("buckling_strain", strain)
          .summary("buckling_force", factor * curve.forces().at(strain));
    }
    if (specimen.isPhotographed()) {
      result
          .links(
              Column.numbers(
                  "force_uncertainty", links, l -> factor * Math.abs(response.forceShift(l))))
          .summary("grip_force_uncertainty", factor * Math.abs(response.gripForceShift()));
    }
    result
        .summary("force_unit", material.forceUnit())
        .summary("load_reached", response.share())
        .summary("largest_stress", hotSpots().stream().mapToDouble(this::stressAt).max().orElse(0))
        .summary("triangles", response.triangles().count())
        .table("hotspots", hotSpotTable())
        .table("curve", curve.table(factor, material))
        .plot("curve", curve.forceChart(factor, material, fit, share));
    if (fit != null) {
      LoadCurve.addFit(result, fit, youngOf(fit, material), material);
    }
    if (!Double.isNaN(share)) {
      result.image("buckling", new SolidViews(this).bucklingMode());
    }
  }

  private Table hotSpotTable() {
    List<Integer> spots = hotSpots();
    int rows = spots.size();
    IntUnaryOperator link = row -> stress.linkAt(spots.get(row));
    return Table.of(
        Column.numbers("rank", rows, row -> row + 1),
        Column.numbers("x", rows, row -> response.triangles().point(spots.get(row)).x),
        Column.numbers("y", rows, row -> response.triangles().point(spots.get(row)).y),
        Column.numbers("stress", rows, row -> stressAt(spots.get(row))),
        Column.texts(
            "source",
            rows,
            row ->
                link.applyAsInt(row) < 0 ? "" : network.id(network.source(link.applyAsInt(row)))),
        Column.texts(
            "target",
            rows,
            row ->
                link.applyAsInt(row) < 0 ? "" : network.id(network.target(link.applyAsInt(row)))));
  }

  @Override
  public void addPictures(Result result) {
    Figure map = new SolidViews(this).stressMap();
    result
        .image("stress", PlacedFigure.on(specimen, map))
        .offer(ViewKind.STRESS, () -> new KeptView(map));
  }

  @Override
  void addDeformation(Result result) {
    int nodes = network.nodeCount();
    result
        .nodes(
            Column.numbers("x_after", nodes, node -> state.placeOf(node).x),
            Column.numbers("y_after", nodes, node -> state.placeOf(node).y))
        .links(Column.numbers("extension", network.linkCount(), l -> strain(l) * network.length(l)))
        .summary("energy", energy());
    if (!isForces()) {
      result
          .summary(ModulusName.under(load()).column(), load().modulus(network, energy()))
          .summary("area", Load.area(network));
    }
    SolidViews views = new SolidViews(this);
    result
        .summary("iterations", response.iterations())
        .show(views.stressMap())
        .as(ViewKind.SIMULATION)
        .image("forces", PlacedFigure.on(specimen, views.forceMap()))
        .image("deformed", views.deformed())
        .say(headline());
  }

  private String headline() {
    StringBuilder text = new StringBuilder("Under " + reached() + ", the ");
    if (!isForces()) {
      text.append("grips bear ").append(material.inWords(gripForce()));
      if (!Double.isNaN(looseness())) {
        text.append(", or ")
            .append(Math.round(100 * looseness()))
            .append("% more or less for half a pixel on the outline");
      }
      text.append(". The ");
    }
    int hottest = hotSpots().stream().findFirst().orElse(0);
    text.append("highest stress is ").append(Numbers.brief(stressAt(hottest)));
    text.append(material.stressUnit().equals("MPa") ? " MPa" : "")
        .append(linkAt(hottest))
        .append('.');
    if (!Double.isNaN(response.bucklingShare())) {
      text.append(" It buckles at ").append(inWords(response.bucklingShare())).append('.');
    }
    if (fit != null && fit.factor > 0 && material.hasSize()) {
      text.append(" The machine's curve gives a modulus of ")
          .append(Numbers.brief(youngOf(fit, material)))
          .append(" MPa.");
    }
    return text.toString();
  }
}
