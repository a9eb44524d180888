package org.floppynet.vision.track.register;

import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/**
 * The grey profile of the first picture across an edge or a whole strut. Finding it again tells how
 * far the material moved across that edge, whatever the light, and nothing about moves along it.
 */
final class GreyProfileProbe {
  /** In cells: the profile is the mean of parallel lanes this far apart. */
  private static final double LANE_SPACING = 1.7;

  private static final int MOST_LANES = 4;

  /** The number of samples that share their noise, because the pictures are smoothed. */
  private static final double SHARED_NOISE = 3;

  /**
   * A section that reaches this many cells has a plateau, which tells uneven light from a shift.
   */
  private static final int BROAD = 7;

  /**
   * How far to trust that the light across it stayed even: ignoring that is biased, allowing for it
   * noisy.
   */
  private static final double EVEN_LIGHT = 0.4;

  final Vec2 rest;
  final Vec2 normal;

  /** The link that it lies on or beside. */
  final int link;

  /** The standard deviation of the first profile. */
  final double contrast;

  /** How far its middle stood above its ends. */
  final double height;

  /** How many of its samples stood above half of that height. */
  final double width;

  /** The grey of the material, and the sample that has it. */
  final double faceGrey;

  private final int faceSample;

  private final int first;
  private final int lanes;
  private final double laneSpacing;

  /**
   * Orthonormal, and free of the mean: the profile; for a section its widening, and for a broad one
   * also uneven light across it; and last its slope.
   */
  private final double[][] patterns;

  /** Its product with a profile, over that of the first pattern, is the shift in cells. */
  private final double[] shiftGauge;

  private final double noiseGain;

  /**
   * Learns a profile.
   *
   * @param first the offset of its first sample along the normal, in cells
   * @param span the length of edge that it stands for
   */
  private GreyProfileProbe(
      GreyImage picture, Vec2 rest, Vec2 normal, int link, int first, int last, double span) {
    this.rest = rest;
    this.normal = normal;
    this.link = link;
    this.first = first;
    lanes = (int) Numbers.clamp(span / LANE_SPACING, 1, MOST_LANES);
    laneSpacing = span / lanes;
    int size = last - first + 1;
    double[] wider = sample(picture, rest, normal, first - 1, size + 2);
    patterns = new double[first != -last ? 2 : last < BROAD ? 3 : 4][size];
    for (int k = 0; k < size; k++) {
      double slope = (wider[k] - wider[k + 2]) / 2;
      patterns[0][k] = wider[k + 1];
      patterns[1][k] = (first + k) * slope;
      patterns[Math.min(2, patterns.length - 1)][k] =
          (first + k) * (wider[k + 1] - (wider[0] + wider[size + 1]) / 2);
      patterns[patterns.length - 1][k] = slope;
    }
    faceSample = first == -last ? last : Math.max(0, -first - 2);
    faceGrey = wider[1 + faceSample];
    height = wider[1 + size / 2] - (wider[1] + wider[size]) / 2;
    width = widthAbove(wider, wider[1 + size / 2] - height / 2);
    double[] slope = patterns[patterns.length - 1].clone();
    double[] norms = orthonormalise(patterns);
    contrast = norms[0] / Math.sqrt(size);
    shiftGauge = new double[size];
    Vectors.scale(patterns[patterns.length - 1], norms[norms.length - 1], shiftGauge);
    if (patterns.length == 4) {
      Vectors.add(
          shiftGauge, EVEN_LIGHT * Vectors.dot(slope, patterns[2]), patterns[2], shiftGauge);
    }
    Vectors.scale(
        shiftGauge, norms[0] / (Vectors.dot(shiftGauge, slope) + Double.MIN_NORMAL), shiftGauge);
    noiseGain = SHARED_NOISE * Vectors.dot(shiftGauge, shiftGauge);
  }

  /** Across a whole strut, which may have become wider or thinner. */
  static GreyProfileProbe section(
      GreyImage picture, Vec2 centre, Vec2 normal, int link, int reach, double span) {
    return new GreyProfileProbe(picture, centre, normal, link, -reach, reach, span);
  }

  /** Across one edge, from further inside the material than it looks out of it. */
  static GreyProfileProbe edge(
      GreyImage picture, Vec2 at, Vec2 outwards, int link, int inside, int outside, double span) {
    return new GreyProfileProbe(
        picture, at, outwards, link, -Math.max(inside, outside + 1), outside, span);
  }

  private static double widthAbove(double[] profile, double level) {
    double width = 0;
    for (int k = 1; k < profile.length; k++) {
      double high = Math.max(profile[k - 1], profile[k]);
      width +=
          Numbers.clamp(
              (high - level) / (Math.abs(profile[k] - profile[k - 1]) + Double.MIN_NORMAL), 0, 1);
    }
    return width;
  }

  private static double[] orthonormalise(double[][] patterns) {
    double[] norms = new double[patterns.length];
    for (int p = 0; p < patterns.length; p++) {
      double[] pattern = patterns[p];
      double mean = 0;
      for (double value : pattern) {
        mean += value / pattern.length;
      }
      for (int k = 0; k < pattern.length; k++) {
        pattern[k] -= mean;
      }
      for (int q = 0; q < p; q++) {
        Vectors.add(pattern, -Vectors.dot(pattern, patterns[q]), patterns[q], pattern);
      }
      norms[p] = Math.sqrt(Vectors.dot(pattern, pattern));
      Vectors.scale(pattern, norms[p] > 0 ? 1 / norms[p] : 0, pattern);
    }
    return norms;
  }

  private double[] sample(GreyImage picture, Vec2 at, Vec2 across, int from, int count) {
    double[] profile = new double[count];
    for (int lane = 0; lane < lanes; lane++) {
      double aside = (lane - (lanes - 1) / 2.0) * laneSpacing;
      double x = at.x - aside * across.y + from * across.x;
      double y = at.y + aside * across.x + from * across.y;
      for (int k = 0; k < count; k++) {
        profile[k] += picture.at(x + k * across.x, y + k * across.y) / lanes;
      }
    }
    return profile;
  }

  boolean isSection() {
    return patterns.length > 2;
  }

  /** The length of edge that it stands for. */
  double span() {
    return lanes * laneSpacing;
  }

  /** How far the profile reaches behind its place, in cells. */
  int reach() {
    return -first;
  }

  /** Whether a picture holds the whole profile at a place. */
  boolean liesIn(GreyImage picture, Vec2 at, Vec2 across) {
    return picture.contains(at.plus(first, across))
        && picture.contains(at.plus(first + patterns[0].length - 1, across));
  }

  /**
   * Looks for the profile in a later picture, up to {@code range} cells to either side of a place.
   * It seems to lie {@code lead} cells further across than its material does.
   */
  ProbeSighting find(
      GreyImage picture, Vec2 at, Vec2 across, double lead, int range, LightingChange light) {
    int size = patterns[0].length;
    double[] profile =
        sample(picture, at.plus(lead, across), across, first - range, size + 2 * range);
    int best = range;
    double bestMerit = 0;
    for (int start = 0; range > 0 && start <= 2 * range; start++) {
      double part = product(patterns[0], profile, start);
      double away = (start - range) / (2.0 * range + 2);
      double suits =
          light.plausibility(
              this, part / (contrast * Math.sqrt(size)), profile[start + faceSample]);
      double merit = part * part / squares(profile, start) * suits / (1 + away * away);
      if (merit > bestMerit) {
        bestMerit = merit;
        best = start;
      }
    }
    double total = squares(profile, best);
    double main = product(patterns[0], profile, best);
    double unexplained = total - main * main;
    for (int p = 1; p < patterns.length; p++) {
      unexplained -= Math.pow(product(patterns[p], profile, best), 2);
    }
    if (!(main * noiseGain > 0) || !liesIn(picture, at.plus(best - range, across), across)) {
      return ProbeSighting.none(at, across);
    }
    double noise = Math.max(0, unexplained) / Math.max(1, size - patterns.length - 1);
    return new ProbeSighting(
        at,
        across,
        best - range + Numbers.clamp(product(shiftGauge, profile, best) / main, -1, 1),
        noise,
        noiseGain / (main * main),
        main / Math.sqrt(total),
        main / (contrast * Math.sqrt(size)),
        profile[best + faceSample]);
  }

  private static double product(double[] pattern, double[] profile, int start) {
    double sum = 0;
    for (int k = 0; k < pattern.length; k++) {
      sum += pattern[k] * profile[start + k];
    }
    return sum;
  }

  /** The summed squares about their mean of as many samples as the profile has. */
  private double squares(double[] profile, int start) {
    int size = patterns[0].length;
    double sum = 0;
    double squares = 0;
    for (int k = start; k < start + size; k++) {
      sum += profile[k];
      squares += profile[k] * profile[k];
    }
    // Rounding leaves a little variance in a constant, which must not pass for a pattern.
    return squares - sum * sum / size + 1e-10 * squares + Double.MIN_NORMAL;
  }
}
