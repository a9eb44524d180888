package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * A place for every node, good to about a tenth of a link, and how well the picture bears it out.
 */
final class Match {
  /** A link that costs less is taken to be there. */
  private static final double FOUND_COST = 0.75;

  /** A node whose star differs by less has the arms that it had. */
  private static final double ALIKE = 0.55;

  final Vec2[] places;
  private final Network network;
  private final double[] nodeCosts;
  private final double[] linkCosts;

  Match(Network network, Vec2[] places, double[] nodeCosts, double[] linkCosts) {
    this.network = network;
    this.places = places;
    this.nodeCosts = nodeCosts;
    this.linkCosts = linkCosts;
  }

  double cost() {
    return Arrays.stream(nodeCosts).sum() + Arrays.stream(linkCosts).sum();
  }

  boolean hasLink(int link) {
    return linkCosts[link] < FOUND_COST;
  }

  /** Whether a node looks as it did and has all of its links. */
  boolean isIntact(int node) {
    return nodeCosts[node] < ALIKE && network.degree(node) > 0 && hasAllLinks(node);
  }

  /** Whether a node and its neighbours have all of their links, however they look. */
  boolean isLinked(int node) {
    return hasAllLinks(node)
        && IntStream.range(0, network.degree(node))
            .allMatch(k -> hasAllLinks(network.neighbour(node, k)));
  }

  private boolean hasAllLinks(int node) {
    return IntStream.range(0, network.degree(node)).allMatch(k -> hasLink(network.linkAt(node, k)));
  }

  /** Whether a node and all of its neighbours are intact, which seldom happens by chance. */
  boolean isSure(int node) {
    return isIntact(node)
        && IntStream.range(0, network.degree(node))
            .allMatch(k -> isIntact(network.neighbour(node, k)));
  }

  double intactShare() {
    return IntStream.range(0, places.length).filter(this::isIntact).count()
        / (double) places.length;
  }

  /** The share of nodes that lie further than a distance from their place in another match. */
  double disagreement(Match other, double distance) {
    return IntStream.range(0, places.length)
            .filter(node -> places[node].distance(other.places[node]) > distance)
            .count()
        / (double) places.length;
  }
}
