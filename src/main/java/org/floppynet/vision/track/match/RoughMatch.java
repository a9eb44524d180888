package org.floppynet.vision.track.match;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * A place for every node, good to about a tenth of a link, and how well the picture bears it out.
 */
@Internal
public final class RoughMatch {
  /** A link that costs less is taken to be there. */
  private static final double FOUND_COST = 0.75;

  /**
   * The cost of a link on the strut of another: nearly that of a missing one, as struts may touch.
   */
  private static final double DOUBLED = 0.9;

  /** Fewer than a row of a large lattice has, so that one which is a row off does not convince. */
  private static final double FEW_MISSING = 0.01;

  /** A node whose star differs by less has the arms that it had. */
  private static final double ALIKE = 0.55;

  public final Vec2[] places;
  private final Network network;
  private final double[] nodeCosts;
  private final double[] linkCosts;

  /** Whether a node is an end of a link that another one was laid on. */
  private final boolean[] pinned;

  RoughMatch(MatchTemplate template, Vec2[] places, double[] nodeCosts, double[] linkCosts) {
    network = template.network;
    this.places = places;
    this.nodeCosts = nodeCosts;
    this.linkCosts = linkCosts.clone();
    pinned = new boolean[places.length];
    // Nothing in the labelling keeps two links off one strut. The dearer one is taken to be wrong.
    for (int[] pair : DoubledLinks.in(template, places)) {
      int wrong = linkCosts[pair[0]] > linkCosts[pair[1]] ? 0 : 1;
      if (linkCosts[pair[wrong]] < DOUBLED) {
        this.linkCosts[pair[wrong]] = DOUBLED;
        pinned[network.source(pair[1 - wrong])] = true;
        pinned[network.target(pair[1 - wrong])] = true;
      }
    }
  }

  /** Whether so few links are missing that no other way to lay the network is worth a try. */
  public boolean isConvincing() {
    return missingShare() <= FEW_MISSING;
  }

  public double missingShare() {
    return IntStream.range(0, linkCosts.length).filter(link -> !hasLink(link)).count()
        / (double) linkCosts.length;
  }

  /** For each node, whether it is an end of a missing link, or so many links from one. */
  boolean[] nearMissingLinks(int links) {
    boolean[] near = new boolean[places.length];
    IntStream.range(0, near.length).forEach(node -> near[node] = !hasAllLinks(node));
    for (int step = 0; step < links; step++) {
      boolean[] reached = near.clone();
      for (int link = 0; link < linkCosts.length; link++) {
        near[network.source(link)] |= reached[network.target(link)];
        near[network.target(link)] |= reached[network.source(link)];
      }
    }
    return near;
  }

  /** Whether every link is there. */
  public boolean isWhole() {
    return missingShare() == 0;
  }

  public double cost() {
    return Arrays.stream(nodeCosts).sum() + Arrays.stream(linkCosts).sum();
  }

  public boolean hasLink(int link) {
    return linkCosts[link] < FOUND_COST;
  }

  /** Whether a node looks as it did and has all of its links. */
  public boolean isIntact(int node) {
    return nodeCosts[node] < ALIKE && network.degree(node) > 0 && hasAllLinks(node);
  }

  /** Whether a node and its neighbours have all of their links, however they look. */
  public boolean isLinked(int node) {
    return hasAllLinks(node)
        && IntStream.range(0, network.degree(node))
            .allMatch(k -> hasAllLinks(network.neighbour(node, k)));
  }

  private boolean hasAllLinks(int node) {
    return IntStream.range(0, network.degree(node)).allMatch(k -> hasLink(network.linkAt(node, k)));
  }

  /**
   * Whether a node and all of its neighbours are intact, which seldom happens by chance, or its
   * strut is disputed and must be defended.
   */
  public boolean isSure(int node) {
    return pinned[node]
        || (isIntact(node)
            && IntStream.range(0, network.degree(node))
                .allMatch(k -> isIntact(network.neighbour(node, k))));
  }

  public double intactShare() {
    return IntStream.range(0, places.length).filter(this::isIntact).count()
        / (double) places.length;
  }

  /** The share of nodes that lie further than a distance from their place in another match. */
  public double disagreement(RoughMatch other, double distance) {
    return IntStream.range(0, places.length)
            .filter(node -> places[node].distance(other.places[node]) > distance)
            .count()
        / (double) places.length;
  }
}
