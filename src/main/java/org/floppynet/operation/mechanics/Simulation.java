package org.floppynet.operation.mechanics;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.RollerSupports;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;

/** A network under a load by either model, in the user's units, as the commands report it. */
@Internal
public abstract class Simulation {
  final Specimen specimen;
  final Network network;

  Simulation(Specimen specimen) {
    this.specimen = specimen;
    network = specimen.network().withoutResults();
  }

  /**
   * Simulates as the request says.
   *
   * @param machine the force that was measured under this load, if there is one
   */
  public static Simulation of(
      Specimen specimen,
      boolean solid,
      Load load,
      Optional<ForceCurve> machine,
      Request request,
      Consumer<String> warn) {
    return solid
        ? new SolidSimulation(specimen, load, machine, 0, request, warn)
        : new SpringSimulation(specimen, load, machine, 0, request, warn);
  }

  /** Declares what {@link #addForces} writes. */
  public static Description describe(Description description) {
    return description
        .output("links: force", "along the link; tension is positive")
        .output(
            "links: stress",
            "the solid's highest von Mises stress on the link; for springs with young and thickness, the force over the section")
        .output(
            "links, summary: force_uncertainty, grip_force_uncertainty",
            "how far the solid's force moves if the outline is half a pixel off")
        .output(
            "nodes: reaction_x, reaction_y, reaction_z, reaction_moment",
            "what holds a fixed node or a roller; the moment is that of cast joints")
        .output(
            "summary: grip_force, grip_move",
            "along the grips' move, or radial and summed over a rim, with the sign of the strain; the move is in mm if there is a scale")
        .output("summary: force_unit", "N, or relative")
        .output(
            "summary: buckling_strain, buckling_force",
            "where the solid gives way; under forces, buckling_share is the share of them")
        .output(
            "summary: load_reached",
            "the share of the load that the solid's results are for; below 1 if struts met")
        .output("summary: largest_stress, triangles", "over the solid's mesh, and its size")
        .output(
            "summary: young_fitted, machine_misfit",
            "with machine: the modulus in MPa that fits its curve, and the share of the force that is left unexplained")
        .output(
            "STEM.hotspots.csv",
            "the solid's most stressed places: rank, x, y, stress, and the source and target of the link")
        .output("STEM.buckling.png", "the shape in which the solid gives way")
        .output(
            "STEM.curve.csv, STEM.curve.png",
            "of the solid, or with curve_points or machine: load_share, strain, energy, modulus, largest_displacement, grip_move and grip_force");
  }

  /** The load that the results are for. */
  public abstract Load load();

  /** That of the link's chord; NaN if it has no material. */
  public abstract double strain(int link);

  public abstract double force(int link);

  /** The size by which links are ranked as bearing load. */
  public abstract double burden(int link);

  /** How far a strain moves with the model's known error; 0 if none is known. */
  public abstract double strainError(int link);

  /** Adds the forces, the curve and the pictures that every command gives. */
  public abstract void addForces(Result result);

  /** Adds the pictures that {@code simulate} has as its own, for a command with another overlay. */
  public abstract void addPictures(Result result);

  /** Adds all that {@code simulate} gives, but for the strains and {@link #addForces}. */
  abstract void addDeformation(Result result);

  /** The model in a few words. */
  abstract String model();

  /** Adds a column for each axis, which is empty where a node is free. */
  final void addReactions(Result result, ToDoubleBiFunction<Integer, Integer> reaction) {
    for (int axis = 0; axis < network.dimension(); axis++) {
      int along = axis;
      result.nodes(
          Column.numbers(
              "reaction_" + Network.axisName(axis),
              network.nodeCount(),
              node ->
                  network.isFixed(node) || RollerSupports.holds(network, node, along)
                      ? reaction.applyAsDouble(node, along)
                      : Double.NaN));
    }
  }
}
