package org.floppynet.vision.track.pose;

import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GaussianResampler;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.view.PreparedPicture;

/**
 * Settles a regular lattice's shift, which its joints leave open by whole rows: only its outline
 * tells, by how much of the network would lie where there are no struts.
 */
@Internal
public final class OutlineCentring {
  /** In link lengths: the blur that evens out the cells, the furthest shift, and the step. */
  private static final double BLUR = 0.7;

  private static final double FURTHEST = 4;
  private static final double STEP = 0.25;

  /** Struts thinly spread count as much as dense ones, from this share of the usual density. */
  private static final double ENOUGH = 0.9;

  private static final int MOST_NODES = 300;

  private OutlineCentring() {}

  /** The places shifted to where most of them lie among struts, by as little as does that. */
  public static Vec2[] centred(Vec2[] places, PreparedPicture view, double linkLength) {
    GreyImage small =
        GaussianResampler.resample(view.strutness, Math.max(view.strutness.step, linkLength / 4));
    GreyImage density = Filters.gaussian(small, BLUR * linkLength / small.step);
    double enough =
        ENOUGH * Numbers.median(Arrays.stream(places).mapToDouble(density::at).toArray());
    int steps = (int) (FURTHEST / STEP);
    Vec2 best = Vec2.ZERO;
    double most = 0;
    for (int y = -steps; y <= steps; y++) {
      for (int x = -steps; x <= steps; x++) {
        Vec2 shift = new Vec2(x, y).times(STEP * linkLength);
        double cover = 0;
        for (int node = 0; node < places.length; node += 1 + places.length / MOST_NODES) {
          Vec2 at = places[node].plus(shift);
          cover += view.coarse.contains(at) ? Math.min(enough, density.at(at)) : 0;
        }
        cover *= 1 - 0.002 * shift.length() / linkLength;
        best = cover > most ? shift : best;
        most = Math.max(most, cover);
      }
    }
    return Arrays.stream(places).map(best::plus).toArray(Vec2[]::new);
  }
}
