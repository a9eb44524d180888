package org.floppynet.vision.track.match;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.NodePlaces;

/** Finds links that were apart at rest, and have been laid along one strut. */
final class DoubledLinks {
  /** Links whose directions agree to this cosine run along each other, and do not cross. */
  private static final double PARALLEL = 0.9;

  private DoubledLinks() {}

  /** Pairs of links, the middle of the first of which lies on the second. */
  static List<int[]> in(MatchTemplate template, Vec2[] places) {
    Network network = template.network;
    double touching = Math.max(0.6 * template.look.width, 1.5 * template.look.coarseStep);
    PointGrid middles = new PointGrid(template.look.length);
    for (int link = 0; link < network.linkCount(); link++) {
      middles.add(middle(network, link, places));
    }
    List<int[]> pairs = new ArrayList<>();
    for (int link = 0; link < network.linkCount(); link++) {
      Vec2 along = NodePlaces.along(network, link, places);
      for (int other : middles.near(middles.get(link), along.length() / 2)) {
        if (distance(network, other, link, places) < touching
            && Math.abs(along.unit().dot(NodePlaces.along(network, other, places).unit()))
                > PARALLEL
            && distance(network, other, link, template.nodes) > 1.5 * touching) {
          pairs.add(new int[] {other, link});
        }
      }
    }
    return pairs;
  }

  private static Vec2 middle(Network network, int link, Vec2[] places) {
    return places[network.source(link)].towards(places[network.target(link)], 0.5);
  }

  /** From the middle of one link to the chord of another. */
  private static double distance(Network network, int from, int to, Vec2[] places) {
    return middle(network, from, places)
        .distanceToSegment(places[network.source(to)], places[network.target(to)]);
  }
}
