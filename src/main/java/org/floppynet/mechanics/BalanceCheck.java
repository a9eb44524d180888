package org.floppynet.mechanics;

import org.floppynet.common.Vectors;

/** Judges whether the forces on the free nodes of a state cancel. */
final class BalanceCheck {
  /** How far a displacement may be off by rounding alone, relative to the largest. */
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  /** Rounding excuses no more than this share of the load. */
  private static final double LOOSEST = 1e-4;

  /** The force that residuals are held against. */
  final double scale;

  final double tolerance;
  private final SpringFrame frame;

  BalanceCheck(SpringFrame frame, double scale, double tolerance) {
    this.frame = frame;
    this.scale = scale;
    this.tolerance = tolerance;
  }

  /** How far a residual has come from the load to the tolerance: 0 to 1, on a log scale. */
  double nearness(double residual) {
    double share = Math.log(residual / scale) / Math.log(tolerance);
    return share > 0 ? Math.min(1, share) : 0;
  }

  boolean holds(FrameState state) {
    double allowed = tolerance * scale;
    double blur = ROUNDING * Vectors.largest(state.displacement);
    for (int i = 0; i < frame.freeSize; i++) {
      double force = Math.abs(state.gradient[i]);
      boolean excused = force <= blur * frame.entryStiffness[i] && force <= LOOSEST * scale;
      if (!(force <= allowed || excused)) {
        return false;
      }
    }
    return true;
  }
}
