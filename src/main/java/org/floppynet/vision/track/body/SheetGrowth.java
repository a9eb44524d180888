package org.floppynet.vision.track.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.floppynet.common.Parallel;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.jspecify.annotations.Nullable;

/**
 * Lays a sheet on a picture, from one patch outwards. A patch that hangs on a placed one can only
 * swing about their hinge or strut, so it cannot be taken for its like, however far the sheet
 * moved.
 */
final class SheetGrowth {
  /** A patch is found at this correlation with its look at rest, and sure at the second. */
  static final double ALIKE = 0.5;

  static final double SURE = 0.8;

  /** Between two pictures a hinge may turn, and a strut may swing, by these angles. */
  private static final double MOST_TURN = Math.toRadians(95);

  private static final double MOST_SWING = Math.toRadians(40);

  /** What each radian of such a change costs, and each tie that is strained to its limit. */
  private static final double TURN_COST = 0.06;

  private static final double STRAIN_COST = 0.2;

  /** By patch; null where it was not found. */
  final @Nullable PatchPose[] poses;

  private final PatchSheet sheet;
  private final SheetView view;
  private final Affine2[] earlier;
  private final PriorityQueue<Offer> offers =
      new PriorityQueue<>(Comparator.comparingDouble(offer -> -offer.worth));

  /** The patches in the order in which they were placed, and their centres. */
  private final List<Integer> placed = new ArrayList<>();

  private final PointGrid taken;
  private double scales;
  private double merit;

  /** The earlier poses give the first guess of how each patch lies to its neighbours. */
  SheetGrowth(PatchSheet sheet, SheetView view, Affine2[] earlier) {
    this.sheet = sheet;
    this.view = view;
    this.earlier = earlier;
    poses = new PatchPose[earlier.length];
    taken = new PointGrid(sheet.pitch);
  }

  PatchPose pose(int patch) {
    return Objects.requireNonNull(poses[patch]);
  }

  IntStream found() {
    return IntStream.range(0, poses.length).filter(k -> poses[k] != null);
  }

  int count() {
    return placed.size();
  }

  /** Each patch adds up to 1. */
  double merit() {
    return merit;
  }

  private double summedWorth() {
    return found().mapToDouble(k -> worth(k, pose(k))).sum();
  }

  /** Places a patch, and then all that hangs on it, the clearest first. */
  SheetGrowth from(int patch, PatchPose pose) {
    place(patch, pose);
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      if (poses[offer.patch] == null && fits(offer.patch, offer.pose)) {
        place(offer.patch, offer.pose);
      }
    }
    merit = summedWorth();
    return this;
  }

  private void place(int patch, PatchPose pose) {
    poses[patch] = pose;
    taken.add(pose.map.apply(sheet.patches.get(patch).centre));
    placed.add(patch);
    scales += PatchPose.scaleOf(pose.map);
    for (PatchTie tie : sheet.ties.get(patch)) {
      if (poses[tie.to] == null) {
        PatchPose next = reach(patch, tie);
        if (fits(tie.to, next)) {
          offers.add(new Offer(tie.to, next, worth(tie.to, next)));
        }
      }
    }
  }

  /** Whether it looks right, hangs on its neighbours, and lies on no other patch. */
  private boolean fits(int patch, PatchPose pose) {
    RigidPatch own = sheet.patches.get(patch);
    Vec2 at = pose.map.apply(own.centre);
    return pose.likeness >= ALIKE
        && strain(patch, pose.map) <= 1
        && taken.near(at, own.radius).stream()
            .allMatch(
                k ->
                    sheet.patches.get(placed.get(k)).centre.distance(own.centre)
                        < 2 * taken.get(k).distance(at));
  }

  private PatchPose reach(int parent, PatchTie tie) {
    RigidPatch patch = sheet.patches.get(tie.to);
    Affine2 own = pose(parent).map;
    double change = PatchPose.turn(earlier[parent], own);
    Vec2 start = own.apply(tie.start);
    Vec2 chord =
        earlier[tie.to]
            .apply(tie.end)
            .minus(earlier[parent].apply(tie.start))
            .fromFrame(Vec2.polar(change));
    Affine2 guess = PatchPose.turned(earlier[tie.to], change, tie.end, start.plus(chord));
    PatchPose pose = patch.fit(view.fine, guess, scale());
    if (!tie.isStrut()
        && pose.likeness >= Math.max(SURE, pose(parent).likeness - 0.05)
        && strain(tie.to, pose.map) < 0.5) {
      return pose;
    }
    PatchPose swung = patch.fit(view.fine, swung(tie, start, chord, guess), scale());
    return worth(tie.to, swung) > worth(tie.to, pose) ? swung : pose;
  }

  private double scale() {
    return scales / count();
  }

  private double worth(int patch, PatchPose pose) {
    return pose.likeness - STRAIN_COST * Math.pow(strain(patch, pose.map), 2);
  }

  /** The best of all turns about the tie's end, and of all swings of a strut about its start. */
  private Affine2 swung(PatchTie tie, Vec2 start, Vec2 chord, Affine2 guess) {
    RigidPatch patch = sheet.patches.get(tie.to);
    GreyImage coarse = view.coarse();
    double mostTurn = tie.isStrut() ? MOST_SWING : MOST_TURN;
    int turns =
        (int)
                (MOST_TURN
                    * (patch.radius + tie.end.distance(patch.centre))
                    / (1.5 * SheetView.STRIDE))
            + 1;
    int swings = (int) (MOST_SWING * tie.start.distance(tie.end) / SheetView.STRIDE);
    Affine2 best = Affine2.IDENTITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int swing = -swings; swing <= swings; swing++) {
      double swingAngle = MOST_SWING * swing / Math.max(1, swings);
      Vec2 end = start.plus(Vec2.polar(swingAngle).fromFrame(chord));
      for (int turn = -turns; turn <= turns; turn++) {
        double angle = mostTurn * turn / turns;
        Affine2 map = PatchPose.turned(guess, angle, tie.end, end);
        double worth =
            patch.roughLikeness(coarse, map)
                - TURN_COST * (Math.abs(angle) + Math.abs(swingAngle))
                - STRAIN_COST * Math.min(2, strain(tie.to, map));
        if (worth > most) {
          most = worth;
          best = map;
        }
      }
    }
    return best;
  }

  /** The mean strain of a patch's ties to those that are placed. */
  private double strain(int patch, Affine2 map) {
    double sum = 0;
    int ties = 0;
    for (PatchTie tie : sheet.ties.get(patch)) {
      PatchPose other = poses[tie.to];
      if (other != null) {
        sum += tie.strain(map, other.map);
        ties++;
      }
    }
    return sum / Math.max(1, ties);
  }

  /** A pose for every patch: those that were not found have moved as their neighbours did. */
  Affine2[] completed() {
    Vec2[] before = new Vec2[poses.length];
    Vec2[] after = new Vec2[poses.length];
    Arrays.setAll(before, k -> earlier[k].apply(sheet.patches.get(k).centre));
    Arrays.setAll(
        after, k -> poses[k] == null ? before[k] : pose(k).map.apply(sheet.patches.get(k).centre));
    MovingLeastSquares moves =
        new MovingLeastSquares(before, after, k -> poses[k] != null, sheet.pitch);
    Affine2[] all = new Affine2[poses.length];
    for (int k = 0; k < all.length; k++) {
      if (poses[k] == null) {
        Affine2 near = moves.around(before[k]);
        all[k] =
            PatchPose.turned(
                earlier[k], near.turn(), sheet.patches.get(k).centre, near.apply(before[k]));
      } else {
        all[k] = pose(k).map;
      }
    }
    return all;
  }

  /** Adds the pieces that hang on no found patch, if they are just where they should be. */
  SheetGrowth withIslands() {
    Affine2[] expected = completed();
    for (int k = 0; k < poses.length && count() > 0; k++) {
      RigidPatch patch = sheet.patches.get(k);
      if (poses[k] == null) {
        PatchPose pose = patch.fit(view.fine, expected[k], scale());
        double miss = pose.map.apply(patch.centre).distance(expected[k].apply(patch.centre));
        if (pose.likeness >= SURE && miss < patch.radius / 2 && fits(k, pose)) {
          from(k, pose);
        }
      }
    }
    return this;
  }

  /** How far the sheet as a whole has turned since the earlier poses. */
  double turn() {
    Affine2.Fit fit = new Affine2.Fit();
    found()
        .forEach(
            k ->
                fit.add(
                    earlier[k].apply(sheet.patches.get(k).centre),
                    pose(k).map.apply(sheet.patches.get(k).centre),
                    1));
    return fit.solve(1).turn();
  }

  /** Fits each patch once more, without what does not match it. */
  SheetGrowth polished() {
    int[] found = found().toArray();
    Parallel.forEach(
        found.length,
        k ->
            poses[found[k]] =
                sheet.patches.get(found[k]).polish(view.fine, pose(found[k]), scale()));
    return this;
  }

  /** The mean distance of the found patches from their earlier places. */
  double motion() {
    return found()
        .mapToDouble(
            k ->
                pose(k)
                    .map
                    .apply(sheet.patches.get(k).centre)
                    .distance(earlier[k].apply(sheet.patches.get(k).centre)))
        .average()
        .orElse(0);
  }

  /** A pose that a placed neighbour proposes. */
  private static final class Offer {
    final int patch;
    final PatchPose pose;
    final double worth;

    Offer(int patch, PatchPose pose, double worth) {
      this.patch = patch;
      this.pose = pose;
      this.worth = worth;
    }
  }
}
