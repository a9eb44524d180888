package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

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
    level = moments.secondMean() - gain * moments.firstMean();
    noise = 2 * Math.max(1 - correlation, 1e-4) * moments.secondVariance();
  }

  private void read(Layout layout, Bend bend, Raster picture) {
    Vec2 chord = layout.along(strip.link);
    Vec2 along = chord.unit();
    Vec2 across = along.normal();
    Vec2 sideways = bend.sideways(along);
    double stretch = chord.length() / Math.max(strip.length, Float.MIN_NORMAL);
    Layout.Others others = layout.around(strip.link, strip.reach());
    double[] exposure = new double[strip.offsets.length];
    for (int k = 0; k < exposure.length; k++) {
      exposure[k] = (1 - 0.8 * strip.cover(Math.abs(strip.offsets[k]))) / DISTURBANCE;
    }
    double[] sample = new double[3];
    int i = 0;
    for (double station : strip.stations) {
      Vec2 centre = layout.source(strip.link).plus(station, chord).plus(bend.sag(station), across);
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
    List<Moments> cores = across(offset -> offset <= strip.strutWidth / 3, 1);
    List<Moments> grounds = across(offset -> offset >= strip.strutWidth / 2 + strip.step, 0.1);
    double firstGround = median(grounds, Moments::firstMean);
    double laterGround = median(grounds, Moments::secondMean);
    double firstContrast = median(cores, Moments::firstMean) - firstGround;
    double contrast = usualGain * firstContrast;
    for (int k = 0; k < cores.size(); k++) {
      Moments core = cores.get(k);
      if (isPlain(core)
          && isPlain(grounds.get(k))
          && core.firstMean() - grounds.get(k).firstMean() > (1 - GONE) * firstContrast
          && core.secondMean() - Math.min(laterGround, grounds.get(k).secondMean())
              < GONE * contrast) {
        return contrast > Math.sqrt(noise);
      }
    }
    return false;
  }

  /** For each station, both greys at the offsets that pass a test and are no more crowded. */
  private List<Moments> across(DoublePredicate isWanted, double mostCrowding) {
    List<Moments> stations = new ArrayList<>();
    for (int start = 0; start < greys.length; start += strip.offsets.length) {
      Moments station = new Moments();
      for (int k = 0, i = start; k < strip.offsets.length; k++, i++) {
        if (isWanted.test(Math.abs(strip.offsets[k])) && strip.crowding[i] <= mostCrowding) {
          station.add(strip.greys[i], greys[i], weights[i]);
        }
      }
      stations.add(station);
    }
    return stations;
  }

  private static boolean isPlain(Moments station) {
    return station.weight() > 0.7;
  }

  private static double median(List<Moments> stations, ToDoubleFunction<Moments> value) {
    return Numbers.median(stations.stream().filter(Reading::isPlain).mapToDouble(value).toArray());
  }
}
