package org.floppynet.vision.track.body;

import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;

/** A hinge or a strut that leads from one patch to another, as it lies at rest. */
final class PatchTie {
  /** The two sides of a hinge may part by this share of the smaller patch's radius. */
  private static final double PLAY = 0.6;

  /** The ends of a strut may come closer or part by this share of its length. */
  private static final double GIVE = 0.3;

  final int to;
  final Vec2 start;
  final Vec2 end;
  private final double slack;

  PatchTie(int to, Vec2 start, Vec2 end, double radius) {
    this.to = to;
    this.start = start;
    this.end = end;
    slack = PLAY * radius + GIVE * start.distance(end);
  }

  boolean isStrut() {
    return start.distance(end) > 0;
  }

  /** How far it is strained, as a share of what it can take. */
  double strain(Affine2 own, Affine2 other) {
    double length = own.apply(start).distance(other.apply(end));
    return Math.abs(length - start.distance(end) * PatchPose.scaleOf(own)) / slack;
  }
}
