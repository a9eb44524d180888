package org.floppynet.numeric;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.floppynet.common.Internal;
import org.floppynet.common.Vectors;

/**
 * Fits a few numbers of about unit size to a smooth model, by Gauss and Newton's steps from zero.
 * Slopes are taken by differences, and each misfit is in units of its standard error.
 */
@Internal
public final class SmallLeastSquares {
  private static final double NUDGE = 1e-7;
  private static final double SETTLED = 1e-9;
  private static final int MOST_STEPS = 20;

  /** Leaves a number at zero if nothing decides it. */
  private static final double RIDGE = 1e-6;

  private final double[] solution;
  private final DMatrixRMaj covariance;

  public SmallLeastSquares(int count, UnaryOperator<double[]> misfits) {
    solution = new double[count];
    covariance = new DMatrixRMaj(count, count);
    boolean moving = true;
    for (int step = 0; step < MOST_STEPS && moving; step++) {
      moving = step(misfits) > SETTLED;
    }
  }

  private double step(UnaryOperator<double[]> misfits) {
    double[] here = misfits.apply(solution);
    double[][] slopes = new double[solution.length][];
    for (int k = 0; k < slopes.length; k++) {
      double[] there = misfits.apply(nudged(k));
      slopes[k] = new double[here.length];
      Arrays.setAll(slopes[k], i -> (there[i] - here[i]) / NUDGE);
    }
    for (int a = 0; a < slopes.length; a++) {
      for (int b = 0; b < slopes.length; b++) {
        covariance.set(a, b, Vectors.dot(slopes[a], slopes[b]) + (a == b ? RIDGE : 0));
      }
    }
    CommonOps_DDRM.invert(covariance);
    double[] move =
        times(Arrays.stream(slopes).mapToDouble(slope -> Vectors.dot(slope, here)).toArray());
    Vectors.add(solution, -1, move, solution);
    return Math.sqrt(Vectors.dot(move, move));
  }

  private double[] nudged(int k) {
    double[] nudged = solution.clone();
    nudged[k] += NUDGE;
    return nudged;
  }

  private double[] times(double[] vector) {
    DMatrixRMaj product = new DMatrixRMaj(vector.length, 1);
    CommonOps_DDRM.mult(covariance, DMatrixRMaj.wrap(vector.length, 1, vector), product);
    return product.data;
  }

  public double[] solution() {
    return solution.clone();
  }

  /** The standard error of something that follows from the numbers. */
  public double standardError(ToDoubleFunction<double[]> quantity) {
    double here = quantity.applyAsDouble(solution);
    double[] slopes = new double[solution.length];
    Arrays.setAll(slopes, k -> (quantity.applyAsDouble(nudged(k)) - here) / NUDGE);
    return Math.sqrt(Math.max(0, Vectors.dot(slopes, times(slopes))));
  }
}
