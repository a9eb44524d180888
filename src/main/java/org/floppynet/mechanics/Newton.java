package org.floppynet.mechanics;

import org.floppynet.common.Progress;

/** Large displacements: minimises the potential energy by damped Newton steps. */
final class Newton {
  private static final int MOST_STEPS = 3000;
  private static final int MOST_HALVINGS = 30;

  private final Frame frame;
  private final Tangent tangent;
  private final Balance balance;
  private final Progress progress;
  private final double[] step;
  private final double[] bend;
  private State state;
  private State trial;
  private double damping;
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
    damping = 0.1 * balance.scale;
  }

  int steps() {
    return steps;
  }

  State minimise() {
    state.update();
    for (; steps < MOST_STEPS && !balance.holds(state); steps++) {
      factorise();
      tangent.solve(state.gradient, step);
      findBend();
      double share = search();
      damping *= share == 1 ? 0.25 : 4;
    }
    return state;
  }

  private void factorise() {
    if (tangent.factorise(state, 1, damping, Tangent.ROUNDING, progress)) {
      return;
    }
    while (!tangent.factorise(state, 0, damping, Tangent.ROUNDING, progress)) {
      damping *= 10;
    }
  }

  private void findBend() {
    java.util.Arrays.fill(bend, 0);
    for (int link = 0; link < frame.linkCount; link++) {
      double squares = 0;
      double along = 0;
      for (int axis = 0; axis < frame.dimension; axis++) {
        double motion = state.relative(link, axis, step);
        squares += motion * motion;
        along += motion * state.direction[3 * link + axis];
      }
      double lengthening = (squares - along * along) / (2 * state.length[link]);
      state.addAlong(link, frame.springConstant[link] * lengthening, bend);
    }
    tangent.solve(bend, bend);
  }

  private double search() {
    double slope = Vectors.dot(state.gradient, step);
    double noise = 1e-14 * (Math.abs(state.potential) + state.elasticEnergy);
    double share = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      Vectors.add(state.displacement, -share, step, trial.displacement);
      Vectors.add(trial.displacement, -share * share, bend, trial.displacement);
      trial.update();
      if (trial.potential <= state.potential - 0.1 * share * slope + noise) {
        State old = state;
        state = trial;
        trial = old;
        return share;
      }
    }
    return 0;
  }
}
