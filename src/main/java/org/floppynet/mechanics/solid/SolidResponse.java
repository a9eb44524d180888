package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.solver.NewtonSolver;
import org.jspecify.annotations.Nullable;

/** How a solid answered a rising load: its curve, its buckling, and the state that it came to. */
@Internal
public final class SolidResponse {
  /** The outline is moved by this many strut widths, and the change is scaled up from there. */
  private static final double NUDGE = 5e-4;

  /** So small a change needs a balance that is this much closer. */
  private static final double CLOSER = 100;

  private static final int NUDGE_EFFORT = 12;

  /** One point of the load curve. */
  public static final class Step {
    public final double share;
    public final double gripForce;
    public final double energy;
    public final double largestDisplacement;

    Step(double share, double gripForce, double energy, double largestDisplacement) {
      this.share = share;
      this.gripForce = gripForce;
      this.energy = energy;
      this.largestDisplacement = largestDisplacement;
    }
  }

  private final SolidModel model;
  private final SolidMesh mesh;
  private final MeshLoad load;
  private final List<Step> steps = new ArrayList<>();
  private final double bucklingShare;
  private final double[] bucklingMode;
  private final @Nullable Vec2 contact;
  private final int iterations;
  private final SolidState state;
  private final @Nullable SolidState nudged;

  SolidResponse(SolidModel model, SolidMesh mesh, Load wanted, Progress progress) {
    this.model = model;
    this.mesh = mesh;
    load = new MeshLoad(mesh, wanted);
    SolidBody body = new SolidBody(mesh, model.poisson, progress.part(0, 0));
    LoadPath path = new LoadPath(body, mesh, load);
    RubberElement element =
        new RubberElement(mesh, IntStream.range(0, mesh.nodeCount()).toArray(), model.poisson);
    if (Vectors.largest(load.move) + Vectors.largest(load.forces) == 0) {
      throw new InputException(
          "The load moves nothing that holds the solid. Give a strain other than 0, and fix nodes on two sides.");
    }
    path.follow(
        model.stations,
        point -> steps.add(step(point.share, element, body.byNode(point.displacement))),
        progress.part(0.05, 0.92));
    if (path.share() == 0) {
      throw new InputException(
          "The solid finds no balance under even a small part of this load. Check that the fixed"
              + " nodes hold it, and that forces, young and thickness have the units N, MPa and mm.");
    }
    bucklingShare = path.bucklingShare();
    bucklingMode = path.bucklingMode();
    contact = path.contact().orElse(null);
    iterations = path.iterations();
    body.reportTo(progress.part(0.95, 0.95));
    boolean nudges = model.outlineError > 0 && balanceClosely(body, mesh, load, path.share());
    state = new SolidState(mesh, load, model.poisson, body.byNode(body.displacement()));
    nudged = nudges ? nudge(body, path.share()) : null;
  }

  private Step step(double share, RubberElement element, double[] displacement) {
    double[] forces = new double[displacement.length];
    double energy = 0;
    double furthest = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      energy += element.addGradient(triangle, displacement, forces);
    }
    for (int i = 0; i < displacement.length; i += 2) {
      furthest = Math.max(furthest, new Vec2(displacement[i], displacement[i + 1]).length());
    }
    return new Step(share, load.gripForce(forces), energy, furthest);
  }

  private static boolean balanceClosely(
      SolidBody body, SolidMesh on, MeshLoad under, double share) {
    double[] start = body.displacement().clone();
    body.clearHeld(start);
    Vectors.add(start, share, body.toVector(under.move), start);
    body.reshape(on, CLOSER);
    body.place(start, body.toVector(under.forces), share);
    return new NewtonSolver(body).minimise(NUDGE_EFFORT);
  }

  private @Nullable SolidState nudge(SolidBody body, double share) {
    SolidMesh grown = mesh.grown(NUDGE * mesh.shape.width);
    MeshLoad onGrown = new MeshLoad(grown, load.load);
    return balanceClosely(body, grown, onGrown, share)
        ? new SolidState(grown, onGrown, model.poisson, body.byNode(body.displacement()))
        : null;
  }

  public SolidMesh mesh() {
    return mesh;
  }

  public MaterialShape shape() {
    return mesh.shape;
  }

  public TriangleMesh triangles() {
    return mesh.triangles;
  }

  /** The load that was asked for. */
  public Load load() {
    return load.load;
  }

  /** The length that its strain is a share of. */
  public double gauge() {
    return load.grips.gauge();
  }

  /** The share of the load that {@link #state} is under: 1, unless the path ended early. */
  public double share() {
    return steps.get(steps.size() - 1).share;
  }

  public SolidState state() {
    return state;
  }

  /** From the first after rest on. */
  public List<Step> steps() {
    return new ArrayList<>(steps);
  }

  /** The share of the load at the first knee of the curve, to 1%; NaN if it has none. */
  public double bucklingShare() {
    return bucklingShare;
  }

  /** How each corner of the mesh moves as it buckles, by 1 at most; empty without buckling. */
  public Vec2[] bucklingMode() {
    Vec2[] mode = new Vec2[bucklingMode.length == 0 ? 0 : mesh.triangles.pointCount()];
    double largest = Vectors.largest(bucklingMode);
    Arrays.setAll(
        mode, k -> new Vec2(bucklingMode[2 * k], bucklingMode[2 * k + 1]).times(1 / largest));
    return mode;
  }

  /** The place at rest where struts were about to pass through each other, if that ended it. */
  public Optional<Vec2> contact() {
    return Optional.ofNullable(contact);
  }

  public int iterations() {
    return iterations;
  }

  /** How the grip force changes, to first order, by the model's error of outline; else NaN. */
  public double gripForceShift() {
    return nudged == null ? Double.NaN : scaledUp(nudged.gripForce() - state.gripForce());
  }

  /** The same for a link's force. */
  public double forceShift(int link) {
    return nudged == null ? Double.NaN : scaledUp(nudged.force(link) - state.force(link));
  }

  /** The same for a link's strain. */
  public double strainShift(int link) {
    return nudged == null ? Double.NaN : scaledUp(nudged.strain(link) - state.strain(link));
  }

  private double scaledUp(double change) {
    return change * model.outlineError / (NUDGE * mesh.shape.width);
  }
}
