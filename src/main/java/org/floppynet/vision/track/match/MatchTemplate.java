package org.floppynet.vision.track.match;

import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.NodePlaces;
import org.floppynet.vision.track.view.PreparedPicture;
import org.floppynet.vision.track.view.StrutAppearance;

/** What the nodes and links of a network look like in its own picture, seen coarsely. */
@Internal
public final class MatchTemplate {
  /** The distance between the points at which a link is checked, in coarse pixels. */
  private static final double STATION_SPACING = 2;

  /** A strut may lose this much strutness to changed light and noise. */
  private static final double FADING = 0.25;

  /** A demand that only a clear strut makes. */
  private static final double CLEAR = 0.5;

  final Network network;
  final Vec2[] nodes;
  final StrutAppearance look;
  private final JointStar[] stars;

  /** For each link, evenly spaced stations on a chord from (0, 0) to (1, 0). */
  private final Vec2[][] stations;

  /** The strutness that must be there at each station. */
  private final double[][] demands;

  /** The network is in cells. */
  public MatchTemplate(Network network, StrutAppearance look, PreparedPicture view) {
    this.network = network;
    this.look = look;
    nodes = NodePlaces.of(network);
    stars = new JointStar[nodes.length];
    Arrays.setAll(stars, node -> JointStar.at(view, nodes[node], firstArm(node), look));
    stations = new Vec2[network.linkCount()][];
    demands = new double[network.linkCount()][];
    for (int link = 0; link < demands.length; link++) {
      Polyline course = network.course(link);
      int count = Math.max(3, (int) (course.length() / STATION_SPACING / look.coarseStep));
      stations[link] = new Vec2[count];
      demands[link] = new double[count];
      for (int k = 0; k < count; k++) {
        Vec2 station = course.at((k + 0.5) / count);
        stations[link][k] = station.minus(course.point(0)).inFrame(course.chord());
        demands[link][k] = view.strutness.at(station) - FADING;
      }
    }
  }

  private Vec2 firstArm(int node) {
    return network.degree(node) == 0
        ? Vec2.X
        : nodes[network.neighbour(node, 0)].minus(nodes[node]);
  }

  /**
   * The share of a link's strut that is absent, if it kept its shape between two points of another
   * view. It stops early, at some greater value, once the share exceeds {@code limit}.
   */
  double absence(int link, PreparedPicture other, Vec2 from, Vec2 to, double limit) {
    if (!other.coarse.contains(from.towards(to, 0.5))) {
      return 1;
    }
    double[] demand = demands[link];
    Vec2[] at = stations[link];
    double whole = demand.length * (1 - FADING);
    // Most pairs of points have nothing between them, which two looks tell.
    int third = demand.length / 3;
    int twoThirds = demand.length - 1 - third;
    if (demand[third] > CLEAR
        && demand[twoThirds] > CLEAR
        && strutness(other, at[third], from, to) == 0
        && strutness(other, at[twoThirds], from, to) == 0) {
      return 1;
    }
    double sum = 0;
    // From the middle on, since the ends lie on struts anyway.
    for (int i = 0, k = third; i < demand.length && sum <= limit * whole; i++) {
      double lack = demand[k] - strutness(other, at[k], from, to);
      sum += lack > 0 ? lack : 0;
      k = k + 1 == demand.length ? 0 : k + 1;
    }
    return sum / whole;
  }

  private static double strutness(PreparedPicture view, Vec2 station, Vec2 from, Vec2 to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    return view.strutness.at(
        from.x + station.x * dx - station.y * dy, from.y + station.x * dy + station.y * dx);
  }

  /** The {@link JointStar#difference} of a node from a point of another view, after a turn. */
  double unlikeness(int node, PreparedPicture other, Vec2 point, Vec2 turn) {
    Vec2 arm = firstArm(node);
    Vec2 turned = turn.times(arm.x).plus(arm.y, turn.normal());
    return stars[node].difference(JointStar.at(other, point, turned, look));
  }

  /** The direction into which a node's links turn the x axis on average, if the nodes move so. */
  Vec2 turnAt(int node, Vec2[] places) {
    Vec2 sum = Vec2.ZERO;
    for (int k = 0; k < network.degree(node); k++) {
      Vec2 before = NodePlaces.along(network, network.linkAt(node, k), nodes);
      Vec2 after = NodePlaces.along(network, network.linkAt(node, k), places);
      sum = sum.plus(new Vec2(before.dot(after), before.cross(after)).unit());
    }
    return sum.unit();
  }
}
