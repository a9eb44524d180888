package org.floppynet.mechanics.agreement;

/** How the prediction for one link fared. */
public enum Outcome {
  /** Predicted to bear load, and stretched more. */
  BOTH_MORE,
  /** Predicted to bear none, and stretched less. */
  BOTH_LESS,
  /** Predicted to bear none, but stretched more. */
  MISSED,
  /** Predicted to bear load, but stretched less. */
  FALSE_ALARM;

  static Outcome of(boolean predicted, boolean observed) {
    if (predicted) {
      return observed ? BOTH_MORE : FALSE_ALARM;
    }
    return observed ? MISSED : BOTH_LESS;
  }
}
