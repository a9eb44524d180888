package org.floppynet.control;

/** One activation of one mode, and the state after it. Lengths are in the network's unit. */
public final class Step {
  private final int mode;
  private final int modeSize;
  private final double duration;
  private final double time;
  private final double energy;
  private final double distance;
  private final double[][] fingers;

  Step(
      int mode,
      int modeSize,
      double duration,
      double time,
      double energy,
      double distance,
      double[][] fingers) {
    this.mode = mode;
    this.modeSize = modeSize;
    this.duration = duration;
    this.time = time;
    this.energy = energy;
    this.distance = distance;
    this.fingers = fingers;
  }

  /** The index in {@link Reach#modes()} of the mode that is most like the active one. */
  public int mode() {
    return mode;
  }

  /** The size s of the active mode. */
  public int modeSize() {
    return modeSize;
  }

  /** How long the step takes at the unit speed of the {@link Pace}. */
  public double duration() {
    return duration;
  }

  /** The time at which the step ends. */
  public double time() {
    return time;
  }

  /** The kinetic energy of unit masses, summed over the nodes and over the time so far. */
  public double energy() {
    return energy;
  }

  /** How far the farthest finger is from the target. */
  public double distance() {
    return distance;
  }

  /** The position of the task's k-th finger. */
  public double[] finger(int k) {
    return fingers[k].clone();
  }
}
