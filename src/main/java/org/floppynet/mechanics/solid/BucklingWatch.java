package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Vectors;

/**
 * Finds where a specimen buckles: the knee of its load curve, at which the stiffness falls fastest.
 * A perfect shape loses its stability just there. A real one is a little crooked and bends over
 * without ever losing it, so that no eigenvalue would tell.
 */
final class BucklingWatch {
  /** A knee takes the stiffness below this share of what its course so far had promised. */
  private static final double KNEE = 0.8;

  /** However slowly, it may not fall below this share of its mean. Stretched rubber keeps 0.7. */
  private static final double GIVING_WAY = 0.5;

  /** A step in which it falls by more than this share of its mean may hide the knee. */
  private static final double STEEP = 0.08;

  /** The knee is over when the fall has slowed to this share of its fastest. */
  private static final double OVER = 0.7;

  /** A fall before this share of the present load belongs to no knee that comes now. */
  private static final double RECENT = 0.7;

  private final List<Double> shares = new ArrayList<>();
  private final List<Double> stiffnesses = new ArrayList<>();
  private double fastest = Double.NEGATIVE_INFINITY;
  private double share;
  private double[] mode = new double[0];
  private boolean found;
  private boolean over;

  BucklingWatch(PathPoint rest) {
    shares.add(0.0);
    stiffnesses.add(rest.stiffness);
  }

  /** Whether the knee has been passed, so that steps may be long again. */
  boolean isOver() {
    return over;
  }

  /** Whether a step should be taken in shorter ones. */
  boolean isSteep(PathPoint from, PathPoint to) {
    return !over && from.stiffness - to.stiffnessSince(from) > STEEP * to.meanStiffness();
  }

  void add(PathPoint from, PathPoint to) {
    if (over) {
      return;
    }
    double now = to.stiffnessSince(from);
    double rate = (from.stiffness - now) / (to.share - from.share);
    if (rate > fastest || (!found && share < RECENT * from.share)) {
      fastest = rate;
      share = (from.share + to.share) / 2;
      // What the step has added to a mere growth of the shape before.
      double growth = from.share > 0 ? to.share / from.share : 0;
      mode = new double[to.displacement.length];
      Vectors.add(to.displacement, -growth, from.displacement, mode);
    }
    shares.add(to.share);
    stiffnesses.add(to.stiffness);
    double mean = to.meanStiffness();
    double promised = Math.min(mean, 2 * stiffnessAt(to.share / 2) - stiffnesses.get(0));
    found |= now < Math.max(KNEE * promised, GIVING_WAY * mean);
    over = found && rate < OVER * fastest;
  }

  private double stiffnessAt(double earlier) {
    int k = 1;
    while (shares.get(k) < earlier) {
      k++;
    }
    double part = (earlier - shares.get(k - 1)) / (shares.get(k) - shares.get(k - 1));
    return stiffnesses.get(k - 1) + part * (stiffnesses.get(k) - stiffnesses.get(k - 1));
  }

  /** NaN if there was no knee. */
  double share() {
    return found ? share : Double.NaN;
  }

  /** As a vector of the body; empty if there was no knee. */
  double[] mode() {
    return found ? mode : new double[0];
  }
}
