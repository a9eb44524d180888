package org.floppynet.vision.track;

import java.util.Collections;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.view.NodePlaces;

/**
 * Notices a later picture that is mirrored. A nearly regular lattice fits its own mirror image link
 * for link, but only with strains that jump from one link to the next.
 */
final class MirrorCheck {
  /** A result is suspect if it has less than this share of the links. */
  private static final double FEW = 0.75;

  /**
   * Or if a quarter of its struts got this much shorter than the others: real ones buckle first.
   */
  private static final double SHORTENED = 0.035;

  /** The mirror image is the true one if it has this factor more links, or less scatter. */
  private static final double MORE_LINKS = 1.25;

  private static final double LESS_SCATTER = 1.6;

  private MirrorCheck() {}

  /** Throws an {@link InputException} if the picture fits clearly better when it is mirrored. */
  static void refuseMirror(RestPicture rest, GreyImage picture, Tracking found, Progress progress) {
    int count = found.numberedCount();
    double[] strains = arcStrains(found);
    double shortened = Math.min(0, Numbers.median(strains)) - Numbers.quantile(strains, 0.15);
    if (count >= FEW * strains.length && shortened < SHORTENED) {
      return;
    }
    Tracking mirrored =
        new NetworkSearch(rest, NodePlaces.of(rest.inCells), picture.transposed())
            .anywhere(Collections.emptyList(), progress)
            .tracking;
    int rival = mirrored.numberedCount();
    boolean smoother = LESS_SCATTER * scatter(arcStrains(mirrored)) < scatter(strains);
    if (rival > strains.length / 2
        && (rival > MORE_LINKS * count || (smoother && MORE_LINKS * rival > count))) {
      throw new InputException(
          "It shows a mirror image of the specimen, as from behind or through a phone's front"
              + " camera. Flip it with Image > Transform > Flip Horizontally, and measure again.");
    }
  }

  private static double[] arcStrains(Tracking tracking) {
    return IntStream.range(0, tracking.network().linkCount())
        .mapToDouble(tracking::arcStrain)
        .toArray();
  }

  private static double scatter(double[] strains) {
    return Numbers.quantile(strains, 0.9) - Numbers.quantile(strains, 0.1);
  }
}
