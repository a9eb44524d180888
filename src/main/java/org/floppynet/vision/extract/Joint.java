package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.List;

/** A node of a {@link Sketch}. */
final class Joint {
  final List<Strut> struts = new ArrayList<>(4);
  Vec at;

  /** Where the skeleton put it. */
  Vec home;

  /** The radius of the largest disc of material around it. */
  double radius;

  /** Whether this is where a strut leaves the picture or the selection. */
  boolean atEdge;

  boolean onRim;

  Joint(Vec at, double radius) {
    this.at = at;
    home = at;
    this.radius = radius;
  }

  int degree() {
    return struts.size();
  }

  /** The mean width of its struts. */
  double width() {
    double sum = 0;
    for (Strut strut : struts) {
      sum += 2 * strut.halfWidth;
    }
    return sum / degree();
  }

  Joint neighbour(int k) {
    return struts.get(k).other(this);
  }

  boolean isLinkedTo(Joint other) {
    return struts.stream().anyMatch(strut -> strut.other(this) == other);
  }

  /** The change of direction at a joint of two struts, in radians. */
  double turn() {
    return at.minus(neighbour(0).at).angleTo(neighbour(1).at.minus(at));
  }
}
