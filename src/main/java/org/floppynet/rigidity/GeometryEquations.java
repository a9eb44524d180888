package org.floppynet.rigidity;

import java.util.Arrays;
import org.floppynet.common.Progress;
import org.floppynet.numeric.LevenbergMarquardt;

/** Equations that make a geometry special. Unknowns and residuals should be of order 1. */
abstract class GeometryEquations extends LevenbergMarquardt {
  private static final int MOST_IDLE_STEPS = 4;
  private static final double STEP_ACCURACY = 1e-4;

  /** What is left must be well below what {@link RigidityMatrix#shaken} counts as coincidence. */
  private static final double EXACT = 2e-12;

  private double best;
  private int idle;

  /** Moves x until no residual is above the goal or none falls, and returns the largest left. */
  final double solve(double[] x, double goal, int iterationsPerStep, Progress heartbeat) {
    best = Double.POSITIVE_INFINITY;
    idle = 0;
    return minimise(x, goal, iterationsPerStep, heartbeat);
  }

  /** Solves as far as doubles allow, and says whether that makes the geometry special. */
  final boolean solveExactly(double[] x, int iterationsPerStep, Progress heartbeat) {
    double floor = 2 * Math.ulp(Arrays.stream(x).map(Math::abs).max().orElse(1));
    return solve(x, floor, iterationsPerStep, heartbeat) < EXACT;
  }

  @Override
  protected final double damping(double worst, double squares) {
    idle = worst < 0.8 * best ? 0 : idle + 1;
    best = Math.min(best, worst);
    return idle < MOST_IDLE_STEPS ? worst * worst : Double.NaN;
  }

  @Override
  protected final boolean isStepSolved(double gradientLeft, double residualLeft) {
    return !(gradientLeft > STEP_ACCURACY * STEP_ACCURACY);
  }
}
