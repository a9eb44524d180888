package org.floppynet.mechanics;

import org.floppynet.common.Progress;

/**
 * Estimates the energy that a strained network gains when one link is made stiffer, from a single
 * factorisation for all links (the Sherman-Morrison formula). Use it on one thread.
 */
public final class Stiffening {
  private final SpringFrame frame;
  private final FrameState state;
  private final TangentStiffness tangent;
  private final double[] pull;

  Stiffening(SpringFrame frame, FrameState state, Progress progress) {
    this.frame = frame;
    this.state = state;
    tangent = new TangentStiffness(frame);
    tangent.factoriseConvex(state, TangentStiffness.ROUNDING, progress);
    pull = new double[frame.size];
  }

  /** The gain if the nodes stayed where they are. No {@link #gain} is larger. */
  public double bound(int link, double addedStiffness) {
    return gain(link, addedStiffness, 0);
  }

  /** The gain when {@code addedStiffness} is added to a link's EA, and the nodes give way. */
  public double gain(int link, double addedStiffness) {
    state.addAlong(link, 1, pull);
    return gain(link, addedStiffness, tangent.compliance(link, pull));
  }

  private double gain(int link, double addedStiffness, double compliance) {
    double extension = state.extension[link];
    double inSeries = frame.restLength[link] / addedStiffness + compliance;
    return frame.unitLength * extension * extension / (2 * inSeries);
  }
}
