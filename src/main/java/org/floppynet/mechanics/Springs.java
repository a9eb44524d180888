package org.floppynet.mechanics;

import java.util.Arrays;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.mechanics.solver.NewtonSolver;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A model of a network as springs, which finds its equilibrium under a load. Immutable.
 *
 * <pre>{@code
 * Equilibrium state = Springs.PINNED.solve(network, Load.shear(0.08), Progress.NONE);
 * double shearModulus = state.modulus();
 * }</pre>
 */
public final class Springs {
  /** Joints that turn freely, with geometric nonlinearity. */
  public static final Springs PINNED = new Springs(false, Double.NaN, 1e-9);

  private static final int MOST_STEPS = 10_000;

  private final boolean linear;
  private final double strutWidth;
  private final double tolerance;

  private Springs(boolean linear, double strutWidth, double tolerance) {
    this.linear = linear;
    this.strutWidth = strutWidth;
    this.tolerance = tolerance;
  }

  /** The same model to first order in the displacements, or without that simplification. */
  public Springs withLinear(boolean isLinear) {
    return new Springs(isLinear, strutWidth, tolerance);
  }

  /**
   * The same model with joints that resist turning, in 2D. Links are beams with EI = EA w^2 / 12,
   * and fixed nodes are clamped.
   *
   * @param width w in the network's unit; 0 takes each link's {@link Network#WIDTH}, or else a
   *     fifth of the median link
   */
  public Springs withCastJoints(double width) {
    if (!Double.isFinite(width) || width < 0) {
      throw new InputException("The strut width is " + width + ". Give 0 or a positive number.");
    }
    return new Springs(linear, width, tolerance);
  }

  /** The same model, content with another {@link Equilibrium#relativeResidual()} than 1e-9. */
  public Springs withTolerance(double relativeResidual) {
    return new Springs(linear, strutWidth, relativeResidual);
  }

  /** Whether it works to first order in the displacements. */
  public boolean isLinear() {
    return linear;
  }

  private boolean isCast() {
    return !Double.isNaN(strutWidth);
  }

  /**
   * Finds the equilibrium. All nodes start where a uniform strain would put them, and floppy modes
   * move from there only as far as they must. A planar network of n nodes takes tens of steps of
   * about n^1.5 operations each, and hundreds at the rigidity threshold.
   *
   * @throws InputException if there is no equilibrium, or none was reached
   */
  public Equilibrium solve(Network network, Load load, Progress progress) {
    return solve(network, load, load.affineDisplacement(network), null, progress);
  }

  /**
   * Finds the equilibrium nearest to an earlier one, for a network that differs only in its links.
   * That is faster than {@link #solve}, and may end in another local minimum.
   */
  public Equilibrium solveFrom(Equilibrium earlier, Network network, Progress progress) {
    double[] displacement = network.coordinates();
    if (!Arrays.equals(displacement, earlier.network().coordinates())) {
      throw new IllegalArgumentException("The networks must have the same nodes");
    }
    int dimension = network.dimension();
    Arrays.setAll(displacement, i -> earlier.displacement(i / dimension, i % dimension));
    return solve(network, earlier.load(), displacement, earlier.frame, progress);
  }

  private Equilibrium solve(
      Network network,
      Load load,
      double[] guess,
      @Nullable SpringFrame earlier,
      Progress progress) {
    if (network.linkCount() == 0) {
      throw new InputException("The network has no links to load. Add some with Edit Network.");
    }
    Mechanism mechanism = mechanism(network, load, progress);
    SpringFrame frame = new SpringFrame(network, strutWidths(network), earlier, progress);
    double[] forces = frame.toVector(load.forcesOn(network), 1);
    double[] borne = forces.clone();
    frame.clearHeld(borne);
    double scale = Math.max(Vectors.largest(borne), Math.abs(load.strain()) * frame.softest);
    BalanceCheck balance = new BalanceCheck(frame, scale, tolerance);
    FrameState state = new FrameState(frame, forces, linear);
    double[] start = frame.toVector(guess, 1 / frame.unitLength);
    System.arraycopy(start, 0, state.displacement, 0, frame.size);
    int steps;
    boolean settled;
    if (linear) {
      steps = LinearSolver.solve(frame, state, balance, progress);
      settled = balance.holds(state);
    } else {
      SpringBody body =
          new SpringBody(frame, state, new FrameState(frame, forces, false), balance, progress);
      NewtonSolver newton = new NewtonSolver(body);
      settled = newton.minimise(MOST_STEPS);
      state = body.state();
      steps = newton.steps();
    }
    if (!settled) {
      throw new InputException(
          "The springs did not come to rest: after "
              + steps
              + " steps, a force of "
              + Numbers.brief(Vectors.largest(state.gradient))
              + " is left unbalanced. Try a smaller load, or cast joints.");
    }
    return new Equilibrium(frame, load, state, balance, steps, mechanism);
  }

  /** The mode that the forces drive; throws if no motion could bring it to rest. */
  private @Nullable Mechanism mechanism(Network network, Load load, Progress progress) {
    if (load.kind() != Load.Kind.FORCES) {
      return null;
    }
    double[] forces = load.forcesOn(network);
    LooseParts.requireBalanced(network, forces, linear && isCast());
    Mechanism driven =
        isCast() ? null : Mechanism.find(network, forces, progress.part(0, 0)).orElse(null);
    if (driven != null && linear) {
      throw new InputException(
          driven.describe()
              + " No link resists that motion, so the force cannot be carried. Add a link or fix a"
              + " node that stops it, or let it swing with linear=false.");
    }
    return driven;
  }

  private double[] strutWidths(Network network) {
    if (!isCast()) {
      return new double[0];
    }
    if (network.dimension() != 2) {
      throw new InputException("Cast joints need a 2D network. Use pinned joints in 3D.");
    }
    return StrutWidths.of(network, strutWidth);
  }
}
