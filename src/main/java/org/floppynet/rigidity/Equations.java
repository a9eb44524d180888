package org.floppynet.rigidity;

import java.util.Arrays;
import org.floppynet.common.Progress;

/**
 * Sparse nonlinear equations, of which there may be too few and some redundant, solved close to a
 * starting point. Levenberg-Marquardt with a damping that vanishes with the residual (Yamashita and
 * Fukushima, 2001); each step by conjugate gradients. Unknowns and residuals should be of order 1.
 */
abstract class Equations {
  private static final int MOST_STEPS = 40;
  private static final int MOST_IDLE_STEPS = 4;
  private static final double STEP_ACCURACY = 1e-4;
  private static final int ITERATIONS_PER_REPORT = 32;

  /** What is left must be well below what {@link RigidityMatrix#shaken} counts as coincidence. */
  private static final double EXACT = 2e-12;

  private final IntList rowEnds = new IntList();
  private final IntList columns = new IntList();
  private double[] slopes = new double[16];
  private double[] residuals = new double[16];

  /** States every equation at x: its {@link #term}s, and then {@link #endEquation}. */
  abstract void linearise(double[] x);

  final void term(int unknown, double slope) {
    slopes = withRoom(slopes, columns.size());
    slopes[columns.size()] = slope;
    columns.add(unknown);
  }

  final void endEquation(double residual) {
    residuals = withRoom(residuals, rowEnds.size());
    residuals[rowEnds.size()] = residual;
    rowEnds.add(columns.size());
  }

  private static double[] withRoom(double[] array, int used) {
    return used < array.length ? array : Arrays.copyOf(array, 2 * used);
  }

  /** Moves x until no residual is above the goal or none falls, and returns the largest left. */
  final double solve(double[] x, double goal, int iterationsPerStep, Progress heartbeat) {
    double worst = worstResidual(x);
    double best = worst;
    int idle = 0;
    for (int step = 0; step < MOST_STEPS && idle < MOST_IDLE_STEPS && worst > goal; step++) {
      takeStep(x, worst * worst, iterationsPerStep, heartbeat);
      worst = worstResidual(x);
      idle = worst < 0.8 * best ? 0 : idle + 1;
      best = Math.min(best, worst);
    }
    return worst;
  }

  /** Solves as far as doubles allow, and says whether that makes the geometry special. */
  final boolean solveExactly(double[] x, int iterationsPerStep, Progress heartbeat) {
    double floor = 2 * Math.ulp(Arrays.stream(x).map(Math::abs).max().orElse(1));
    return solve(x, floor, iterationsPerStep, heartbeat) < EXACT;
  }

  private double worstResidual(double[] x) {
    rowEnds.clear();
    columns.clear();
    linearise(x);
    return Arrays.stream(residuals, 0, rowEnds.size()).map(Math::abs).max().orElse(0);
  }

  /** Subtracts the solution of (J'J + damping) step = J'r from x. */
  private void takeStep(double[] x, double damping, int iterations, Progress heartbeat) {
    double[] gradient = new double[x.length];
    for (int row = 0, at = 0; row < rowEnds.size(); row++) {
      for (; at < rowEnds.get(row); at++) {
        gradient[columns.get(at)] += slopes[at] * residuals[row];
      }
    }
    double[] step = new double[x.length];
    double[] direction = gradient.clone();
    double[] product = new double[x.length];
    double squares = Vectors.dot(gradient, gradient);
    double enough = STEP_ACCURACY * STEP_ACCURACY * squares;
    for (int iteration = 0; iteration < iterations && squares > enough; iteration++) {
      multiply(direction, damping, product);
      double length = squares / Vectors.dot(direction, product);
      Vectors.addMultiple(step, length, direction);
      Vectors.addMultiple(gradient, -length, product);
      double before = squares;
      squares = Vectors.dot(gradient, gradient);
      for (int i = 0; i < x.length; i++) {
        direction[i] = gradient[i] + squares / before * direction[i];
      }
      if (iteration % ITERATIONS_PER_REPORT == 0) {
        heartbeat.report(0);
      }
    }
    Vectors.addMultiple(x, -1, step);
  }

  private void multiply(double[] vector, double damping, double[] product) {
    for (int i = 0; i < vector.length; i++) {
      product[i] = damping * vector[i];
    }
    for (int row = 0, start = 0; row < rowEnds.size(); row++) {
      int end = rowEnds.get(row);
      double sum = 0;
      for (int at = start; at < end; at++) {
        sum += slopes[at] * vector[columns.get(at)];
      }
      for (int at = start; at < end; at++) {
        product[columns.get(at)] += slopes[at] * sum;
      }
      start = end;
    }
  }
}
