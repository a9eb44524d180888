package org.floppynet.mechanics.rigidify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** A network that gains links, with the candidates that are still open. */
final class GrowingNetwork {
  /** The EA of a new link: the median of the old ones. */
  final double stiffness;

  private final CandidateLinks pairs;
  private Network network;
  private int[] open;

  GrowingNetwork(Network start, double reach, Progress progress) {
    network = start.withoutResults();
    double[] old = IntStream.range(0, start.linkCount()).mapToDouble(start::stiffness).toArray();
    stiffness = old.length == 0 ? 1 : Numbers.median(old);
    pairs = new CandidateLinks(start, reach, progress);
    open = pairs.open();
  }

  Network network() {
    return network;
  }

  double reach() {
    return pairs.reach;
  }

  /** The candidates that can be added now. */
  int[] candidates() {
    return open;
  }

  /** The node at one end, 0 or 1, of a candidate. */
  int end(int candidate, int side) {
    return pairs.end(candidate, side);
  }

  boolean hasFreeEnd(int candidate) {
    return !network.isFixed(end(candidate, 0)) || !network.isFixed(end(candidate, 1));
  }

  double length(int candidate) {
    return network.distance(end(candidate, 0), end(candidate, 1));
  }

  void add(int candidate) {
    network = with(candidate);
    pairs.closeAlong(end(candidate, 0), end(candidate, 1));
    open = pairs.open();
  }

  /** The network as it would be with one more link. */
  Network with(int candidate) {
    Network grown = network.withLink(end(candidate, 0), end(candidate, 1));
    boolean stated = network.linkData().find(Network.STIFFNESS).isPresent();
    return stated ? withNewStiffness(grown, stiffness) : grown;
  }

  /** The network with all {@link #candidates} added in order, at a share of their stiffness. */
  Network withAll(double share) {
    NetworkBuilder all = Network.builder(network.dimension());
    for (int node = 0; node < network.nodeCount(); node++) {
      all.addNode(network.isFixed(node), network.position(node));
    }
    int[] rows = new int[network.linkCount() + open.length];
    Arrays.fill(rows, -1);
    for (int link = 0; link < network.linkCount(); link++) {
      rows[link] = all.addLink(network.source(link), network.target(link));
    }
    for (int candidate : open) {
      all.addLink(end(candidate, 0), end(candidate, 1));
    }
    Table data = network.linkData().select(rows);
    return withNewStiffness(all.build().withLinkData(data), share * stiffness);
  }

  private Network withNewStiffness(Network grown, double value) {
    Column column =
        Column.numbers(
            Network.STIFFNESS,
            grown.linkCount(),
            link -> link < network.linkCount() ? network.stiffness(link) : value);
    return grown.withLinkData(grown.linkData().with(column));
  }
}
