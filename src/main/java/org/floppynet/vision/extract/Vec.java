package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.List;

/** A point or a direction in the plane. */
final class Vec {
  final double x;
  final double y;

  Vec(double x, double y) {
    this.x = x;
    this.y = y;
  }

  static Vec polar(double angle) {
    return new Vec(Math.cos(angle), Math.sin(angle));
  }

  Vec plus(double factor, Vec other) {
    return new Vec(x + factor * other.x, y + factor * other.y);
  }

  Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  /** The point that lies this share of the way to another. */
  Vec towards(Vec other, double share) {
    return plus(share, other.minus(this));
  }

  /** The unit vector that points at another point; along x if they coincide. */
  Vec directionTo(Vec other) {
    double distance = distance(other);
    return distance == 0
        ? new Vec(1, 0)
        : new Vec((other.x - x) / distance, (other.y - y) / distance);
  }

  /** The column of the cell that holds this point. */
  int column() {
    return (int) Math.round(x);
  }

  int row() {
    return (int) Math.round(y);
  }

  /** Points at most one cell apart, from this one to another. */
  List<Vec> lineTo(Vec other) {
    int steps = (int) distance(other) + 1;
    List<Vec> line = new ArrayList<>(steps + 1);
    for (int k = 0; k <= steps; k++) {
      line.add(towards(other, k / (double) steps));
    }
    return line;
  }

  Vec normal() {
    return new Vec(-y, x);
  }

  double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  double angle() {
    return Math.atan2(y, x);
  }

  /** The angle to another direction, from 0 to pi. */
  double angleTo(Vec other) {
    return Math.abs(Math.atan2(x * other.y - y * other.x, dot(other)));
  }

  double distance(Vec other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  Vec nearestOnSegment(Vec from, Vec to) {
    Vec span = to.minus(from);
    double share = minus(from).dot(span) / (span.dot(span) + 1e-12);
    return from.plus(share < 0 ? 0 : share > 1 ? 1 : share, span);
  }

  double distanceToSegment(Vec from, Vec to) {
    return distance(nearestOnSegment(from, to));
  }
}
