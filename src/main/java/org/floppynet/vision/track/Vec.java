package org.floppynet.vision.track;

import org.floppynet.network.Network;

/** A point or a vector in the plane. */
final class Vec {
  static final Vec ZERO = new Vec(0, 0);
  static final Vec X = new Vec(1, 0);
  static final Vec Y = new Vec(0, 1);

  final double x;
  final double y;

  Vec(double x, double y) {
    this.x = x;
    this.y = y;
  }

  static Vec polar(double length, double angle) {
    return new Vec(length * Math.cos(angle), length * Math.sin(angle));
  }

  static Vec[] nodesOf(Network network) {
    Vec[] nodes = new Vec[network.nodeCount()];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = new Vec(network.x(node), network.y(node));
    }
    return nodes;
  }

  /** From a link's source to its target, with the nodes at the given places. */
  static Vec along(Network network, int link, Vec[] places) {
    return places[network.target(link)].minus(places[network.source(link)]);
  }

  Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  Vec plus(double factor, Vec other) {
    return new Vec(x + factor * other.x, y + factor * other.y);
  }

  Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  Vec times(double factor) {
    return new Vec(factor * x, factor * y);
  }

  double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  double cross(Vec other) {
    return x * other.y - y * other.x;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double distance(Vec other) {
    return minus(other).length();
  }

  /** The same direction at length 1; the x axis for the zero vector. */
  Vec unit() {
    double length = length();
    return length > 0 ? times(1 / length) : X;
  }

  /** Turned by a quarter, from x towards y. */
  Vec normal() {
    return new Vec(-y, x);
  }

  /** The turn from this direction to the other, in radians from -pi to pi. */
  double angleTo(Vec other) {
    return Math.atan2(cross(other), dot(other));
  }

  double distanceToSegment(Vec from, Vec to) {
    return Math.sqrt(squaredDistanceToSegment(x, y, from, to));
  }

  static double squaredDistanceToSegment(double x, double y, Vec from, Vec to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double px = x - from.x;
    double py = y - from.y;
    double share =
        Raster.clamp((px * dx + py * dy) / (dx * dx + dy * dy + Double.MIN_NORMAL), 0, 1);
    px -= share * dx;
    py -= share * dy;
    return px * px + py * py;
  }
}
