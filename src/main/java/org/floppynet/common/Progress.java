package org.floppynet.common;

import java.util.concurrent.CancellationException;

/** Hears how far a computation is, and may stop it. It can be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = fraction -> {};

  /**
   * Reports the share of the work that is done, from 0 to 1. Call it several times a second.
   *
   * @throws CancellationException if the user has asked to stop
   */
  void report(double fraction);

  /** The progress of one step, which takes this one from {@code from} to {@code to}. */
  default Progress part(double from, double to) {
    return fraction -> report(from + (to - from) * fraction);
  }
}
