package org.floppynet.mechanics.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.floppynet.common.Internal;
import org.floppynet.common.Vectors;

/**
 * Large displacements: minimises a body's potential energy by damped Newton steps, each one sparse
 * factorisation.
 *
 * <p>A straight step would lengthen every strut that it turns, which makes slender bodies crawl. So
 * the search follows a parabola that undoes the lengthening (geodesic acceleration, Transtrum and
 * Sethna). A balance that is unstable, such as a straight chain under compression, is left along
 * its buckling mode.
 */
@Internal
public final class NewtonSolver {
  private static final int MOST_HALVINGS = 30;

  /** The share of the promised descent that a step must deliver (Armijo). */
  private static final double DESCENT = 0.1;

  /** A step that delivers this share of its slope was too short; an exact one delivers half. */
  private static final double TOO_SHORT = 0.8;

  /** No step turns a strut by more radians, so that nodes do not jump through their neighbours. */
  private static final double MOST_TURN = 0.5;

  private static final int INVERSE_ITERATIONS = 8;

  private final ElasticBody body;
  private final double[] step;
  private final double[] bend;
  private final double[] trial;
  private int steps;
  private int escapes;

  public NewtonSolver(ElasticBody body) {
    this.body = body;
    step = new double[body.displacement().length];
    bend = new double[step.length];
    trial = new double[step.length];
  }

  /** The steps of all calls so far. */
  public int steps() {
    return steps;
  }

  /** How many unstable balances have been left. */
  public int escapes() {
    return escapes;
  }

  /** Moves the body, and tells whether it came to a stable balance within so many steps. */
  public boolean minimise(int mostSteps) {
    for (int k = 0; k < mostSteps && Double.isFinite(body.potential()); k++, steps++) {
      if (!body.isBalanced()) {
        descend();
      } else if (body.factoriseIfStable() || !buckle()) {
        return true;
      }
    }
    return false;
  }

  private void descend() {
    body.factoriseForStep();
    body.solve(body.gradient(), step);
    double slope = Vectors.dot(body.gradient(), step);
    double before = body.potential();
    double share = search(slope);
    body.stepTaken(share, before - body.potential() > TOO_SHORT * slope);
  }

  /** Leaves an unstable balance; false if no way down is found. */
  private boolean buckle() {
    SplittableRandom random = new SplittableRandom(steps);
    Arrays.setAll(step, i -> random.nextDouble() - 0.5);
    for (int i = 0; i < INVERSE_ITERATIONS; i++) {
      body.solve(step, step);
      Vectors.scale(step, 1 / Vectors.largest(step), step);
    }
    boolean left = search(0) > 0;
    escapes += left ? 1 : 0;
    return left;
  }

  /**
   * Moves against {@link #step} as far as pays, and returns the share of it that was taken.
   *
   * @param slope the descent that the step promises; with 0, only a certain one counts
   */
  private double search(double slope) {
    double turn = body.secondOrderForces(step, bend);
    body.solve(bend, bend);
    double noise = body.noise();
    double longest = Math.min(body.longestShare(), MOST_TURN / turn);
    double share = Math.min(1, longest);
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      double allowed = slope == 0 ? -100 * noise : noise - DESCENT * share * slope;
      double potential = potentialAt(share);
      if (potential - body.potential() < allowed) {
        boolean steep = body.potential() - potential > TOO_SHORT * share * slope;
        share = halving == 0 && steep ? lengthened(share, potential, longest) : share;
        body.acceptTrial();
        return share;
      }
    }
    return 0;
  }

  /** Doubles a share while the potential falls, and leaves the best one as the trial. */
  private double lengthened(double first, double itsPotential, double longest) {
    double share = first;
    double lowest = itsPotential;
    while (2 * share <= longest) {
      double potential = potentialAt(2 * share);
      if (!(potential < lowest)) {
        potentialAt(share);
        break;
      }
      lowest = potential;
      share *= 2;
    }
    return share;
  }

  private double potentialAt(double share) {
    Vectors.add(body.displacement(), -share, step, trial);
    Vectors.add(trial, -share * share, bend, trial);
    return body.tryAt(trial);
  }
}
