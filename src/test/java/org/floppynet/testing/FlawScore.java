package org.floppynet.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;

/**
 * How well a comparison's map picks out soft struts.
 *
 * @param loadedSoft the soft links whose true strain is above the median of all
 * @param found those of them that are marked as deformed more
 * @param falseAlarms the sound links that are marked so
 */
public record FlawScore(int loadedSoft, int found, int falseAlarms) {
  /** Both networks are in pixels. The truth has the columns strain and soft. */
  public static FlawScore of(Network truth, Network compared) {
    double[] strains =
        Arrays.stream(truth.linkData().get("strain").toArray()).map(Math::abs).toArray();
    double median = Numbers.median(strains);
    int[] counts = new int[3];
    for (int link = 0; link < truth.linkCount(); link++) {
      int twin = twin(truth, link, compared);
      boolean marked = twin >= 0 && compared.linkData().get("differs").number(twin) == 1;
      boolean soft =
          truth
                  .linkData()
                  .find("soft")
                  .map(Column::toArray)
                  .orElse(new double[strains.length])[link]
              == 1;
      counts[0] += soft && strains[link] > median ? 1 : 0;
      counts[1] += soft && strains[link] > median && marked ? 1 : 0;
      counts[2] += !soft && marked ? 1 : 0;
    }
    return new FlawScore(counts[0], counts[1], counts[2]);
  }

  /** The link of another network that has about the same ends; -1 if there is none. */
  public static int twin(Network truth, int link, Network other) {
    double reach = 0.2 * truth.medianLength();
    int[] ends =
        IntStream.of(truth.source(link), truth.target(link))
            .map(
                end ->
                    IntStream.range(0, other.nodeCount())
                        .filter(node -> other.point(node).distance(truth.point(end)) < reach)
                        .boxed()
                        .min(
                            Comparator.comparingDouble(
                                node -> other.point(node).distance(truth.point(end))))
                        .orElse(-1))
            .toArray();
    return ends[0] < 0 || ends[1] < 0 ? -1 : other.linkBetween(ends[0], ends[1]);
  }
}
