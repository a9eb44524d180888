package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;

/**
 * Large displacements: minimises the potential energy by damped Newton steps (Levenberg and
 * Marquardt), each one sparse factorisation. The damping keeps floppy modes from running away.
 *
 * <p>A straight step would lengthen every link that it turns, which makes floppy networks crawl. So
 * the search follows a parabola that undoes the lengthening (geodesic acceleration, Transtrum and
 * Sethna). A balance that is unstable, such as a straight chain under compression, is left along
 * its buckling mode.
 */
final class Newton {
  private static final int MOST_STEPS = 10_000;
  private static final int MOST_HALVINGS = 30;

  /** The share of the promised descent that a step must deliver (Armijo). */
  private static final double DESCENT = 0.1;

  /** The rounding of the potential, relative to its terms. */
  private static final double NOISE = 1e-14;

  /** The first damping, relative to the load. */
  private static final double FIRST_DAMPING = 0.1;

  /** The least damping, relative to the residual. */
  private static final double LEAST_DAMPING = 0.03;

  /** The factor by which the damping falls after a full step, and rises after a shortened one. */
  private static final double DAMPING_FACTOR = 4;

  /** A step that delivers this share of its slope was too short; an exact one delivers half. */
  private static final double TOO_SHORT = 0.8;

  /** No step turns a link by more radians, so that nodes do not jump through their neighbours. */
  private static final double MOST_TURN = 0.5;

  /** A negative stiffness below this share of the load is rounding, and no instability. */
  private static final double NEUTRAL = 1e-6;

  private static final int INVERSE_ITERATIONS = 8;

  private final Frame frame;
  private final Tangent tangent;
  private final Balance balance;
  private final Progress progress;
  private final double[] step;
  private final double[] bend;
  private State state;
  private State trial;
  private double damping;

  /** Whether leaving out the softening by compression made the last step too short. */
  private boolean needsSoftening;

  private boolean settled;
  private double done;
  private int steps;

  Newton(Frame frame, State start, State spare, Balance balance, Progress progress) {
    this.frame = frame;
    this.balance = balance;
    this.progress = progress;
    tangent = new Tangent(frame);
    step = new double[frame.size];
    bend = new double[frame.size];
    state = start;
    trial = spare;
    damping = FIRST_DAMPING * balance.scale;
  }

  int steps() {
    return steps;
  }

  /** Whether {@link #minimise} ended in a stable balance. */
  boolean isSettled() {
    return settled;
  }

  State minimise() {
    state.update();
    for (; steps < MOST_STEPS && Double.isFinite(damping + state.potential); steps++) {
      if (!balance.holds(state)) {
        descend();
      } else if (!buckle()) {
        settled = true;
        break;
      }
    }
    return state;
  }

  private void descend() {
    double residual = Vectors.largest(state.gradient);
    done = Math.max(done, balance.nearness(residual));
    damping = Math.max(damping, LEAST_DAMPING * residual);
    boolean exact = factorise(true, damping);
    if (!exact) {
      double shift = needsSoftening ? Math.max(damping, residual) * DAMPING_FACTOR : damping;
      factoriseFrom(needsSoftening, shift);
    }
    tangent.solve(state.gradient, step);
    double slope = Vectors.dot(state.gradient, step);
    double before = state.potential;
    damping *= search(slope) == 1 ? 1 / DAMPING_FACTOR : DAMPING_FACTOR;
    needsSoftening = !exact && !needsSoftening && before - state.potential > TOO_SHORT * slope;
  }

  private boolean factorise(boolean softening, double shift) {
    return tangent.factorise(state, softening, shift, Tangent.ROUNDING, progress.part(done, done));
  }

  /** Raises the damping until the matrix is positive definite, and returns what it took. */
  private double factoriseFrom(boolean softening, double leastShift) {
    double shift = leastShift;
    while (Double.isFinite(shift) && !factorise(softening, shift)) {
      shift *= DAMPING_FACTOR;
    }
    return shift;
  }

  /** Leaves an unstable balance; false if it is stable. */
  private boolean buckle() {
    double neutral = Math.max(NEUTRAL, 10 * balance.tolerance) * balance.scale;
    double shift = neutral == 0 ? 0 : factoriseFrom(true, neutral);
    if (shift == neutral) {
      return false;
    }
    SplittableRandom random = new SplittableRandom(steps);
    Arrays.setAll(step, i -> random.nextDouble() - 0.5);
    for (int i = 0; i < INVERSE_ITERATIONS; i++) {
      tangent.solve(step, step);
      Vectors.scale(step, 1 / Vectors.largest(step), step);
    }
    damping = Math.max(damping, shift);
    return search(0) > 0;
  }

  /**
   * Moves against {@link #step} as far as pays, and returns the share of it that was taken.
   *
   * @param slope the descent that the step promises; with 0, only a certain one counts
   */
  private double search(double slope) {
    double turn = findBend();
    double noise = NOISE * (Math.abs(state.potential) + state.elasticEnergy);
    double share = Math.min(1, MOST_TURN / turn);
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      Vectors.add(state.displacement, -share, step, trial.displacement);
      Vectors.add(trial.displacement, -share * share, bend, trial.displacement);
      trial.update();
      double allowed = slope == 0 ? -100 * noise : noise - DESCENT * share * slope;
      if (trial.potential - state.potential < allowed) {
        State old = state;
        state = trial;
        trial = old;
        return share;
      }
    }
    return 0;
  }

  /**
   * Finds the motion that undoes the step's lengthening, and returns its largest turn of a link.
   */
  private double findBend() {
    Arrays.fill(bend, 0);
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
      state.addAlong(link, frame.springConstant[link] * lengthening, bend);
    }
    tangent.solve(bend, bend);
    return Math.sqrt(largest);
  }
}
