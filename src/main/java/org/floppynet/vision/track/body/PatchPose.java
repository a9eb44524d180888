package org.floppynet.vision.track.body;

import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;

/** Where a patch lies in a picture, and how much it looks like itself there. */
final class PatchPose {
  /** From the cells at rest to those of the picture: a turn and a shift, and a little stretch. */
  final Affine2 map;

  /** The correlation with its look at rest. */
  final double likeness;

  PatchPose(Affine2 map, double likeness) {
    this.map = map;
    this.likeness = likeness;
  }

  /** The factor by which the map changes a length, on average. */
  static double scaleOf(Affine2 map) {
    return Math.sqrt(Math.abs(map.ex.cross(map.ey)));
  }

  /** A map that is then turned, and shifted so that it takes one point to another. */
  static Affine2 turned(Affine2 map, double angle, Vec2 from, Vec2 to) {
    Vec2 turn = Vec2.polar(angle);
    return Affine2.of(map.ex.fromFrame(turn), map.ey.fromFrame(turn), from, to);
  }

  /** The turn from one map to another, from -pi to pi. */
  static double turn(Affine2 from, Affine2 to) {
    return Vec2.polar(from.turn()).turnTo(Vec2.polar(to.turn()));
  }
}
