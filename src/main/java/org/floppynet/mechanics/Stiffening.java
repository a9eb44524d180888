package org.floppynet.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;

/**
 * Estimates the energy that a strained network gains when one link is made stiffer, from a single
 * factorisation for all links (the Sherman-Morrison formula). Use it on one thread.
 */
public final class Stiffening {
  private final SpringFrame frame;
  private final FrameState state;
  private final TangentStiffness tangent;
  private final double[] pull;
  private final double[] extensions;

  /**
   * For each link that was stiffened, what a unit tension on any link stretches it by, times the
   * root of its weight.
   */
  private final List<double[]> couplings = new ArrayList<>();

  Stiffening(SpringFrame frame, FrameState state, Progress progress) {
    this.frame = frame;
    this.state = state;
    tangent = new TangentStiffness(frame);
    tangent.factoriseConvex(state, TangentStiffness.ROUNDING, progress);
    pull = new double[frame.size];
    extensions = state.extension.clone();
  }

  /** The gain if the nodes stayed where they are. No {@link #gain} is larger. */
  public double bound(int link, double addedStiffness) {
    return gain(link, addedStiffness, 0);
  }

  /** The gain when {@code addedStiffness} is added to a link's EA, and the nodes give way. */
  public double gain(int link, double addedStiffness) {
    state.addAlong(link, 1, pull);
    double compliance = tangent.compliance(link, pull);
    for (double[] coupling : couplings) {
      compliance -= coupling[link] * coupling[link];
    }
    return gain(link, addedStiffness, Math.max(0, compliance));
  }

  /** Takes a link to be stiffer in all later estimates, to first order and without a new factor. */
  @Internal
  public void stiffen(int link, double addedStiffness) {
    double[] motion = new double[frame.size];
    state.addAlong(link, 1, motion);
    tangent.solve(motion, motion);
    double[] stretches = new double[frame.linkCount];
    for (int other = 0; other < stretches.length; other++) {
      for (int axis = 0; axis < frame.dimension; axis++) {
        stretches[other] += state.relative(other, axis, motion) * state.direction[3 * other + axis];
      }
    }
    couplings.forEach(earlier -> Vectors.addMultiple(stretches, -earlier[link], earlier));
    double inSeries = frame.restLength[link] / addedStiffness + Math.max(0, stretches[link]);
    Vectors.addMultiple(extensions, -extensions[link] / inSeries, stretches);
    couplings.add(Vectors.times(1 / Math.sqrt(inSeries), stretches));
  }

  private double gain(int link, double addedStiffness, double compliance) {
    double extension = extensions[link];
    double inSeries = frame.restLength[link] / addedStiffness + compliance;
    return frame.unitLength * extension * extension / (2 * inSeries);
  }
}
