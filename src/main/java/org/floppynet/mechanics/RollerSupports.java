package org.floppynet.mechanics;

import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** Nodes that are held along some axes only. The node column {@link Network#ROLLER} names these. */
@Internal
public final class RollerSupports {
  private RollerSupports() {}

  /** Whether a node that is not fixed is held along an axis. */
  public static boolean holds(Network network, int node, int axis) {
    return !network.isFixed(node)
        && network
            .nodeData()
            .find(Network.ROLLER)
            .filter(column -> column.text(node).contains(Network.axisName(axis)))
            .isPresent();
  }

  public static boolean isRoller(Network network, int node) {
    return IntStream.range(0, network.dimension()).anyMatch(axis -> holds(network, node, axis));
  }

  /** The entries that rollers hold, in the layout of {@link Network#coordinates()}. */
  public static int[] entries(Network network) {
    int dimension = network.dimension();
    return IntStream.range(0, dimension * network.nodeCount())
        .filter(i -> holds(network, i / dimension, i % dimension))
        .toArray();
  }

  /**
   * A network with the same floppy modes and no rollers: each held axis becomes a link to a new
   * fixed node. The old nodes keep their numbers.
   */
  static Network asLinks(Network network) {
    int[] entries = entries(network);
    if (entries.length == 0) {
      return network;
    }
    int dimension = network.dimension();
    NetworkBuilder builder = Network.builder(dimension);
    for (int node = 0; node < network.nodeCount(); node++) {
      builder.addNode(network.id(node), network.isFixed(node), network.position(node));
    }
    for (int link = 0; link < network.linkCount(); link++) {
      builder.addLink(network.source(link), network.target(link));
    }
    double length = network.medianLength();
    for (int entry : entries) {
      double[] ground = network.position(entry / dimension);
      ground[entry % dimension] += length;
      builder.addLink(entry / dimension, builder.addNode("ground of " + entry, true, ground));
    }
    return builder.build();
  }
}
