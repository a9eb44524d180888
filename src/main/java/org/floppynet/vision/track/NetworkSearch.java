package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.match.NodeMatcher;
import org.floppynet.vision.track.match.RoughMatch;
import org.floppynet.vision.track.pose.Footprint;
import org.floppynet.vision.track.pose.LatticeSymmetry;
import org.floppynet.vision.track.pose.PoseSearch;
import org.floppynet.vision.track.register.RodFit;
import org.floppynet.vision.track.view.Places;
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
    nodes = Places.of(rest.inCells);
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
        node -> Places.linksAt(network, node).allMatch(link -> tracking.status(link).hasNumber());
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

  private RodFit fit(RoughMatch match, Progress progress) {
    return rest.model.fitRods(
        view.fine, match.places, link -> matcher.course(match, link), progress);
  }

  private List<RoughMatch> unguided(Progress progress) {
    List<Vec2[]> starts = new ArrayList<>();
    for (Affine2 pose : poses(progress.part(0, 0.2))) {
      Vec2[] start = pose.apply(nodes);
      Vec2[] centred = Footprint.centred(start, view, linkLength);
      if (centred[0].distance(start[0]) > linkLength / 2) {
        starts.add(centred);
      }
      starts.add(start);
    }
    // Most cameras stand still, and a regular lattice may hide that among its other poses.
    starts.add(matcher.liesOnStruts(previous) ? 0 : starts.size(), previous);
    List<RoughMatch> matches = new ArrayList<>();
    List<Vec2[]> tried = new ArrayList<>();
    for (int k = 0;
        k < starts.size() && matches.stream().noneMatch(RoughMatch::isConvincing);
        k++) {
      Vec2[] start = starts.get(k);
      if (tried.stream().allMatch(other -> meanDistance(start, other) > SAME_START * linkLength)) {
        Progress part = step(progress.part(0.2, 0.7), k, starts.size());
        RoughMatch match = matcher.near(start, node -> NodeMatcher.NARROW, part.part(0, 0.5));
        matches.add(growIfPromising(match, start, matches, part.part(0.5, 1)));
        tried.add(start);
      }
    }
    RoughMatch narrow = Collections.min(matches, Comparator.comparingDouble(RoughMatch::cost));
    if (narrow.missingShare() > WORTH_WIDENING) {
      Vec2[] start = tried.get(matches.indexOf(narrow));
      RoughMatch match = matcher.near(start, node -> NodeMatcher.WIDE, progress.part(0.7, 0.85));
      matches.add(growIfPromising(match, start, matches, progress.part(0.85, 1)));
    }
    RoughMatch best = Collections.min(matches, Comparator.comparingDouble(RoughMatch::cost));
    for (Vec2[] start : LatticeSymmetry.alternatives(nodes, best.places, linkLength)) {
      matches.add(matcher.near(start, node -> NodeMatcher.NARROW / 2, progress.part(1, 1)));
    }
    return matches;
  }

  private List<Affine2> poses(Progress progress) {
    return PoseSearch.poses(rest.view, nodes, view, linkLength, progress);
  }

  private RoughMatch growIfPromising(
      RoughMatch match, Vec2[] start, List<RoughMatch> others, Progress progress) {
    boolean promising =
        others.stream().allMatch(other -> match.intactShare() > other.intactShare() / 2);
    return promising ? matcher.grow(match, start, progress) : match;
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
    List<RoughMatch> matches = new ArrayList<>();
    for (int k = 0; k < poses.size(); k++) {
      Progress part = step(progress.part(0.2, 1), k, poses.size());
      Vec2[] start = through(landmarks, poses.get(k));
      RoughMatch match = matcher.near(start, node -> window(node, landmarks), part.part(0, 0.5));
      matches.add(growIfPromising(match, start, matches, part.part(0.5, 1)));
    }
    return matches;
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
}
