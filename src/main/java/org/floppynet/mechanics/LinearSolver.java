package org.floppynet.mechanics;

import java.util.Arrays;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;

/**
 * Small displacements: solves K u = f, where K may be singular, by conjugate gradients with a
 * slightly damped factor of K as the preconditioner. No step has a part along a floppy mode.
 */
final class LinearSolver {
  /** Rounding grows by its inverse along floppy modes, and softer motions cost a step each. */
  private static final double DAMPING = 1e-10;

  private static final int MOST_STEPS = 2000;

  private final Frame frame;
  private final Tangent tangent;
  private final State probe;
  private final Progress progress;

  LinearSolver(Frame frame, Progress progress) {
    this.frame = frame;
    this.progress = progress;
    tangent = new Tangent(frame);
    probe = new State(frame, new double[frame.size], true);
    probe.update();
    tangent.factoriseConvex(probe, DAMPING, progress);
  }

  /** Moves a state towards balance, and returns the steps taken. */
  int solve(State state, Balance balance) {
    double[] search = probe.displacement;
    double[] response = new double[frame.size];
    double previous = Double.POSITIVE_INFINITY;
    Arrays.fill(search, 0);
    state.update();
    int steps = 0;
    for (; steps < MOST_STEPS && !balance.holds(state); steps++) {
      progress.report(0);
      tangent.solve(state.gradient, response);
      double product = Vectors.dot(state.gradient, response);
      Vectors.add(response, product / previous, search, search);
      previous = product;
      probe.update();
      double step = Vectors.dot(state.gradient, search) / (2 * probe.elasticEnergy);
      Vectors.add(state.displacement, -step, search, state.displacement);
      state.update();
    }
    return steps;
  }
}
