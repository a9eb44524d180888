package org.floppynet.mechanics;

import java.util.Arrays;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;

/** How wide the links are taken to be. */
@Internal
public final class StrutWidths {
  /** Struts without a measured width are this share of the median link, as in the paper's cast. */
  private static final double USUAL_WIDTH = 0.2;

  private StrutWidths() {}

  /**
   * Each link's width.
   *
   * @param given that of all links; 0 takes each one's {@link Network#WIDTH}, or else the median of
   *     those, or else a fifth of the median link
   */
  public static double[] of(Network network, double given) {
    double[] widths = new double[network.linkCount()];
    if (given > 0) {
      Arrays.fill(widths, given);
      return widths;
    }
    double[] measured = network.linkData().find(Network.WIDTH).map(Column::toArray).orElse(widths);
    double median = Numbers.median(measured);
    double usual = median > 0 ? median : USUAL_WIDTH * network.medianLength();
    Arrays.setAll(widths, link -> measured[link] > 0 ? measured[link] : usual);
    return widths;
  }

  /** Whether any link has a width of its own. */
  public static boolean areKnown(Network network) {
    return network
        .linkData()
        .find(Network.WIDTH)
        .filter(column -> Numbers.median(column.toArray()) > 0)
        .isPresent();
  }
}
