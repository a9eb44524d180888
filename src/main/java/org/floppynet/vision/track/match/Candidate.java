package org.floppynet.vision.track.match;

import org.floppynet.geometry.Vec2;

/** A place that a node may take. */
final class Candidate {
  static final int OFF_RIDGE = -1;

  final Vec2 point;

  /** Its number among the ridge points, or {@link #OFF_RIDGE}. */
  final int ridge;

  final double unlikeness;
  final double cost;

  Candidate(Vec2 point, int ridge, double unlikeness, double cost) {
    this.point = point;
    this.ridge = ridge;
    this.unlikeness = unlikeness;
    this.cost = cost;
  }
}
