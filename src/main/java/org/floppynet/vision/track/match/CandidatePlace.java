package org.floppynet.vision.track.match;

import org.floppynet.geometry.Vec2;

/** A place that a node may take. */
final class CandidatePlace {
  static final int OFF_RIDGE = -1;

  final Vec2 point;

  /** Its number among the ridge points, or {@link #OFF_RIDGE}. */
  final int ridge;

  final double unlikeness;
  final double cost;

  CandidatePlace(Vec2 point, int ridge, double unlikeness, double cost) {
    this.point = point;
    this.ridge = ridge;
    this.unlikeness = unlikeness;
    this.cost = cost;
  }
}
