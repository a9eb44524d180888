package org.floppynet.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.rigidity.Mode;

/** What one mode promises for a task in one pose, to first order. */
final class ModeMove {
  final Mode mode;

  /** The time that an amplitude of 1 takes. */
  private final double duration;

  private final double fastest;

  /** At amplitude a, the task's cost falls by 2 a slope - a^2 curvature. */
  private final double slope;

  private final double curvature;

  ModeMove(Mode mode, Task task, double[] pose, Pace pace) {
    this.mode = mode;
    double[] speeds = IntStream.range(0, mode.nodeCount()).mapToDouble(mode::speed).toArray();
    duration = pace.duration(speeds);
    fastest = Arrays.stream(speeds).max().orElse(0);
    double along = 0;
    double squares = 0;
    for (int finger : task.fingers()) {
      int k = mode.indexOf(finger);
      for (int axis = 0; k >= 0 && axis < task.network().dimension(); axis++) {
        along += mode.displacement(k, axis) * task.way(pose, finger, axis);
        squares += mode.displacement(k, axis) * mode.displacement(k, axis);
      }
    }
    slope = along;
    curvature = squares;
  }

  /** By how much the cost falls at an amplitude. */
  double gain(double amplitude) {
    return amplitude * (2 * slope - amplitude * curvature);
  }

  /** The best gain that is possible within a time. */
  double gainWithin(double time) {
    return gain(bestUpTo(time / duration));
  }

  /** The best amplitude at which no node moves farther than a step. */
  double amplitude(double step) {
    return bestUpTo(step / fastest);
  }

  private double bestUpTo(double limit) {
    return curvature == 0 ? 0 : Math.max(-limit, Math.min(limit, slope / curvature));
  }

  /** The amplitude at which the fastest node moves a whole step. */
  double fullAmplitude(double step) {
    return step / fastest;
  }
}
