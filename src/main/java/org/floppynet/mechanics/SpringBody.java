package org.floppynet.mechanics;

import java.util.Arrays;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.mechanics.solver.ElasticBody;

/**
 * A frame of springs as the Newton solver sees it. Its steps are damped as by Levenberg and
 * Marquardt, which keeps floppy modes from running away.
 */
final class SpringBody implements ElasticBody {
  /** The rounding of the potential, relative to its terms. */
  private static final double NOISE = 1e-14;

  /** The first damping, relative to the load. */
  private static final double FIRST_DAMPING = 0.1;

  /** The least damping, relative to the residual. */
  private static final double LEAST_DAMPING = 0.03;

  /** The factor by which the damping falls after a full step, and rises after a shortened one. */
  private static final double DAMPING_FACTOR = 4;

  /** A negative stiffness below this share of the load is rounding, and no instability. */
  private static final double NEUTRAL = 1e-6;

  private final SpringFrame frame;
  private final TangentStiffness tangent;
  private final BalanceCheck balance;
  private final Progress progress;
  private FrameState state;
  private FrameState trial;
  private double damping;
  private boolean exact;

  /** Whether leaving out the softening by compression made the last step too short. */
  private boolean needsSoftening;

  private double done;

  SpringBody(
      SpringFrame frame,
      FrameState start,
      FrameState spare,
      BalanceCheck balance,
      Progress progress) {
    this.frame = frame;
    this.balance = balance;
    this.progress = progress;
    tangent = new TangentStiffness(frame);
    state = start;
    trial = spare;
    damping = FIRST_DAMPING * balance.scale;
    state.update();
  }

  FrameState state() {
    return state;
  }

  @Override
  public double[] displacement() {
    return state.displacement;
  }

  @Override
  public double[] gradient() {
    return state.gradient;
  }

  /** NaN once the damping has run away, which ends the search. */
  @Override
  public double potential() {
    return Double.isFinite(damping) ? state.potential : Double.NaN;
  }

  @Override
  public double noise() {
    return NOISE * (Math.abs(state.potential) + state.elasticEnergy);
  }

  @Override
  public boolean isBalanced() {
    return balance.holds(state);
  }

  @Override
  public double tryAt(double[] displacement) {
    System.arraycopy(displacement, 0, trial.displacement, 0, frame.size);
    trial.update();
    return trial.potential;
  }

  @Override
  public void acceptTrial() {
    FrameState old = state;
    state = trial;
    trial = old;
  }

  @Override
  public void factoriseForStep() {
    double residual = Vectors.largest(state.gradient);
    done = Math.max(done, balance.nearness(residual));
    damping = Math.max(damping, LEAST_DAMPING * residual);
    exact = factorise(true, damping);
    if (!exact) {
      double shift = needsSoftening ? Math.max(damping, residual) * DAMPING_FACTOR : damping;
      factoriseFrom(needsSoftening, shift);
    }
  }

  @Override
  public void stepTaken(double share, boolean tooShort) {
    damping *= share == 1 ? 1 / DAMPING_FACTOR : DAMPING_FACTOR;
    needsSoftening = !exact && !needsSoftening && tooShort;
  }

  @Override
  public double longestShare() {
    return 1;
  }

  @Override
  public boolean factoriseIfStable() {
    double neutral = Math.max(NEUTRAL, 10 * balance.tolerance) * balance.scale;
    double shift = neutral == 0 ? 0 : factoriseFrom(true, neutral);
    damping = Math.max(damping, shift);
    return shift == neutral;
  }

  private boolean factorise(boolean softening, double shift) {
    return tangent.factorise(
        state, softening, shift, TangentStiffness.ROUNDING, progress.part(done, done));
  }

  /** Raises the damping until the matrix is positive definite, and returns what it took. */
  private double factoriseFrom(boolean softening, double leastShift) {
    double shift = leastShift;
    while (Double.isFinite(shift) && !factorise(softening, shift)) {
      shift *= DAMPING_FACTOR;
    }
    return shift;
  }

  @Override
  public void solve(double[] forces, double[] motion) {
    tangent.solve(forces, motion);
  }

  @Override
  public double secondOrderForces(double[] step, double[] forces) {
    Arrays.fill(forces, 0);
    double largest = 0;
    for (int link = 0; link < frame.linkCount; link++) {
      double squares = 0;
      double along = 0;
      for (int axis = 0; axis < frame.dimension; axis++) {
        double motion = state.relative(link, axis, step);
        squares += motion * motion;
        along += motion * state.direction[3 * link + axis];
      }
      double lengthening = (squares - along * along) / (2 * state.length[link]);
      largest = Math.max(largest, 2 * lengthening / state.length[link]);
      state.addAlong(link, frame.springConstant[link] * lengthening, forces);
    }
    return Math.sqrt(largest);
  }
}
