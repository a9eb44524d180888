package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.PlanarLeastSquares;
import org.floppynet.vision.image.GreyImage;

/**
 * Moves a body until its probes lie where a later picture shows them: iterated closest points, with
 * Cauchy's weights against what was found wrongly.
 */
final class BodyFit {
  /** In cells: the error of a probe that no picture is free of. */
  static final double LEAST_ERROR = 0.06;

  /**
   * A profile that a side wall has changed is no less sure than this, or the body would tear free.
   */
  private static final double MOST_DOUBT = 0.2;

  /** A probe counts half if it misses by this many times the usual miss. */
  private static final double OUTLIER = 3.5;

  /** A profile that correlates less, or has less of the usual contrast, is another one. */
  private static final double LEAST_LIKENESS = 0.6;

  private static final double LEAST_GAIN = 0.25;

  /** In cells: a probe is read again after this move, and the fit ends when most move less. */
  private static final double STALE = 0.2;

  private static final double SETTLED = 0.05;

  private static final double DISTURBED = 1.5;
  private static final double UNLIKE = 4;

  /** The share of the vertices that may go on moving, as those of a lost link do. */
  private static final double RESTLESS = 0.05;

  private static final int PROBES_PER_TASK = 256;

  final double[] pose;
  final List<MountedProbe> probes;
  ProbeSighting[] sightings;

  private final DeformableBody body;
  private final PlanarLeastSquares equations;
  private final GreyImage picture;

  /** In cells: how far a vertex goes in one step if nothing holds it. */
  private final double stride;

  private LightingChange light = LightingChange.UNKNOWN;
  private final BitSet ignored = new BitSet();
  private double usualVariance;
  private double usualNoise;
  private double usualShortfall;
  private double usualMiss;

  /** The equations are those of the body's groups. They are overwritten. */
  BodyFit(
      DeformableBody body,
      List<MountedProbe> probes,
      PlanarLeastSquares equations,
      GreyImage picture,
      double[] start,
      double stride) {
    this.body = body;
    this.probes = new ArrayList<>(probes);
    this.equations = equations;
    this.picture = picture;
    this.stride = stride;
    pose = start.clone();
    sightings = new ProbeSighting[probes.size()];
  }

  /** Looks for every probe within a range, in cells, and takes one step. */
  void search(int range, Progress progress) {
    if (light == LightingChange.UNKNOWN) {
      light = lightOn(range);
    }
    look(range, true, progress);
    step(range / 4.0);
  }

  /** Takes steps until the body rests, looking again for the probes that moved. */
  void settle(int mostSteps, Progress progress) {
    boolean moving = true;
    for (int step = 0; step < mostSteps && moving; step++) {
      look(1, false, progress.part(step / (double) mostSteps, (step + 1.0) / mostSteps));
      moving = step(0);
    }
  }

  private LightingChange lightOn(int range) {
    int skip = 1 + probes.size() / 200;
    List<GreyProfileProbe> sample = new ArrayList<>();
    List<ProbeSighting> seen = new ArrayList<>();
    for (int k = 0; k < probes.size(); k += skip) {
      sample.add(probes.get(k).probe);
      seen.add(probes.get(k).find(picture, pose, range, LightingChange.UNKNOWN));
    }
    return LightingChange.of(sample, seen);
  }

  private void look(int range, boolean all, Progress progress) {
    Parallel.forEach(
        (sightings.length + PROBES_PER_TASK - 1) / PROBES_PER_TASK,
        task -> {
          progress.report(task * PROBES_PER_TASK / (double) sightings.length);
          int end = Math.min(sightings.length, (task + 1) * PROBES_PER_TASK);
          for (int k = task * PROBES_PER_TASK; k < end; k++) {
            if (all || probes.get(k).point.in(pose).distance(sightings[k].origin) > STALE) {
              sightings[k] = probes.get(k).find(picture, pose, range, light);
            }
          }
        });
    usualVariance = typical(k -> sightings[k].variance);
    usualNoise = typical(k -> sightings[k].variance / sightings[k].noiseGain);
    usualShortfall = typical(k -> 1 - sightings[k].likeness);
    usualMiss = typical(k -> Math.abs(miss(k)));
  }

  /** The median over an even sample of the probes that were found; 0 if none was. */
  private double typical(IntToDoubleFunction ofProbe) {
    int skip = 1 + probes.size() / 600;
    double[] values =
        IntStream.range(0, probes.size() / skip)
            .map(k -> k * skip)
            .filter(this::isFound)
            .mapToDouble(ofProbe)
            .toArray();
    return values.length == 0 ? 0 : Numbers.median(values);
  }

  /** Takes on further probes, and looks for them within a range. */
  void add(List<MountedProbe> more, int range) {
    sightings = Arrays.copyOf(sightings, probes.size() + more.size());
    for (MountedProbe probe : more) {
      sightings[probes.size()] = probe.find(picture, pose, range, light);
      probes.add(probe);
    }
  }

  /** Gives some probes, by their numbers, no more say. */
  void ignore(int[] numbers) {
    IntStream.of(numbers).forEach(ignored::set);
  }

  void heedAll() {
    ignored.clear();
  }

  /** Whether a probe's profile has changed much more than most have. */
  boolean isDisturbed(int probe) {
    return 1 - sightings[probe].likeness > DISTURBED * usualShortfall;
  }

  /** Whether it has changed by far more than noise does. */
  boolean isUnlike(int probe) {
    return 1 - sightings[probe].likeness > UNLIKE * usualShortfall;
  }

  boolean isIgnored(int probe) {
    return ignored.get(probe);
  }

  boolean isFound(int probe) {
    return !ignored.get(probe)
        && sightings[probe].likeness > LEAST_LIKENESS
        && sightings[probe].gain > LEAST_GAIN * light.gain;
  }

  /** How far a probe lies from where it was found, in cells. */
  double miss(int probe) {
    return sightings[probe].miss(probes.get(probe).point.in(pose));
  }

  /** The standard error of a typical probe, in cells. */
  double usualError() {
    return Math.sqrt(usualVariance + LEAST_ERROR * LEAST_ERROR);
  }

  /** Tells whether the body still moves. */
  private boolean step(double leastTolerance) {
    equations.reset(1 / (stride * stride));
    body.addStiffness(pose, equations);
    double[] slopes = new double[8];
    double tolerance = Math.max(leastTolerance, OUTLIER * Math.max(usualMiss, LEAST_ERROR));
    for (int k = 0; k < sightings.length; k++) {
      if (isFound(k)) {
        MaterialAnchor point = probes.get(k).point;
        double miss = miss(k);
        double expected = usualNoise * sightings[k].noiseGain;
        double own = Math.min(sightings[k].variance, expected + MOST_DOUBT * MOST_DOUBT);
        double variance = (own + expected) / 2 + LEAST_ERROR * LEAST_ERROR;
        double outlying = miss * miss / Math.max(tolerance * tolerance, OUTLIER * OUTLIER * own);
        point.slopes(sightings[k].normal, slopes, 0);
        equations.add(point.group, slopes, miss, 1 / (variance * (1 + outlying)));
      }
    }
    double[] moves = equations.solve().orElse(new double[pose.length]);
    int restless = 0;
    for (int i = 0; i < pose.length; i += 2) {
      double size = Math.sqrt(moves[i] * moves[i] + moves[i + 1] * moves[i + 1]);
      double share = size > stride ? stride / size : 1;
      pose[i] += share * moves[i];
      pose[i + 1] += share * moves[i + 1];
      restless += size > SETTLED ? 1 : 0;
    }
    return restless > RESTLESS * pose.length / 2;
  }

  /** The variance of the distance between two material points, as far as the probes' noise goes. */
  double variance(MaterialAnchor from, MaterialAnchor to) {
    Vec2 along = from.in(pose).directionTo(to.in(pose));
    int[] vertices =
        IntStream.concat(IntStream.of(from.vertices), IntStream.of(to.vertices)).toArray();
    double[] slopes = new double[2 * vertices.length];
    from.slopes(along.times(-1), slopes, 0);
    to.slopes(along, slopes, 2 * from.vertices.length);
    return equations.variance(vertices, slopes);
  }
}
