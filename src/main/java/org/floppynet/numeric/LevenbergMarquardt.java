package org.floppynet.numeric;

import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;

/**
 * Sparse nonlinear equations, of which there may be too few and some redundant, solved close to a
 * starting point. The damping vanishes with the residual (Yamashita and Fukushima, 2001), and each
 * step is found by conjugate gradients.
 */
@Internal
public abstract class LevenbergMarquardt {
  private static final int MOST_STEPS = 40;

  private final IntList rowEnds = new IntList();
  private final IntList columns = new IntList();
  private double[] slopes = new double[16];
  private double[] residuals = new double[16];

  /** States every equation at x: its {@link #term}s, and then {@link #endEquation}. */
  protected abstract void linearise(double[] x);

  /** The damping of the next step, given the residuals; NaN gives up. */
  protected abstract double damping(double worst, double squares);

  /**
   * Whether a step is good enough, given the shares of its squared gradient and residual that are
   * left.
   */
  protected abstract boolean isStepSolved(double gradientLeft, double residualLeft);

  protected final void term(int unknown, double slope) {
    slopes = withRoom(slopes, columns.size());
    slopes[columns.size()] = slope;
    columns.add(unknown);
  }

  protected final void endEquation(double residual) {
    residuals = withRoom(residuals, rowEnds.size());
    residuals[rowEnds.size()] = residual;
    rowEnds.add(columns.size());
  }

  private static double[] withRoom(double[] array, int used) {
    return used < array.length ? array : Arrays.copyOf(array, 2 * used);
  }

  /** Moves x until no residual is above the goal or it gives up, and returns the largest left. */
  protected final double minimise(
      double[] x, double goal, int iterationsPerStep, Progress heartbeat) {
    for (int step = 0; ; step++) {
      rowEnds.clear();
      columns.clear();
      linearise(x);
      double[] left = Arrays.copyOf(residuals, rowEnds.size());
      double worst = Vectors.largest(left);
      double damping =
          step < MOST_STEPS && worst > goal ? damping(worst, Vectors.dot(left, left)) : Double.NaN;
      if (Double.isNaN(damping)) {
        return worst;
      }
      DampedStep next = new DampedStep(x.length, left, damping);
      next.minimise(iterationsPerStep, heartbeat);
      Vectors.add(x, 1, next.move, x);
    }
  }

  /** The move that makes |J move + residuals|^2 + damping |move|^2 least. */
  private final class DampedStep extends ConjugateGradients {
    final double[] move;
    private final double[] left;
    private final double[] gradient;
    private final double[] change;
    private final double damping;
    private final double firstGradient;
    private final double firstResidual;

    DampedStep(int unknowns, double[] left, double damping) {
      this.left = left;
      this.damping = damping;
      move = new double[unknowns];
      gradient = new double[unknowns];
      change = new double[left.length];
      findGradient();
      firstGradient = Vectors.dot(gradient, gradient);
      firstResidual = Vectors.dot(left, left);
    }

    private void findGradient() {
      Vectors.scale(move, damping, gradient);
      for (int row = 0, at = 0; row < left.length; row++) {
        for (int end = rowEnds.get(row); at < end; at++) {
          gradient[columns.get(at)] += slopes[at] * left[row];
        }
      }
    }

    @Override
    protected double[] gradient() {
      return gradient;
    }

    @Override
    protected boolean isSolved() {
      return firstGradient == 0
          || isStepSolved(
              Vectors.dot(gradient, gradient) / firstGradient,
              Vectors.dot(left, left) / firstResidual);
    }

    @Override
    protected double curvature(double[] direction) {
      for (int row = 0, at = 0; row < left.length; row++) {
        double sum = 0;
        for (int end = rowEnds.get(row); at < end; at++) {
          sum += slopes[at] * direction[columns.get(at)];
        }
        change[row] = sum;
      }
      return Vectors.dot(change, change) + damping * Vectors.dot(direction, direction);
    }

    @Override
    protected void advance(double multiple, double[] direction) {
      Vectors.add(move, multiple, direction, move);
      Vectors.add(left, multiple, change, left);
      findGradient();
    }
  }
}
