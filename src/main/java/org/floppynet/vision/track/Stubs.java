package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/**
 * Short extra links on struts that leave a node but are no part of the network: a rim, a grip, a
 * link that was missed or deleted. A link that ends on a rim has its length from where they cross.
 */
final class Stubs {
  /** In link lengths. */
  private static final double LENGTH = 0.55;

  private static final int DIRECTIONS = 120;

  /** A stub may turn by this many directions against the whole, and its price for one radian. */
  private static final int SWING = DIRECTIONS / 6;

  private static final double TURNING = 0.3;
  private static final int STATIONS = 8;

  /** The network, followed by a node for each stub's tip and a link for each stub. */
  final Network scaffold;

  final Vec2[] nodes;
  private final Network network;
  private final Look look;

  Stubs(Network network, View view, Look look) {
    this.network = network;
    this.look = look;
    Layout layout = new Layout(network, Places.of(network), look.length);
    NetworkBuilder builder = Network.builder(2);
    for (int node = 0; node < network.nodeCount(); node++) {
      builder.addNode(Integer.toString(node), false, network.position(node));
    }
    for (int link = 0; link < network.linkCount(); link++) {
      builder.addLink(network.source(link), network.target(link));
    }
    int count = network.nodeCount();
    for (int node = 0; node < network.nodeCount(); node++) {
      int degree = network.degree(node);
      if (degree > 0 && (degree <= 2 || network.isFixed(node))) {
        for (Vec2 tip : tips(node, layout, view)) {
          builder.addLink(node, builder.addNode(Integer.toString(count++), false, tip.x, tip.y));
        }
      }
    }
    scaffold = builder.build();
    nodes = Places.of(scaffold);
  }

  /** The middle of each fan of rays that stay on a strut and end away from all links. */
  private List<Vec2> tips(int node, Layout layout, View view) {
    Vec2 root = layout.places[node];
    double length = LENGTH * look.length;
    Layout.Others links = layout.near(root, length + look.width);
    boolean[] free = new boolean[DIRECTIONS];
    for (int k = 0; k < DIRECTIONS; k++) {
      Vec2 tip = root.plus(ray(k));
      free[k] =
          links.distance(tip.x, tip.y) > 0.75 * look.width
              && view.coarse.contains(tip)
              && view.isStrut(root, tip);
    }
    List<Vec2> tips = new ArrayList<>();
    for (int k = 0; k < DIRECTIONS; k++) {
      if (free[k] && !free[(k + DIRECTIONS - 1) % DIRECTIONS]) {
        int last = k;
        while (free[(last + 1) % DIRECTIONS]) {
          last++;
        }
        tips.add(root.plus(ray((k + last) / 2.0)));
      }
    }
    return tips;
  }

  private Vec2 ray(double direction) {
    return Vec2.polar(2 * Math.PI * direction / DIRECTIONS).times(LENGTH * look.length);
  }

  boolean isTip(int node) {
    return node >= network.nodeCount();
  }

  /** The rough places of the network's nodes in a later view, followed by those of the tips. */
  Vec2[] place(Vec2[] rough, View view) {
    Affine2.Fit fit = new Affine2.Fit();
    Vec2[] places = new Vec2[nodes.length];
    for (int node = 0; node < rough.length; node++) {
      places[node] = rough[node];
      fit.add(nodes[node], rough[node], 1);
    }
    Affine2 overall = fit.solve(look.length / 3);
    Layout layout = new Layout(network, rough, look.length);
    for (int link = network.linkCount(); link < scaffold.linkCount(); link++) {
      Vec2 expected = overall.linear(Places.along(scaffold, link, nodes));
      places[scaffold.target(link)] = bestTip(rough[scaffold.source(link)], expected, layout, view);
    }
    return places;
  }

  /** The tip of a stub that is not found stays at its root. */
  private Vec2 bestTip(Vec2 root, Vec2 expected, Layout layout, View view) {
    Layout.Others links = layout.near(root, expected.length() + look.width);
    Vec2 best = root.plus(expected);
    double highest = Double.NEGATIVE_INFINITY;
    for (int k = -SWING; k <= SWING; k++) {
      double angle = 2 * Math.PI * k / DIRECTIONS;
      Vec2 ray = expected.times(Math.cos(angle)).plus(Math.sin(angle), expected.normal());
      double score = -TURNING * angle * angle;
      for (int station = 1; station <= STATIONS; station++) {
        Vec2 point = root.plus(station / (double) STATIONS, ray);
        double share = links.distance(point.x, point.y) > look.width / 2 ? 1 : 0.3;
        score += share * view.strutness.at(point) / STATIONS;
      }
      if (score > highest) {
        highest = score;
        best = root.plus(ray);
      }
    }
    boolean found =
        view.strutness.at(best) > 0.5 && links.distance(best.x, best.y) > look.width / 2;
    return found ? best : root;
  }
}
