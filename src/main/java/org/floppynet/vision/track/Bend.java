package org.floppynet.vision.track;

import org.floppynet.geometry.Vec2;

/** How a strut changed apart from the moves of its ends. */
final class Bend {
  static final Bend NONE = new Bend(0, 0, 0, 0);

  /** The relative change of width, and the shear of the cross-section. */
  final double widening;

  final double shear;

  /** The greatest sideways move in the shape of a C, and in that of an S. */
  final double bow;

  final double wave;

  Bend(double widening, double shear, double bow, double wave) {
    this.widening = widening;
    this.shear = shear;
    this.bow = bow;
    this.wave = wave;
  }

  static double bowShape(double station) {
    return 4 * station * (1 - station);
  }

  static double waveShape(double station) {
    return 10.4 * station * (1 - station) * (1 - 2 * station);
  }

  /** The sideways move at a station. */
  double sag(double station) {
    return bow * bowShape(station) + wave * waveShape(station);
  }

  /** What became of the unit vector across a link that now runs in the given direction. */
  Vec2 sideways(Vec2 along) {
    return along.normal().times(1 + widening).plus(shear, along);
  }
}
