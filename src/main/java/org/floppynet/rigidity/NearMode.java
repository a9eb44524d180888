package org.floppynet.rigidity;

import java.util.Arrays;
import java.util.Random;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/** A soft motion, held against the stretching that errors of the nodes would give a true mode. */
final class NearMode {
  /** The mean over this many random errors is good to about a quarter. */
  private static final int TRIALS = 24;

  /** The errors may be this many times what is stated, and chance may add this many more. */
  private static final double UNDERSTATED = 1.5;

  private static final double CHANCE = 2.5;

  /** No node may have to move by more than this many of its standard errors. */
  static final double FURTHEST = 6;

  final double[] motion;

  /** About how many independent coincidences make it a mode; 0 if the errors do not explain it. */
  final double coincidences;

  /** Its stretching as a share of the most that the errors explain. */
  final double excess;

  NearMode(Network network, SoftMotions soft, double[] motion, double[] errors) {
    this.motion = motion;
    double[] stretches = soft.stretches(motion);
    double stretch = Vectors.length(stretches);
    double[] pattern = Vectors.times(1 / stretch, stretches);
    double[] slopes = slopes(network, pattern, errors);
    double slope = Vectors.length(slopes);
    double largest = Arrays.stream(slopes).map(Math::abs).max().orElse(0);
    if (!(stretch * largest <= FURTHEST * slope * slope)) {
      coincidences = 0;
      excess = Double.POSITIVE_INFINITY;
      return;
    }
    // Other motions take up most of what errors do. What is left lies along the self-stresses.
    Random random = new Random(1);
    double squares = slope * slope;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] shake = new double[motion.length];
      Arrays.setAll(shake, i -> errors[i / network.dimension()] * random.nextGaussian());
      double[] left = soft.incompatible(stretchesBy(network, shake));
      squares += Vectors.dot(left, left) / TRIALS;
    }
    coincidences = squares / (slope * slope);
    excess = stretch / slope / (UNDERSTATED * Math.sqrt(coincidences) + CHANCE);
  }

  /** What a shift of the nodes adds to the motion's stretching of each link. */
  private double[] stretchesBy(Network network, double[] shift) {
    double[] stretches = new double[network.linkCount()];
    for (int link = 0; link < stretches.length; link++) {
      for (int axis = 0; axis < network.dimension() && network.length(link) > 0; axis++) {
        stretches[link] +=
            NodeVectors.across(network, link, motion, axis)
                * NodeVectors.across(network, link, shift, axis)
                / network.length(link);
      }
    }
    return stretches;
  }

  /** How the stretching along a pattern changes when a coordinate is off by its standard error. */
  private double[] slopes(Network network, double[] pattern, double[] errors) {
    int dimension = network.dimension();
    double[] slopes = new double[motion.length];
    for (int link = 0; link < pattern.length; link++) {
      for (int axis = 0; axis < dimension && network.length(link) > 0; axis++) {
        double slope =
            pattern[link] * NodeVectors.across(network, link, motion, axis) / network.length(link);
        slopes[network.source(link) * dimension + axis] += slope * errors[network.source(link)];
        slopes[network.target(link) * dimension + axis] -= slope * errors[network.target(link)];
      }
    }
    return slopes;
  }
}
