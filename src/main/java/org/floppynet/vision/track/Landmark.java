package org.floppynet.vision.track;

import org.floppynet.geometry.Vec2;

/** One point of the specimen in the first picture and in a later one, in the network's unit. */
public final class Landmark {
  final Vec2 before;
  final Vec2 after;

  /** Takes one point in the first picture and in the later one, each in its picture's unit. */
  public Landmark(double x, double y, double xAfter, double yAfter) {
    before = new Vec2(x, y);
    after = new Vec2(xAfter, yAfter);
  }

  Landmark times(double factor) {
    return new Landmark(factor * before.x, factor * before.y, factor * after.x, factor * after.y);
  }
}
