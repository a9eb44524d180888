package org.floppynet.vision.track;

import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/** A network's nodes as an array of points, which tracking moves about. */
final class Places {
  private Places() {}

  static Vec2[] of(Network network) {
    return IntStream.range(0, network.nodeCount()).mapToObj(network::point).toArray(Vec2[]::new);
  }

  /** From a link's source to its target, with the nodes at the given places. */
  static Vec2 along(Network network, int link, Vec2[] places) {
    return places[network.target(link)].minus(places[network.source(link)]);
  }
}
