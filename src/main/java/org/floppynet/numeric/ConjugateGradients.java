package org.floppynet.numeric;

import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;

/**
 * Minimises a convex quadratic by conjugate gradients, with an optional preconditioner. A subclass
 * holds the unknowns.
 */
@Internal
public abstract class ConjugateGradients {
  private static final int STEPS_PER_REPORT = 16;

  /** The gradient where the unknowns now are. It is not changed. */
  protected abstract double[] gradient();

  protected abstract boolean isSolved();

  /** The second derivative along a direction. */
  protected abstract double curvature(double[] direction);

  /** Adds a multiple of the direction that {@link #curvature} was last given to the unknowns. */
  protected abstract void advance(double multiple, double[] direction);

  /** An estimate of the inverse Hessian times a gradient; the array may be used again. */
  protected double[] preconditioned(double[] gradient) {
    return gradient;
  }

  /** Goes on until it is solved, and returns the steps taken. */
  public final int minimise(int mostSteps, Progress heartbeat) {
    double[] search = new double[gradient().length];
    double previous = Double.POSITIVE_INFINITY;
    int steps = 0;
    for (; steps < mostSteps && !isSolved(); steps++) {
      if (steps % STEPS_PER_REPORT == 0) {
        heartbeat.report(0);
      }
      double[] response = preconditioned(gradient());
      double product = Vectors.dot(gradient(), response);
      Vectors.add(response, product / previous, search, search);
      previous = product;
      advance(-Vectors.dot(gradient(), search) / curvature(search), search);
    }
    return steps;
  }
}
