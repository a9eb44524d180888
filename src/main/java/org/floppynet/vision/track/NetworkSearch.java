package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.match.NodeMatcher;
import org.floppynet.vision.track.match.RoughMatch;
import org.floppynet.vision.track.pose.LatticeSymmetry;
import org.floppynet.vision.track.pose.OutlineCentring;
import org.floppynet.vision.track.pose.PoseSearch;
import org.floppynet.vision.track.register.RodFit;
import org.floppynet.vision.track.view.NodePlaces;
import org.floppynet.vision.track.view.PreparedPicture;

/** Looks for the network in one later picture, and chooses among the ways in which it fits. */
final class NetworkSearch {
  /** A match is a rival if it costs no more than this, for each node, above the cheapest. */
  private static final double RIVAL_COST = 0.15;

  /** A rival is out if its struts differ from the first picture by this factor more. */
  private static final double CLEARLY_WORSE = 2;

  /** Shadows alone can make a rival worse, so it leaves a doubt unless it is worse by this much. */
  private static final double DECISIVE = 0.02;

  /** Between two shoots or crops the specimen shifts far more often than it turns. */
  private static final double SHIFT_WEIGHT = 0.2;

  /** In link lengths: the window at a landmark, and its growth with the distance from one. */
  private static final double AT_LANDMARK = 0.35;

  private static final double WINDOW_GROWTH = 0.3;

  /** Starts that lie within this many link lengths of each other lead to the same match. */
  private static final double SAME_START = 0.3;

  /** If this share of the links is still missing, a part may lie outside the narrow windows. */
  private static final double WORTH_WIDENING = 0.03;

  /** A match that misses a smaller share of the links has most likely the right start. */
  private static final double NEARLY_RIGHT = 0.1;

  private static final Comparator<Attempt> CHEAPEST =
      Comparator.comparingDouble(attempt -> attempt.match.cost());

  /** With less than this share of the links, a fit gives too little to mend the rest from. */
  private static final double WORTH_MENDING = 0.7;

  private final RestPicture rest;
  private final Vec2[] nodes;
  private final PreparedPicture view;
  private final NodeMatcher matcher;
  private final Vec2[] previous;
  private final double linkLength;

  /** Starts from the nodes' places in the previous picture. */
  NetworkSearch(RestPicture rest, Vec2[] previous, GreyImage picture) {
    this.rest = rest;
    this.previous = previous;
    nodes = NodePlaces.of(rest.inCells);
    view = new PreparedPicture(picture, rest.look);
    matcher = new NodeMatcher(rest.template, previous, view);
    linkLength = rest.look.length;
  }

  /** The network close to where it was. */
  TrackedFrame nearby(Progress progress) {
    RoughMatch match = matcher.near(previous, node -> NodeMatcher.NARROW, progress.part(0, 0.5));
    RodFit rods =
        fit(
            match.isWhole() ? match : matcher.grow(match, previous, progress.part(0.5, 0.5)),
            progress.part(0.5, 0.7));
    return new TrackedFrame(rods, rest.measure(rods, false, progress.part(0.7, 1)));
  }

  /** The network at any turn and shift. Among equally good ways it takes the least move. */
  TrackedFrame anywhere(List<Landmark> landmarks, Progress progress) {
    List<Landmark> inCells =
        landmarks.stream().map(l -> l.times(1 / rest.look.cell)).collect(Collectors.toList());
    List<RoughMatch> matches =
        landmarks.isEmpty()
            ? unguided(progress.part(0, 0.6))
            : guided(inCells, progress.part(0, 0.6));
    matches.sort(Comparator.comparingDouble(RoughMatch::cost));
    List<RoughMatch> rivals = new ArrayList<>();
    for (RoughMatch match : matches) {
      if (match.cost() <= matches.get(0).cost() + RIVAL_COST * previous.length
          && rivals.stream().allMatch(rival -> rival.disagreement(match, linkLength / 2) > 0.8)) {
        rivals.add(match);
      }
    }
    List<RodFit> fits = new ArrayList<>();
    for (int k = 0; k < rivals.size(); k++) {
      fits.add(fit(rivals.get(k), step(progress.part(0.6, 0.8), k, rivals.size())));
    }
    double least = fits.stream().mapToDouble(RodFit::mismatch).min().orElse(0);
    boolean ambiguous = fits.stream().filter(fit -> fit.mismatch() < least + DECISIVE).count() > 1;
    fits.removeIf(fit -> fit.mismatch() > Math.min(CLEARLY_WORSE * least, 1.2 * least + DECISIVE));
    RodFit best = Collections.min(fits, Comparator.comparingDouble(fit -> meanMove(fit.places())));
    return mended(
        new TrackedFrame(best, rest.measure(best, ambiguous, progress.part(0.8, 0.9))),
        progress.part(0.9, 1));
  }

  /** A few lost links among many that fit are often a corner of the match that went wrong. */
  private TrackedFrame mended(TrackedFrame frame, Progress progress) {
    Tracking tracking = frame.tracking;
    Network network = rest.inCells;
    if (frame.count() == network.linkCount()
        || frame.count() < WORTH_MENDING * network.linkCount()) {
      return frame;
    }
    Vec2[] places = frame.rods.places();
    IntPredicate isSettled =
        node ->
            NodePlaces.linksAt(network, node).allMatch(link -> tracking.status(link).hasNumber());
    RoughMatch match = matcher.mend(places, isSettled, progress.part(0, 0.3));
    if (IntStream.range(0, places.length)
        .allMatch(node -> match.places[node].distance(places[node]) < rest.look.width)) {
      return frame;
    }
    RodFit rods = fit(match, progress.part(0.3, 0.6));
    TrackedFrame again =
        new TrackedFrame(rods, rest.measure(rods, tracking.isAmbiguous(), progress.part(0.6, 1)));
    return again.count() > frame.count() ? again : frame;
  }

  /**
   * Looks again with the places that the user gave some nodes, in the network's unit: around them,
   * and else for the whole network, which may have been one row off.
   */
  TrackedFrame corrected(TrackedFrame frame, Map<Integer, Vec2> placed, Progress progress) {
    Vec2[] places = frame.rods.places().clone();
    List<Landmark> landmarks = new ArrayList<>();
    placed.forEach(
        (node, place) -> {
          places[node] = place.times(1 / rest.look.cell);
          Vec2 before = nodes[node].times(rest.look.cell);
          landmarks.add(new Landmark(before.x, before.y, place.x, place.y));
        });
    IntPredicate isSettled = node -> placed.containsKey(node) || frame.tracking.isFound(node);
    RodFit rods = fit(matcher.mend(places, isSettled, progress), progress);
    TrackedFrame local = new TrackedFrame(rods, rest.measure(rods, false, progress));
    if (local.tracking.agreesWith(placed) && local.count() >= frame.count()) {
      return local;
    }
    TrackedFrame whole = anywhere(landmarks, progress);
    return whole.tracking.agreesWith(placed) && whole.count() >= WORTH_MENDING * frame.count()
        ? whole
        : frame;
  }

  private RodFit fit(RoughMatch match, Progress progress) {
    return rest.model.fitRods(
        view.fine, match.places, link -> matcher.course(match, link), progress);
  }

  private List<RoughMatch> unguided(Progress progress) {
    List<Attempt> attempts = new ArrayList<>();
    // Most cameras stand still, and a regular lattice may hide that among its other poses.
    if (matcher.liesOnStruts(previous)) {
      attempts.add(new Attempt(previous, node -> NodeMatcher.NARROW, progress.part(0, 0.1)));
    }
    List<Vec2[]> starts =
        convince(attempts) ? Collections.emptyList() : starts(progress.part(0.1, 0.2));
    for (int k = 0; k < starts.size() && !convince(attempts); k++) {
      Vec2[] start = starts.get(k);
      if (attempts.stream().allMatch(a -> meanDistance(start, a.start) > SAME_START * linkLength)) {
        attempts.add(
            new Attempt(
                start,
                node -> NodeMatcher.NARROW,
                step(progress.part(0.2, 0.4), k, starts.size())));
      }
    }
    // Growing is dear, so it waits until no start has been right as it is.
    attempts.sort(CHEAPEST);
    for (int k = 0; k < attempts.size() && !convince(attempts); k++) {
      attempts.get(k).grow(attempts, step(progress.part(0.4, 0.7), k, attempts.size()));
    }
    Attempt narrow = Collections.min(attempts, CHEAPEST);
    if (narrow.match.missingShare() > WORTH_WIDENING) {
      Attempt wide = new Attempt(narrow.start, node -> NodeMatcher.WIDE, progress.part(0.7, 0.85));
      wide.grow(attempts, progress.part(0.85, 1));
      attempts.add(wide);
    }
    List<RoughMatch> matches = attempts.stream().map(a -> a.match).collect(Collectors.toList());
    Vec2[] best = Collections.min(attempts, CHEAPEST).match.places;
    for (Vec2[] start : LatticeSymmetry.alternatives(nodes, best, linkLength)) {
      matches.add(matcher.near(start, node -> NodeMatcher.NARROW / 2, progress.part(1, 1)));
    }
    return matches;
  }

  private static boolean convince(List<Attempt> attempts) {
    return attempts.stream().anyMatch(attempt -> attempt.match.isConvincing());
  }

  private List<Vec2[]> starts(Progress progress) {
    List<Vec2[]> starts = new ArrayList<>();
    for (Affine2 pose : poses(progress)) {
      Vec2[] start = pose.apply(nodes);
      Vec2[] centred = OutlineCentring.centred(start, view, linkLength);
      if (centred[0].distance(start[0]) > linkLength / 2) {
        starts.add(centred);
      }
      starts.add(start);
    }
    starts.add(previous);
    return starts;
  }

  private List<Affine2> poses(Progress progress) {
    return PoseSearch.poses(rest.view, nodes, view, linkLength, progress);
  }

  private List<RoughMatch> guided(List<Landmark> landmarks, Progress progress) {
    Affine2.Fit fit = new Affine2.Fit();
    landmarks.forEach(landmark -> fit.add(landmark.before, landmark.after, 1));
    List<Affine2> poses = new ArrayList<>(Arrays.asList(fit.solve(linkLength / 3)));
    if (landmarks.size() == 1) {
      for (Affine2 pose : poses(progress.part(0, 0.2))) {
        poses.add(pose.taking(landmarks.get(0).before, landmarks.get(0).after));
      }
    }
    List<Attempt> attempts = new ArrayList<>();
    for (int k = 0; k < poses.size(); k++) {
      Progress part = step(progress.part(0.2, 1), k, poses.size());
      Attempt attempt =
          new Attempt(
              through(landmarks, poses.get(k)), node -> window(node, landmarks), part.part(0, 0.5));
      attempt.grow(attempts, part.part(0.5, 1));
      attempts.add(attempt);
    }
    return attempts.stream().map(attempt -> attempt.match).collect(Collectors.toList());
  }

  /** The nodes in a pose, bent by inverse-distance weights so that it meets every landmark. */
  private Vec2[] through(List<Landmark> landmarks, Affine2 pose) {
    Vec2[] places = pose.apply(nodes);
    for (int node = 0; node < places.length; node++) {
      Vec2 sum = Vec2.ZERO;
      double total = 0;
      for (Landmark landmark : landmarks) {
        double weight = Math.pow(0.1 + landmark.before.distance(nodes[node]) / linkLength, -2);
        sum = sum.plus(weight, landmark.after.minus(pose.apply(landmark.before)));
        total += weight;
      }
      places[node] = places[node].plus(1 / total, sum);
    }
    return places;
  }

  private double window(int node, List<Landmark> landmarks) {
    double nearest =
        landmarks.stream().mapToDouble(l -> l.before.distance(nodes[node])).min().orElse(0);
    return Math.min(NodeMatcher.WIDE, AT_LANDMARK + WINDOW_GROWTH * nearest / linkLength);
  }

  /** How far the nodes moved from the previous picture; a common shift counts less. */
  private double meanMove(Vec2[] places) {
    Vec2[] moves = new Vec2[places.length];
    Arrays.setAll(moves, node -> places[node].minus(previous[node]));
    Vec2 shift = Arrays.stream(moves).reduce(Vec2.ZERO, Vec2::plus).times(1.0 / moves.length);
    return SHIFT_WEIGHT * shift.length()
        + Arrays.stream(moves).mapToDouble(shift::distance).sum() / moves.length;
  }

  private static double meanDistance(Vec2[] some, Vec2[] others) {
    return IntStream.range(0, some.length)
            .mapToDouble(node -> some[node].distance(others[node]))
            .sum()
        / some.length;
  }

  private static Progress step(Progress progress, int index, int count) {
    return progress.part(index / (double) count, (index + 1.0) / count);
  }

  /** A match from one start. One that is nearly right is grown at once. */
  private final class Attempt {
    final Vec2[] start;
    RoughMatch match;
    private boolean isGrown;

    Attempt(Vec2[] start, IntToDoubleFunction radius, Progress progress) {
      this.start = start;
      match = matcher.near(start, radius, progress.part(0, 0.5));
      if (match.missingShare() < NEARLY_RIGHT) {
        grow(Collections.emptyList(), progress.part(0.5, 1));
      }
    }

    /** Does nothing if another attempt is far ahead. */
    void grow(List<Attempt> others, Progress progress) {
      if (!isGrown
          && others.stream().allMatch(a -> match.intactShare() > a.match.intactShare() / 2)) {
        match = matcher.grow(match, start, progress);
        isGrown = true;
      }
    }
  }
}
