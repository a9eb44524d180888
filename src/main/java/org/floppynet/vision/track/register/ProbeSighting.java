package org.floppynet.vision.track.register;

import org.floppynet.geometry.Vec2;

/** Where a {@link GreyProfileProbe} was found in a later picture: somewhere on a line. */
final class ProbeSighting {
  /** Where it was looked for. */
  final Vec2 origin;

  final Vec2 normal;

  /** The variance of its place, in cells, by what the profile leaves unexplained. */
  final double variance;

  /** The same for each unit of the picture's noise: large for a faint profile. */
  final double noiseGain;

  /** The correlation with the first profile; 0 if nothing like it is there. */
  final double likeness;

  /** Its contrast over that in the first picture. */
  final double gain;

  /** The grey of its material. */
  final double faceGrey;

  private final double shift;

  ProbeSighting(
      Vec2 origin,
      Vec2 normal,
      double shift,
      double noise,
      double noiseGain,
      double likeness,
      double gain,
      double faceGrey) {
    this.faceGrey = faceGrey;
    this.origin = origin;
    this.normal = normal;
    this.shift = shift;
    this.variance = noise * noiseGain;
    this.noiseGain = noiseGain;
    this.likeness = likeness;
    this.gain = gain;
  }

  static ProbeSighting none(Vec2 origin, Vec2 normal) {
    return new ProbeSighting(origin, normal, 0, Double.POSITIVE_INFINITY, 1, 0, 0, Double.NaN);
  }

  /** How far a point must move along the normal to lie on the line. */
  double miss(Vec2 point) {
    return shift - (point.x - origin.x) * normal.x - (point.y - origin.y) * normal.y;
  }
}
