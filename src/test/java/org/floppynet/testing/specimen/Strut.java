package org.floppynet.testing.specimen;

import org.locationtech.jts.math.Vector2D;

/**
 * A strut between two joints.
 *
 * @param bow the height of half a sine, as a share of the chord
 * @param wave the height of a whole sine, as a share of the chord
 * @param neck the share of its width that the strut lacks at its ends
 */
record Strut(
    Vector2D from,
    Vector2D to,
    double width,
    double bow,
    double wave,
    double neck,
    double modulus) {

  double chord() {
    return from.distance(to);
  }

  /** The point of the centre line at t, which runs from 0 to 1. */
  Vector2D at(double t) {
    Vector2D along = to.subtract(from);
    double aside = bow * Math.sin(Math.PI * t) + wave * Math.sin(2 * Math.PI * t);
    return from.add(along.multiply(t)).add(along.rotateByQuarterCircle(1).multiply(aside));
  }

  /** The point of the left (+1) or right (-1) edge at t. */
  Vector2D edge(double t, int side) {
    Vector2D normal = at(t + 1e-4).subtract(at(t - 1e-4)).normalize().rotateByQuarterCircle(side);
    return at(t).add(normal.multiply(widthAt(t) / 2));
  }

  double widthAt(double t) {
    double fromJoint = Math.min(t, 1 - t) * chord() / width;
    double rise = Math.max(0, Math.min(1, (fromJoint - 0.7) / 1.1));
    return width * (1 - neck * (1 + Math.cos(Math.PI * rise)) / 2);
  }
}
