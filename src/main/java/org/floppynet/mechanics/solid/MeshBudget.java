package org.floppynet.mechanics.solid;

import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;

/** Refuses a mesh that would not fit in Java's memory. */
final class MeshBudget {
  /** What a triangle takes, with its share of the factor and of the states that are kept. */
  private static final double BYTES_PER_TRIANGLE = 4000;

  /**
   * The triangles on a piece of strut that is as long as it is wide, and those at a link's ends.
   */
  private static final double PER_SQUARE = 5;

  private static final double PER_LINK = 10;

  private MeshBudget() {}

  /** Judges from the links alone, before any work. */
  static void requireRoom(Network network, double[] widths) {
    double usual = Numbers.median(widths);
    requireRoom(
        IntStream.range(0, widths.length)
            .mapToDouble(link -> network.arcLength(link) / Math.min(usual, widths[link]))
            .map(squares -> PER_SQUARE * squares + PER_LINK)
            .sum());
  }

  static void requireRoom(double triangles) {
    double needed = triangles * BYTES_PER_TRIANGLE;
    long room = Runtime.getRuntime().maxMemory();
    if (needed > room) {
      throw new InputException(
          "As a solid, this network takes about "
              + Numbers.brief(Math.ceil(triangles / 1000) * 1000)
              + " triangles and "
              + Numbers.brief(needed / 1e9)
              + " GB, and Java has "
              + Numbers.brief(room / 1e9)
              + " GB. Use springs with joints=cast, take a part, or raise the memory (Edit >"
              + " Options > Memory & Threads, or java -Xmx).");
    }
  }
}
