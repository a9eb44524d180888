package org.floppynet.mechanics;

import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.numeric.ConjugateGradients;

/**
 * Small displacements: solves K u = f, where K may be singular, by conjugate gradients with a
 * slightly damped factor of K as the preconditioner. No step has a part along a floppy mode.
 */
final class LinearSolver extends ConjugateGradients {
  /** Rounding grows by its inverse along floppy modes, and softer motions cost a step each. */
  private static final double DAMPING = 1e-10;

  private static final int MOST_STEPS = 2000;

  private final TangentStiffness tangent;
  private final FrameState state;
  private final FrameState probe;
  private final BalanceCheck balance;
  private final double[] response;

  private LinearSolver(
      SpringFrame frame, FrameState state, BalanceCheck balance, Progress progress) {
    this.state = state;
    this.balance = balance;
    tangent = new TangentStiffness(frame);
    response = new double[frame.size];
    probe = new FrameState(frame, new double[frame.size], true);
    probe.update();
    tangent.factoriseConvex(probe, DAMPING, progress);
  }

  /** Moves a state towards balance, and returns the steps taken. */
  static int solve(SpringFrame frame, FrameState state, BalanceCheck balance, Progress progress) {
    state.update();
    return new LinearSolver(frame, state, balance, progress).minimise(MOST_STEPS, progress);
  }

  @Override
  protected double[] gradient() {
    return state.gradient;
  }

  @Override
  protected boolean isSolved() {
    return balance.holds(state);
  }

  @Override
  protected double[] preconditioned(double[] gradient) {
    tangent.solve(gradient, response);
    return response;
  }

  @Override
  protected double curvature(double[] direction) {
    System.arraycopy(direction, 0, probe.displacement, 0, direction.length);
    probe.update();
    return 2 * probe.elasticEnergy;
  }

  @Override
  protected void advance(double multiple, double[] direction) {
    Vectors.add(state.displacement, multiple, direction, state.displacement);
    state.update();
  }
}
