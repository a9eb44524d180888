package org.floppynet.vision.track;

/**
 * A later picture read at the points of a {@link Strip}, and how alike the two are. A point counts
 * less the more the other links have moved around it, so that a hinge that opened, or a strut that
 * came to touch, does not pull at this link.
 */
final class Reading {
  /** A point counts half if other links cover it by this much more or less than they did. */
  private static final double DISTURBANCE = 0.04;

  /** A piece of strut is gone if it has less than this share of its contrast. */
  private static final double GONE = 0.35;

  final float[] greys;
  final float[] slopesAlong;
  final float[] slopesAcross;
  final float[] weights;

  /** The later grey is about {@code gain} times the first one plus {@code level}. */
  final double gain;

  final double level;
  final double correlation;

  /** The variance of the greys that gain and level leave unexplained. */
  final double noise;

  /** The weighted share of the strip's edges that was in plain view. */
  final double visibility;

  private final Strip strip;
  private final double firstMean;
  private final double laterMean;

  Reading(Strip strip, Layout layout, Bend bend, Raster picture) {
    this.strip = strip;
    greys = new float[strip.greys.length];
    slopesAlong = new float[greys.length];
    slopesAcross = new float[greys.length];
    weights = new float[greys.length];
    read(layout, bend, picture);
    Moments moments = new Moments();
    double edges = Float.MIN_NORMAL;
    double seenEdges = 0;
    for (int i = 0; i < greys.length; i++) {
      moments.add(strip.greys[i], greys[i], weights[i]);
      double edge =
          Float.isNaN(strip.crowding[i]) ? 0 : strip.slopesAcross[i] * strip.slopesAcross[i];
      edges += edge;
      seenEdges += weights[i] * edge;
    }
    visibility = seenEdges / edges;
    correlation = moments.correlation();
    gain = moments.spreadRatio();
    firstMean = moments.firstMean();
    laterMean = moments.secondMean();
    level = laterMean - gain * firstMean;
    noise = 2 * Math.max(1 - correlation, 1e-4) * moments.secondVariance();
  }

  private void read(Layout layout, Bend bend, Raster picture) {
    Vec chord = layout.along(strip.link);
    Vec along = chord.unit();
    Vec across = along.normal();
    Vec sideways = bend.sideways(along);
    double stretch = chord.length() / Math.max(strip.length, Float.MIN_NORMAL);
    Layout.Others others = layout.around(strip.link, strip.reach());
    double[] exposure = new double[strip.offsets.length];
    for (int k = 0; k < exposure.length; k++) {
      exposure[k] = (1 - 0.8 * strip.cover(Math.abs(strip.offsets[k]))) / DISTURBANCE;
    }
    double[] sample = new double[3];
    int i = 0;
    for (double station : strip.stations) {
      Vec centre = layout.source(strip.link).plus(station, chord).plus(bend.sag(station), across);
      others.focus(centre, strip.reach());
      for (int k = 0; k < exposure.length; k++, i++) {
        double x = centre.x + strip.offsets[k] * sideways.x;
        double y = centre.y + strip.offsets[k] * sideways.y;
        if (!Float.isNaN(strip.crowding[i]) && picture.isInside(x, y)) {
          picture.smoothAt(x, y, sample);
          greys[i] = (float) sample[0];
          slopesAlong[i] = (float) (stretch * (sample[1] * along.x + sample[2] * along.y));
          slopesAcross[i] = (float) (sample[1] * across.x + sample[2] * across.y);
          double change = exposure[k] * (strip.cover(others.distance(x, y)) - strip.crowding[i]);
          weights[i] = (float) (1 / (1 + change * change * change * change));
        }
      }
    }
  }

  double residual(int i) {
    return gain * strip.greys[i] + level - greys[i];
  }

  /** How alike the slopes along the link are near an end: high only if marks moved with it. */
  double texture(boolean atTarget) {
    Moments moments = new Moments();
    for (int i = 0; i < greys.length; i++) {
      double station = strip.stations[i / strip.offsets.length];
      double nearness = atTarget ? station : 1 - station;
      moments.add(strip.slopesAlong[i], slopesAlong[i], weights[i] * nearness * nearness);
    }
    return moments.correlation();
  }

  /**
   * Whether the strut has given way to background at some station.
   *
   * @param usualGain the gain of a strut that is there
   */
  boolean hasGap(double usualGain) {
    int count = strip.offsets.length;
    for (int station = 0; station < strip.stations.length; station++) {
      Moments core = new Moments();
      Moments ground = new Moments();
      for (int k = 0; k < count; k++) {
        int i = station * count + k;
        double offset = Math.abs(strip.offsets[k]);
        if (offset <= strip.strutWidth / 3) {
          core.add(strip.greys[i], greys[i], weights[i]);
        } else if (offset >= strip.strutWidth / 2 + strip.step && strip.crowding[i] < 0.1) {
          ground.add(strip.greys[i], greys[i], weights[i]);
        }
      }
      double contrast = usualGain * (core.firstMean() - ground.firstMean());
      double fall = usualGain * (core.firstMean() - firstMean) - (core.secondMean() - laterMean);
      boolean plain = core.weight() > 0.5 && ground.weight() > 1 && contrast > 0;
      if (plain
          && core.secondMean() - ground.secondMean() < GONE * contrast
          && fall > contrast / 3
          && contrast * contrast > 4 * noise) {
        return true;
      }
    }
    return false;
  }
}
