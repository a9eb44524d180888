package org.floppynet.control;

import org.floppynet.common.InputException;
import org.floppynet.rigidity.ModeSettings;

/** How to reach. Lengths are shares of the median link. Immutable: start from {@link #DEFAULT}. */
public final class ReachSettings {
  /** A longer step would leave the mode too far for the correction of lengths to be small. */
  public static final double MAX_STEP = 0.2;

  /** The paper's multiscale modes, steps of 0.05 links, within 0.01 links, 2,000 steps at most. */
  public static final ReachSettings DEFAULT =
      new ReachSettings(
          ModeSettings.DEFAULT.withMethod(ModeSettings.Method.MULTISCALE),
          Pace.ENERGY,
          0.05,
          0.01,
          2000);

  private final ModeSettings modes;
  private final Pace pace;
  private final double step;
  private final double within;
  private final int maxSteps;

  private ReachSettings(ModeSettings modes, Pace pace, double step, double within, int maxSteps) {
    if (!(step > 0 && step <= MAX_STEP && within > 0 && maxSteps > 0)) {
      throw new InputException(
          "A setting of the reach is out of range. Give positive numbers, and a step of at most "
              + MAX_STEP
              + " links.");
    }
    // Straightening a measured network would change the lengths that are to be kept.
    this.modes = modes.withTolerance(0);
    this.pace = pace;
    this.step = step;
    this.within = within;
    this.maxSteps = maxSteps;
  }

  /** The basis that is found anew in each pose. Its tolerance is always 0. */
  public ModeSettings modes() {
    return modes;
  }

  /** How fast a mode runs. */
  public Pace pace() {
    return pace;
  }

  /** How far the fastest node of a mode moves in one step, at most. */
  public double step() {
    return step;
  }

  /** The target is reached when every finger is this near to it. */
  public double within() {
    return within;
  }

  /** The steps after which a reach gives up. */
  public int maxSteps() {
    return maxSteps;
  }

  /** A copy that finds its modes with these settings. */
  public ReachSettings withModes(ModeSettings value) {
    return new ReachSettings(value, pace, step, within, maxSteps);
  }

  /** A copy that finds its modes by this method. */
  public ReachSettings withMethod(ModeSettings.Method value) {
    return withModes(modes.withMethod(value));
  }

  /** A copy with this pace. */
  public ReachSettings withPace(Pace value) {
    return new ReachSettings(modes, value, step, within, maxSteps);
  }

  /** A copy with this size of step. */
  public ReachSettings withStep(double value) {
    return new ReachSettings(modes, pace, value, within, maxSteps);
  }

  /** A copy that counts the target as reached from this near. */
  public ReachSettings withWithin(double value) {
    return new ReachSettings(modes, pace, step, value, maxSteps);
  }

  /** A copy that gives up after so many steps. */
  public ReachSettings withMaxSteps(int value) {
    return new ReachSettings(modes, pace, step, within, value);
  }
}
