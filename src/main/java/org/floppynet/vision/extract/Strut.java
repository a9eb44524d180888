package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A link of a {@link Sketch}. */
final class Strut {
  Joint from;
  Joint to;

  /** The skeleton's cells from one end to the other. */
  final List<Vec> path;

  double halfWidth;
  boolean removed;

  /** How far a piece of the rim bows out along its normal, at its middle. */
  double bulge;

  boolean onRim;
  StrutFit fit = StrutFit.NONE;

  Strut(Joint from, Joint to, List<Vec> path, double halfWidth) {
    this.from = from;
    this.to = to;
    this.path = path;
    this.halfWidth = halfWidth;
  }

  Joint other(Joint end) {
    return end == from ? to : from;
  }

  double length() {
    return from.at.distance(to.at);
  }

  boolean isLoose() {
    return from.degree() == 1 || to.degree() == 1;
  }

  /** The free end of a loose strut. */
  Joint tip() {
    return from.degree() == 1 ? from : to;
  }

  Vec middle() {
    return from.at.towards(to.at, 0.5);
  }

  double pathLength() {
    double length = 0;
    for (int k = 1; k < path.size(); k++) {
      length += path.get(k).distance(path.get(k - 1));
    }
    return length;
  }

  /** A copy of the path that starts at this end. */
  List<Vec> pathFrom(Joint end) {
    List<Vec> copy = new ArrayList<>(path);
    if (end != from) {
      Collections.reverse(copy);
    }
    return copy;
  }

  /** The direction of the path at its k-th cell, seen over {@code reach} cells each way. */
  Vec tangent(int k, int reach) {
    return path.get(Math.max(0, k - reach))
        .directionTo(path.get(Math.min(path.size() - 1, k + reach)));
  }
}
