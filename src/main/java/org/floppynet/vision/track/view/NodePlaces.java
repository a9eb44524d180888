package org.floppynet.vision.track.view;

import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;

/** A network's nodes as an array of points, and the neighbourhoods of its links. */
@Internal
public final class NodePlaces {
  private NodePlaces() {}

  public static Vec2[] of(Network network) {
    return IntStream.range(0, network.nodeCount()).mapToObj(network::point).toArray(Vec2[]::new);
  }

  /** A link and those that share a node with it, each once. */
  public static IntStream linksAtEnds(Network network, int link) {
    return IntStream.concat(
            linksAt(network, network.source(link)), linksAt(network, network.target(link)))
        .distinct();
  }

  /** A link and those within two steps of it, each once. */
  public static IntStream linksAround(Network network, int link) {
    return linksAtEnds(network, link).flatMap(other -> linksAtEnds(network, other)).distinct();
  }

  public static IntStream linksAt(Network network, int node) {
    return IntStream.range(0, network.degree(node)).map(k -> network.linkAt(node, k));
  }

  /** Whether a link lies along a grip or a platen, so that only its inner edge is its own. */
  public static boolean liesOnGrip(Network network, int link) {
    return network.heldBy() == HeldBy.GRIPS
        && network.isFixed(network.source(link))
        && network.isFixed(network.target(link))
        && linksAtEnds(network, link)
            .anyMatch(
                l -> !network.isFixed(network.source(l)) || !network.isFixed(network.target(l)));
  }

  /** From a link's source to its target, with the nodes at the given places. */
  public static Vec2 along(Network network, int link, Vec2[] places) {
    return places[network.target(link)].minus(places[network.source(link)]);
  }
}
