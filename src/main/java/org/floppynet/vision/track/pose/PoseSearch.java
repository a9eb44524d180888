package org.floppynet.vision.track.pose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.track.view.PreparedPicture;

/**
 * Finds roughly where a network went, at any turn of the camera. Joints of the two pictures are
 * paired by their surroundings. Most pairs are wrong, but the right ones, from the parts that kept
 * their shape, agree on one affine map, which random sample consensus finds.
 *
 * <p>Takes time in proportion to the joints of the later picture.
 */
@Internal
public final class PoseSearch {
  private static final int MOST_JOINTS = 300;
  private static final int PAIRS_PER_JOINT = 3;
  private static final double[] SCALES = {0.84, 1, 1.19};
  private static final int SAMPLES = 1500;

  /** So many of them, those with the most support, are worth improving. */
  private static final int IMPROVED = 300;

  private static final int DRAWS_PER_SAMPLE = 200;
  private static final int MOST_POSES = 4;

  /** A pose is worth trying if it has this share of the best one's support. */
  private static final double RIVAL_SHARE = 0.6;

  /** The cosine of the angle by which a joint may turn against the whole and still vote. */
  private static final double SAME_TURN = Math.cos(Math.toRadians(35));

  private static final double LEAST_STRETCH = 0.5;
  private static final double MOST_STRETCH = 1.7;

  private final List<Pair> pairs = new ArrayList<>();
  private final double linkLength;

  /** How far a floppy network's joints stray from the affine map. */
  private final double tolerance;

  private PoseSearch(double linkLength, double diameter) {
    this.linkLength = linkLength;
    tolerance = Math.max(0.6 * linkLength, 0.03 * diameter);
  }

  /** The likely maps from one view, with its nodes, to another: the best first, and maybe none. */
  public static List<Affine2> poses(
      PreparedPicture from,
      Vec2[] nodes,
      PreparedPicture to,
      double linkLength,
      Progress progress) {
    double diameter =
        2 * Arrays.stream(nodes).mapToDouble(nodes[nodes.length / 2]::distance).average().orElse(0);
    PoseSearch search = new PoseSearch(linkLength, diameter);
    search.pair(from, jointsNear(from, nodes, linkLength), to, progress.part(0, 0.7));
    return search.distinct(search.consensus(progress.part(0.7, 1)), nodes);
  }

  private static List<Vec2> jointsNear(PreparedPicture view, Vec2[] nodes, double linkLength) {
    PointGrid network = PointGrid.of(nodes, linkLength);
    PointGrid joints = view.joints();
    List<Vec2> near = new ArrayList<>();
    for (int i = 0; i < joints.size(); i++) {
      if (!network.near(joints.get(i), linkLength).isEmpty()) {
        near.add(joints.get(i));
      }
    }
    Collections.shuffle(near, new Random(0));
    return near.subList(0, Math.min(near.size(), MOST_JOINTS));
  }

  private void pair(
      PreparedPicture from, List<Vec2> joints, PreparedPicture to, Progress progress) {
    PointGrid places = to.joints();
    List<RingSignature> there =
        Parallel.map(
            places.size(),
            progress.part(0, 0.1),
            i -> new RingSignature(to.soft, places.get(i), linkLength));
    Parallel.map(
            joints.size(), progress.part(0.1, 1), i -> likest(from, joints.get(i), places, there))
        .forEach(pairs::addAll);
  }

  private List<Pair> likest(
      PreparedPicture from, Vec2 joint, PointGrid places, List<RingSignature> there) {
    RingSignature[] here = new RingSignature[SCALES.length];
    Arrays.setAll(here, k -> new RingSignature(from.soft, joint, linkLength / SCALES[k]));
    RingSignature.Correlator correlator = new RingSignature.Correlator();
    List<Pair> best = new ArrayList<>();
    for (int i = 0; i < there.size(); i++) {
      double least = best.size() < PAIRS_PER_JOINT ? 0 : best.get(PAIRS_PER_JOINT - 1).likeness;
      Pair pair = null;
      for (RingSignature scaled : here) {
        double likeness = correlator.correlate(scaled, there.get(i), least);
        if (likeness > least) {
          pair = new Pair(joint, places.get(i), correlator.turn(), likeness);
          least = likeness;
        }
      }
      if (pair != null) {
        best.add(pair);
        best.sort(Comparator.comparingDouble(p -> -p.likeness));
      }
    }
    return best.subList(0, Math.min(best.size(), PAIRS_PER_JOINT));
  }

  /** Poses from random couples of pairs, each improved by the pairs that agree with it. */
  private List<Pose> consensus(Progress progress) {
    List<Affine2> starts = new ArrayList<>();
    Random random = new Random(0);
    int draws = Math.min(SAMPLES * DRAWS_PER_SAMPLE, pairs.size() * pairs.size());
    for (int draw = 0; draw < draws && starts.size() < SAMPLES; draw++) {
      Pair a = pairs.get(random.nextInt(pairs.size()));
      Pair b = pairs.get(random.nextInt(pairs.size()));
      Vec2 before = b.from.minus(a.from);
      Vec2 after = b.to.minus(a.to);
      Vec2 ex = new Vec2(before.dot(after), before.cross(after)).times(1 / before.dot(before));
      boolean possible = ex.length() > LEAST_STRETCH && ex.length() < MOST_STRETCH;
      if (possible && a.turnsAs(ex.unit()) && b.turnsAs(ex.unit())) {
        starts.add(Affine2.similarity(ex, a.from, a.to));
      }
    }
    List<Pose> rough =
        Parallel.map(
            starts.size(),
            progress.part(0, 0.3),
            i -> new Pose(starts.get(i), support(starts.get(i), voters(starts.get(i)))));
    rough.sort(Comparator.comparingDouble(pose -> -pose.support));
    return Parallel.map(
        Math.min(IMPROVED, rough.size()), progress.part(0.3, 1), i -> improve(rough.get(i)));
  }

  private List<Pair> voters(Affine2 map) {
    Vec2 turn = map.ex.unit();
    List<Pair> voters = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.turnsAs(turn)) {
        voters.add(pair);
      }
    }
    return voters;
  }

  private Pose improve(Pose start) {
    List<Pair> voters = voters(start.map);
    Pose best = start;
    Affine2 map = start.map;
    for (double reach : new double[] {3, 2, 1.5, 1, 0.5, 0.25}) {
      Affine2.Fit fit = new Affine2.Fit();
      for (Pair pair : voters) {
        double weight = nearness(map.apply(pair.from).distance(pair.to), reach * tolerance);
        if (weight > 0) {
          fit.add(pair.from, pair.to, weight);
        }
      }
      map = fit.solve(linkLength / 2);
      double[] stretches = map.principalStretches();
      if (stretches[0] < LEAST_STRETCH || stretches[1] > MOST_STRETCH) {
        break;
      }
      double support = support(map, voters);
      best = support > best.support ? new Pose(map, support) : best;
    }
    return best;
  }

  /** Exact votes count double, which tells a regular lattice's true shift from the next one. */
  private double support(Affine2 map, List<Pair> voters) {
    double support = 0;
    for (Pair pair : voters) {
      double miss = map.apply(pair.from).distance(pair.to);
      support += nearness(miss, tolerance) + nearness(miss, linkLength / 6);
    }
    return support;
  }

  /** Tukey's biweight, which is about a half at {@code scale}. */
  private static double nearness(double miss, double scale) {
    double rest = 1 - miss * miss / (4 * scale * scale);
    return rest > 0 ? rest * rest : 0;
  }

  private List<Affine2> distinct(List<Pose> poses, Vec2[] nodes) {
    poses.sort(Comparator.comparingDouble(pose -> -pose.support));
    List<Affine2> kept = new ArrayList<>();
    for (Pose pose : poses) {
      if (kept.size() == MOST_POSES || pose.support < RIVAL_SHARE * poses.get(0).support) {
        break;
      }
      if (kept.stream().allMatch(map -> meanDistance(map, pose.map, nodes) > 1.5 * tolerance)) {
        kept.add(pose.map);
      }
    }
    return kept;
  }

  private static double meanDistance(Affine2 a, Affine2 b, Vec2[] nodes) {
    return Arrays.stream(nodes)
        .mapToDouble(p -> a.apply(p).distance(b.apply(p)))
        .average()
        .orElse(0);
  }

  /** A joint, and a place in the later picture that looks like it when turned. */
  private static final class Pair {
    final Vec2 from;
    final Vec2 to;
    final Vec2 turn;
    final double likeness;

    Pair(Vec2 from, Vec2 to, Vec2 turn, double likeness) {
      this.from = from;
      this.to = to;
      this.turn = turn;
      this.likeness = likeness;
    }

    boolean turnsAs(Vec2 direction) {
      return turn.dot(direction) > SAME_TURN;
    }
  }

  private static final class Pose {
    final Affine2 map;
    final double support;

    Pose(Affine2 map, double support) {
      this.map = map;
      this.support = support;
    }
  }
}
