package org.floppynet.mechanics.rigidify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.Mode;
import org.floppynet.rigidity.ModeSettings;

/**
 * The MS protocol of Chen, Giardina, Choi and Mahadevan: join the fastest node of the largest SND
 * mode to one of its closest neighbours. Where that node has no candidate left, the next fastest
 * takes its place, and then the next mode. The modes are found with one clamp let go, since with
 * both held the shear that is to be resisted would not be among them.
 */
final class LargestModeChoice {
  /** Neighbours within this factor of the closest count as equally close. */
  private static final double AS_CLOSE = 1.05;

  /** Speeds within this factor of the highest differ by rounding alone. */
  private static final double AS_FAST = 1 - 1e-9;

  private LargestModeChoice() {}

  /** The next candidate; none if no mode moves a node that has one. */
  static OptionalInt of(
      GrowingNetwork growth, Load load, SplittableRandom random, Progress heartbeat) {
    BitSet joinable = new BitSet();
    for (int candidate : growth.candidates()) {
      joinable.set(growth.end(candidate, 0));
      joinable.set(growth.end(candidate, 1));
    }
    ModeSettings settings = ModeSettings.DEFAULT.withSeed(random.nextLong());
    Network released = load.releaseOneClamp(growth.network());
    for (Mode mode : FloppyModes.find(released, settings, heartbeat).modes()) {
      int[] places =
          IntStream.range(0, mode.nodeCount()).filter(k -> joinable.get(mode.node(k))).toArray();
      if (places.length > 0) {
        double highest = Arrays.stream(places).mapToDouble(mode::speed).max().orElse(0);
        int[] fastest =
            Arrays.stream(places).filter(k -> mode.speed(k) >= AS_FAST * highest).toArray();
        int node = mode.node(Rigidifier.anyOf(fastest, random));
        return OptionalInt.of(Rigidifier.anyOf(shortestAt(growth, node), random));
      }
    }
    return OptionalInt.empty();
  }

  private static int[] shortestAt(GrowingNetwork growth, int node) {
    int[] own =
        Arrays.stream(growth.candidates())
            .filter(c -> growth.end(c, 0) == node || growth.end(c, 1) == node)
            .toArray();
    double shortest = Arrays.stream(own).mapToDouble(growth::length).min().orElse(0);
    return Arrays.stream(own).filter(c -> growth.length(c) <= AS_CLOSE * shortest).toArray();
  }
}
