package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;

/** Looks for the network in one later picture, and chooses among the ways in which it fits. */
final class Search {
  /** A match is a rival if it costs no more than this, for each node, above the cheapest. */
  private static final double RIVAL_COST = 0.15;

  /** A rival is out if its struts differ from the first picture by this factor more. */
  private static final double CLEARLY_WORSE = 1.3;

  /** Shadows alone can make a rival worse, so it leaves a doubt unless it is worse by this much. */
  private static final double DECISIVE = 0.02;

  /** In link lengths: the window at a landmark, and its growth with the distance from one. */
  private static final double AT_LANDMARK = 0.35;

  private static final double WINDOW_GROWTH = 0.3;

  private final Template template;
  private final View view;
  private final Matcher matcher;
  private final Vec2[] previous;
  private final double linkLength;

  /** Starts from the nodes' places in the previous picture. */
  Search(Template template, Vec2[] previous, View view) {
    this.template = template;
    this.previous = previous;
    this.view = view;
    matcher = new Matcher(template, previous, view);
    linkLength = template.look.length;
  }

  /** The network close to where it was. */
  Tracking nearby(Progress progress) {
    Match match = matcher.near(previous, node -> Matcher.NARROW, progress.part(0, 0.5));
    return judge(match, progress.part(0.5, 0.9)).tracking(false, progress.part(0.9, 1));
  }

  /** The network at any turn and shift. Among equally good ways it takes the least move. */
  Tracking anywhere(List<Landmark> landmarks, Progress progress) {
    List<Match> matches =
        landmarks.isEmpty()
            ? unguided(progress.part(0, 0.7))
            : guided(landmarks, progress.part(0, 0.7));
    matches.sort(Comparator.comparingDouble(Match::cost));
    List<Match> rivals = new ArrayList<>();
    for (Match match : matches) {
      if (match.cost() <= matches.get(0).cost() + RIVAL_COST * previous.length
          && rivals.stream().allMatch(rival -> rival.disagreement(match, linkLength / 2) > 0.8)) {
        rivals.add(match);
      }
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (int k = 0; k < rivals.size(); k++) {
      verdicts.add(judge(rivals.get(k), step(progress.part(0.7, 0.95), k, rivals.size())));
    }
    double least = verdicts.stream().mapToDouble(Verdict::mismatch).min().orElse(0);
    boolean ambiguous =
        verdicts.stream().filter(verdict -> verdict.mismatch() < least + DECISIVE).count() > 1;
    verdicts.removeIf(verdict -> verdict.mismatch() > CLEARLY_WORSE * least);
    return Collections.min(verdicts, Comparator.comparingDouble(v -> meanMove(v.places())))
        .tracking(ambiguous, progress.part(0.95, 1));
  }

  private Verdict judge(Match match, Progress progress) {
    return new Verdict(
        template, view, matcher.apart(match, progress.part(0, 0.1)), progress.part(0.1, 1));
  }

  private List<Match> unguided(Progress progress) {
    List<Vec2[]> starts = new ArrayList<>();
    for (Affine2 pose : poses(progress.part(0, 0.2))) {
      starts.add(pose.apply(template.nodes));
    }
    List<Match> matches = new ArrayList<>();
    for (int k = 0; k < starts.size(); k++) {
      Progress part = step(progress.part(0.2, 0.9), k, starts.size());
      Match match = matcher.near(starts.get(k), node -> Matcher.WIDE, part.part(0, 0.5));
      matches.add(growIfPromising(match, starts.get(k), matches, part.part(0.5, 1)));
    }
    // Most cameras stand still, and a regular lattice may hide that among its other poses.
    if (matches.stream().allMatch(match -> meanMove(match.places) > linkLength / 2)
        && (starts.size() != 1
            || matches.get(0).intactShare() < 0.5
            || matcher.liesOnStruts(previous))) {
      Match still = matcher.near(previous, node -> Matcher.NARROW, progress.part(0.9, 0.95));
      matches.add(growIfPromising(still, previous, matches, progress.part(0.95, 1)));
    }
    Match best = Collections.min(matches, Comparator.comparingDouble(Match::cost));
    for (Vec2[] start : Symmetry.alternatives(template.nodes, best.places, linkLength)) {
      matches.add(matcher.near(start, node -> Matcher.NARROW / 2, progress.part(1, 1)));
    }
    return matches;
  }

  private List<Affine2> poses(Progress progress) {
    return PoseSearch.poses(template.view, template.nodes, view, linkLength, progress);
  }

  private Match growIfPromising(Match match, Vec2[] start, List<Match> others, Progress progress) {
    boolean promising =
        others.stream().allMatch(other -> match.intactShare() > other.intactShare() / 2);
    return promising ? matcher.grow(match, start, progress) : match;
  }

  private List<Match> guided(List<Landmark> landmarks, Progress progress) {
    Affine2.Fit fit = new Affine2.Fit();
    landmarks.forEach(landmark -> fit.add(landmark.before, landmark.after, 1));
    List<Affine2> poses = new ArrayList<>(Arrays.asList(fit.solve(linkLength / 3)));
    if (landmarks.size() == 1) {
      for (Affine2 pose : poses(progress.part(0, 0.2))) {
        poses.add(pose.taking(landmarks.get(0).before, landmarks.get(0).after));
      }
    }
    List<Match> matches = new ArrayList<>();
    for (int k = 0; k < poses.size(); k++) {
      Progress part = step(progress.part(0.2, 1), k, poses.size());
      Vec2[] start = through(landmarks, poses.get(k));
      Match match = matcher.near(start, node -> window(node, landmarks), part.part(0, 0.5));
      matches.add(growIfPromising(match, start, matches, part.part(0.5, 1)));
    }
    return matches;
  }

  /** The nodes in a pose, bent by inverse-distance weights so that it meets every landmark. */
  private Vec2[] through(List<Landmark> landmarks, Affine2 pose) {
    Vec2[] places = pose.apply(template.nodes);
    for (int node = 0; node < places.length; node++) {
      Vec2 sum = Vec2.ZERO;
      double total = 0;
      for (Landmark landmark : landmarks) {
        double weight =
            Math.pow(0.1 + landmark.before.distance(template.nodes[node]) / linkLength, -2);
        sum = sum.plus(weight, landmark.after.minus(pose.apply(landmark.before)));
        total += weight;
      }
      places[node] = places[node].plus(1 / total, sum);
    }
    return places;
  }

  private double window(int node, List<Landmark> landmarks) {
    double nearest =
        landmarks.stream()
            .mapToDouble(l -> l.before.distance(template.nodes[node]))
            .min()
            .orElse(0);
    return Math.min(Matcher.WIDE, AT_LANDMARK + WINDOW_GROWTH * nearest / linkLength);
  }

  private double meanMove(Vec2[] places) {
    return IntStream.range(0, places.length)
        .mapToDouble(node -> places[node].distance(previous[node]))
        .average()
        .orElse(0);
  }

  private static Progress step(Progress progress, int index, int count) {
    return progress.part(index / (double) count, (index + 1.0) / count);
  }
}
