package org.floppynet.vision.track.body;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/**
 * Finds a sheet after a large move. Its bodies are alike, so the sheet is grown from every place
 * that looks like one of a few of them. Only the right one lays all of it on the material.
 */
final class SheetSearch {
  /** Near is within this many pitches, and turned by up to this angle. */
  private static final double NEAR = 3.5;

  private static final double NEAR_TURN = Math.toRadians(55);
  private static final int MOST_ROUNDS = 8;

  /** A round ends when it has placed as many patches as this many sheets have. */
  private static final int MOST_SHEETS = 40;

  /** Nothing is looked for where the picture has less than this share of a patch's contrast. */
  private static final double FLAT = 0.3;

  private static final double LIKELY = 0.65;

  private static final int MOST_PLACES = 1500;
  private static final int BATCH = 8;

  /** Readings within this share of the best merit, or within one patch, are as good. */
  private static final double TIE = 0.01;

  private final PatchSheet sheet;
  private final SheetView view;
  private final Affine2[] earlier;
  private final List<SheetGrowth> readings = new ArrayList<>();

  SheetSearch(PatchSheet sheet, SheetView view, Affine2[] earlier) {
    this.sheet = sheet;
    this.view = view;
    this.earlier = earlier;
  }

  /** Well-tied patches: one in the middle, and two half-way out. */
  List<Integer> seeds() {
    int count = sheet.bodies.size();
    Vec2 middle =
        sheet.patches.stream()
            .map(patch -> patch.centre)
            .reduce(Vec2.ZERO, Vec2::plus)
            .times(1.0 / sheet.patches.size());
    double usual =
        Numbers.median(
            IntStream.range(0, count).mapToDouble(k -> sheet.ties.get(k).size()).toArray());
    List<Integer> tied =
        IntStream.range(0, count)
            .filter(k -> sheet.ties.get(k).size() >= usual)
            .boxed()
            .collect(Collectors.toList());
    Vec2 out = sheet.patches.get(0).centre.minus(middle).times(0.5);
    return Stream.of(middle, middle.plus(out), middle.minus(out))
        .map(
            at ->
                Collections.min(
                    tied,
                    Comparator.comparingDouble(k -> sheet.patches.get(k).centre.distance(at))))
        .distinct()
        .collect(Collectors.toList());
  }

  /** Grows the sheet from where each seed was. */
  void inPlace() {
    for (int seed : seeds()) {
      if (count() < earlier.length) {
        grow(seed, earlier[seed]).ifPresent(readings::add);
      }
    }
  }

  /** Looks around where the sheet was, until it has found a number of patches. */
  void nearby(int enough, Progress heartbeat) {
    for (int seed : seeds()) {
      if (count() < enough) {
        climb(seed, earlier[seed], heartbeat);
      }
    }
  }

  /** Looks all over the picture, at every turn. */
  void anywhere(int enough, Progress heartbeat) {
    for (int seed : seeds()) {
      if (best().map(SheetGrowth::count).orElse(0) < enough) {
        growFrom(
            seed,
            placesOf(seed, earlier[seed], Double.POSITIVE_INFINITY, Math.PI, heartbeat),
            heartbeat);
        best()
            .map(found -> found.completed()[seed])
            .ifPresent(start -> climb(seed, start, heartbeat));
      }
    }
  }

  /** A sheet that is laid some bodies off overhangs less, the nearer it comes. */
  private void climb(int seed, Affine2 start, Progress heartbeat) {
    Vec2 centre = sheet.patches.get(seed).centre;
    Affine2 from = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      growFrom(seed, placesOf(seed, from, NEAR * sheet.pitch, NEAR_TURN, heartbeat), heartbeat);
      Affine2 next = best().map(found -> found.completed()[seed]).orElse(from);
      if (next.apply(centre).distance(from.apply(centre)) < (NEAR - 2) * sheet.pitch) {
        return;
      }
      from = next;
    }
  }

  private void growFrom(int seed, List<Affine2> places, Progress heartbeat) {
    int placed = 0;
    for (int from = 0;
        from < places.size() && placed < MOST_SHEETS * earlier.length && count() < earlier.length;
        from += BATCH) {
      List<Affine2> batch = places.subList(from, Math.min(places.size(), from + BATCH));
      for (Optional<SheetGrowth> grown :
          Parallel.map(batch.size(), heartbeat, k -> grow(seed, batch.get(k)))) {
        placed += grown.map(SheetGrowth::count).orElse(0);
        grown.filter(reading -> reading.count() > 1).ifPresent(readings::add);
      }
    }
  }

  /**
   * The patches of the best reading, unless it has turned so far that a symmetry may be at work.
   */
  int count() {
    return best()
        .filter(found -> Math.abs(found.turn()) < NEAR_TURN)
        .map(SheetGrowth::count)
        .orElse(0);
  }

  private Optional<SheetGrowth> grow(int seed, Affine2 guess) {
    RigidPatch patch = sheet.patches.get(seed);
    PatchPose first = patch.fit(view.fine, guess, PatchPose.scaleOf(guess));
    PatchPose pose = patch.fit(view.fine, first.map, PatchPose.scaleOf(first.map));
    boolean known = readings.stream().anyMatch(reading -> isAt(reading, seed, pose.map));
    return pose.likeness < SheetGrowth.ALIKE || known
        ? Optional.empty()
        : Optional.of(new SheetGrowth(sheet, view, earlier).from(seed, pose));
  }

  private boolean isAt(SheetGrowth reading, int patch, Affine2 map) {
    PatchPose pose = reading.poses[patch];
    RigidPatch own = sheet.patches.get(patch);
    return pose != null
        && pose.map.apply(own.centre).distance(map.apply(own.centre)) < own.radius / 2
        && Math.abs(PatchPose.turn(pose.map, map)) < 0.25;
  }

  /** The poses that look more like a patch than those next to them, the nearest first. */
  private List<Affine2> placesOf(
      int seed, Affine2 from, double reach, double mostTurn, Progress heartbeat) {
    RigidPatch patch = sheet.patches.get(seed);
    GreyImage coarse = view.coarse();
    Vec2 was = from.apply(patch.centre);
    double stride = SheetView.STRIDE;
    int turns = (int) (mostTurn * patch.radius / stride) + 1;
    double left = Math.max(0, was.x - reach);
    double top = Math.max(0, was.y - reach);
    int columns = (int) Math.max(0, (Math.min(coarse.width, was.x + reach) - left) / stride);
    int rows = (int) Math.max(0, (Math.min(coarse.height, was.y + reach) - top) / stride);
    List<PatchPose> likely = new ArrayList<>();
    Parallel.map(
            rows,
            heartbeat,
            row -> {
              List<PatchPose> found = new ArrayList<>();
              for (int column = 0; column < columns; column++) {
                Vec2 at = new Vec2(left + stride * column, top + stride * row);
                double[] values = patch.coarse.read(coarse, at, from.ex, from.ey);
                boolean flat =
                    Vectors.dot(values, values) < Math.pow(FLAT * patch.coarse.contrast, 2);
                for (int turn = -turns; turn <= turns && !flat; turn++) {
                  Affine2 map = PatchPose.turned(from, mostTurn * turn / turns, patch.centre, at);
                  double likeness = patch.roughLikeness(coarse, map);
                  if (likeness > LIKELY) {
                    found.add(new PatchPose(map, likeness));
                  }
                }
              }
              return found;
            })
        .forEach(likely::addAll);
    likely.sort(Comparator.comparingDouble(pose -> -pose.likeness));
    List<Affine2> places = new ArrayList<>();
    PointGrid taken = new PointGrid(patch.radius);
    for (PatchPose pose : likely) {
      Vec2 at = pose.map.apply(patch.centre);
      if (places.size() < MOST_PLACES
          && taken.near(at, 0.7 * patch.radius).stream()
              .allMatch(k -> places.get(k).ex.angleTo(pose.map.ex) > 0.6)) {
        taken.add(at);
        places.add(pose.map);
      }
    }
    places.sort(Comparator.comparingDouble(map -> map.apply(patch.centre).distance(was)));
    return places;
  }

  private Stream<SheetGrowth> peers() {
    double most = readings.stream().mapToDouble(SheetGrowth::merit).max().orElse(0);
    return readings.stream().filter(reading -> reading.merit() >= most - Math.max(1, TIE * most));
  }

  /** Among the readings that are as good as any, that with the least motion. */
  Optional<SheetGrowth> best() {
    return peers().min(Comparator.comparingDouble(SheetGrowth::motion));
  }

  /** Whether another reading is as good, with a move that is not far larger. */
  boolean isAmbiguous(SheetGrowth best) {
    double most = 2 * best.motion() + 2.5 * sheet.pitch;
    return peers()
        .filter(other -> other.motion() < most && Math.abs(other.turn() - best.turn()) < 0.5)
        .anyMatch(
            other ->
                2 * other.found().filter(k -> isAt(best, k, other.pose(k).map)).count()
                    < other.count());
  }
}
