package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * The network with its own picture. Every later picture is held against this one, so errors do not
 * add up from frame to frame.
 */
final class Template {
  /** The distance between the points at which a link is checked, in coarse pixels. */
  private static final double STATION_SPACING = 2;

  /** A strut may lose this much strutness to changed light and noise. */
  private static final double FADING = 0.25;

  /** A demand that only a clear strut makes. */
  private static final double CLEAR = 0.5;

  final Network network;
  final Vec2[] nodes;
  final Look look;
  final View view;
  final Stubs stubs;

  private final Star[] stars;

  /** For each of the view's levels, the strip of each link. */
  private final List<List<Strip>> strips = new ArrayList<>();

  /** For each link, the strutness that must be there at evenly spaced stations. */
  private final double[][] demands;

  Template(Photo photo, Network network, Progress progress) {
    this.network = network;
    nodes = Places.of(network);
    look = new Look(photo, network);
    view = new View(photo, look, progress);
    stars = new Star[nodes.length];
    Arrays.setAll(stars, node -> Star.at(view, nodes[node], firstArm(node), look));
    demands = new double[network.linkCount()][];
    Arrays.setAll(demands, this::demand);
    stubs = new Stubs(network, view, look);
    Layout layout = new Layout(stubs.scaffold, stubs.nodes, look.length);
    IntPredicate dangles = node -> stubs.scaffold.degree(node) == 1 && !stubs.isTip(node);
    for (Raster level : view.levels) {
      strips.add(
          Parallel.map(
              stubs.scaffold.linkCount(),
              progress.part(1, 1),
              link -> new Strip(layout, link, level, look.width, dangles)));
    }
  }

  Strip strip(int level, int link) {
    return strips.get(level).get(link);
  }

  private Vec2 firstArm(int node) {
    return network.degree(node) == 0
        ? Vec2.X
        : nodes[network.neighbour(node, 0)].minus(nodes[node]);
  }

  private double[] demand(int link) {
    Vec2 along = Places.along(network, link, nodes);
    double[] demand =
        new double[Math.max(3, (int) (along.length() / STATION_SPACING / look.coarseStep))];
    for (int k = 0; k < demand.length; k++) {
      Vec2 station = nodes[network.source(link)].plus((k + 0.5) / demand.length, along);
      demand[k] = view.strutness.at(station) - FADING;
    }
    return demand;
  }

  /**
   * The share of a link's strut that is absent between two points of another view. It stops early,
   * at some greater value, once the share exceeds {@code limit}.
   */
  double absence(int link, View other, Vec2 from, Vec2 to, double limit) {
    double[] demand = demands[link];
    double whole = demand.length * (1 - FADING);
    double dx = (to.x - from.x) / demand.length;
    double dy = (to.y - from.y) / demand.length;
    // Most pairs of points have nothing between them, which two looks tell.
    int third = demand.length / 3;
    int twoThirds = demand.length - 1 - third;
    if (demand[third] > CLEAR
        && demand[twoThirds] > CLEAR
        && other.strutness.at(from.x + (third + 0.5) * dx, from.y + (third + 0.5) * dy) == 0
        && other.strutness.at(from.x + (twoThirds + 0.5) * dx, from.y + (twoThirds + 0.5) * dy)
            == 0) {
      return 1;
    }
    double sum = 0;
    // From the middle on, since the ends lie on struts anyway.
    for (int i = 0, k = third; i < demand.length && sum <= limit * whole; i++) {
      double lack =
          demand[k] - other.strutness.at(from.x + (k + 0.5) * dx, from.y + (k + 0.5) * dy);
      sum += lack > 0 ? lack : 0;
      k = k + 1 == demand.length ? 0 : k + 1;
    }
    return sum / whole;
  }

  /** The {@link Star#difference} of a node from a point of another view, after a turn. */
  double unlikeness(int node, View other, Vec2 point, Vec2 turn) {
    Vec2 arm = firstArm(node);
    Vec2 turned = turn.times(arm.x).plus(arm.y, turn.normal());
    return stars[node].difference(Star.at(other, point, turned, look));
  }

  /** The direction into which a node's links turn the x axis on average, if the nodes move so. */
  Vec2 turnAt(int node, Vec2[] places) {
    Vec2 sum = Vec2.ZERO;
    for (int k = 0; k < network.degree(node); k++) {
      Vec2 before = Places.along(network, network.linkAt(node, k), nodes);
      Vec2 after = Places.along(network, network.linkAt(node, k), places);
      sum = sum.plus(new Vec2(before.dot(after), before.cross(after)).unit());
    }
    return sum.unit();
  }
}
