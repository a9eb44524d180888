package org.floppynet.rigidity;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.network.Network;

/** The shuffled order in which links are imposed. */
final class RowOrder {
  /** Beyond this many links, jumping about the network would mostly wait for the memory. */
  private static final int MOST_IN_CACHE = 30_000;

  private static final int BATCHES = 16;

  /** The side of a tile, in links. */
  private static final int TILE = 16;

  private static final int TILE_BITS = 9;

  /** The depth of a sweep's front, in links. */
  private static final int BAND = 48;

  private RowOrder() {}

  /** The links in an order drawn from the seed. */
  static int[] shuffled(Network network, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] order = new int[network.linkCount()];
    Arrays.setAll(order, link -> link);
    for (int i = order.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int link = order[i];
      order[i] = order[j];
      order[j] = link;
    }
    return isLarge(network) ? tiled(network, order) : order;
  }

  /**
   * An order that is random among near links, and sweeps across the network once, so that little of
   * it is in work at a time. The seed chooses the side that it starts from.
   */
  static int[] swept(Network network, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = network.linkCount();
    double link =
        IntStream.range(0, 1000)
            .mapToDouble(k -> network.length(k * (count / 1000)))
            .average()
            .orElse(1);
    double sense = random.nextBoolean() ? 1 : -1;
    double bottom = network.min(1);
    long[] keys = new long[count];
    for (int k = 0; k < count; k++) {
      double height = sense * (network.y(network.source(k)) - bottom) / link;
      keys[k] = (long) (1024 * (height + BAND * random.nextDouble())) << Integer.SIZE | k;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  static boolean isLarge(Network network) {
    return network.linkCount() > MOST_IN_CACHE;
  }

  /** Takes each batch of the order tile by tile. Within a tile, the order stays as it was. */
  private static int[] tiled(Network network, int[] order) {
    double side =
        TILE * Arrays.stream(order).limit(1000).mapToDouble(network::length).average().orElse(1);
    long[] keys = new long[order.length];
    for (int i = 0; i < order.length; i++) {
      long key = (long) i * BATCHES / order.length;
      for (int axis = network.dimension() - 1; axis >= 0; axis--) {
        long tile = (long) Math.floor(network.coordinate(network.source(order[i]), axis) / side);
        key = key << TILE_BITS | (tile & ((1 << TILE_BITS) - 1));
      }
      keys[i] = key << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> order[(int) key]).toArray();
  }
}
