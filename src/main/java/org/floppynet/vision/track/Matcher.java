package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * Lays the network on the struts of a later picture. Each node may take any ridge point in a window
 * around its expected place. It should look as it did, and each link should lie on a strut, at
 * about its expected length and direction. All nodes are chosen together, and nothing asks for
 * neighbours to move alike, so cells may turn and corners may pull straight.
 */
final class Matcher {
  /**
   * The radius of a window, in link lengths, for a node that may have strayed and one that has not.
   */
  static final double WIDE = 1.8;

  static final double NARROW = 0.7;
  private static final double SETTLED = 0.25;

  private static final int MOST_PLACES = 110;
  private static final int MOST_ROUNDS = 8;

  /** The cost of a node that is not seen; one that looks worse than this costs no more. */
  private static final double UNSEEN = 1.2;

  /** The cost of straying by one link length from the window's centre. It only breaks ties. */
  private static final double STRAYING = 0.02;

  /** The cost of a link of which nothing is there, before the cap of a missing one. */
  private static final double ABSENCE = 3;

  /** The cost of a link that turned by a right angle more than expected. */
  private static final double TURNING = 0.5;

  /**
   * The unexpected strains at which a link counts as missing. Struts buckle before they shorten.
   */
  private static final double LONGEST = 0.5;

  private static final double SHORTEST = 0.35;

  /** The cost of a place on a strut that another, surely matched, part of the network has taken. */
  private static final double TAKEN = 0.5;

  private final Template template;
  private final Network network;
  private final View view;
  private final PointGrid ridges;
  private final double linkLength;

  /** The nodes in the picture before this one. */
  private final Vec2[] previous;

  Matcher(Template template, Vec2[] previous, View view) {
    this.template = template;
    this.previous = previous;
    this.view = view;
    network = template.network;
    ridges = view.ridges();
    linkLength = template.look.length;
  }

  /** The best match with every node within its radius, in link lengths, of its expected place. */
  Match near(Vec2[] expected, IntToDoubleFunction radius, Progress progress) {
    double[] radii = new double[expected.length];
    Arrays.setAll(radii, radius);
    return match(expected, expected, radii, new boolean[ridges.size()], progress);
  }

  /** Whether most links would lie on struts, with the nodes just where they are. */
  boolean liesOnStruts(Vec2[] places) {
    return IntStream.range(0, network.linkCount())
            .filter(l -> view.isStrut(places[network.source(l)], places[network.target(l)]))
            .count()
        > network.linkCount() / 2;
  }

  /** Spreads a match from its sure nodes into the parts that lay outside their windows. */
  Match grow(Match start, Vec2[] expected, Progress progress) {
    Match best = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Match last = best;
      MovingLeastSquares moves =
          new MovingLeastSquares(expected, last.places, last::isSure, linkLength);
      Vec2[] centres = new Vec2[expected.length];
      double[] radii = new double[expected.length];
      for (int node = 0; node < centres.length; node++) {
        Vec2 guess = last.isSure(node) ? last.places[node] : moves.at(expected[node]);
        boolean plausible =
            last.isLinked(node) && guess.distance(last.places[node]) < NARROW * linkLength / 2;
        centres[node] = plausible ? last.places[node] : guess;
        radii[node] = last.isSure(node) ? SETTLED : plausible ? NARROW : WIDE;
      }
      Progress part = progress.part(round / (double) MOST_ROUNDS, (round + 1.0) / MOST_ROUNDS);
      Match next = match(expected, centres, radii, taken(last), part);
      best = next.cost() < last.cost() ? next : last;
      if (next.cost() > last.cost() - Labelling.MISSING) {
        break;
      }
    }
    return best;
  }

  /**
   * Parts links that have fallen onto one strut. Nothing in the labelling keeps two neighbours of a
   * node from taking the same place, and along a rim the places look alike.
   */
  Match apart(Match match, Progress progress) {
    List<int[]> twins = twins(match.places);
    if (twins.isEmpty()) {
      return match;
    }
    boolean[] doubled = new boolean[previous.length];
    twins.forEach(pair -> doubled[pair[0]] = doubled[pair[1]] = true);
    Affine2.Fit fit = new Affine2.Fit();
    IntStream.range(0, doubled.length)
        .forEach(node -> fit.add(previous[node], match.places[node], 1));
    Vec2[] expected = fit.solve(linkLength / 3).apply(previous);
    MovingLeastSquares moves =
        new MovingLeastSquares(expected, match.places, n -> !doubled[n], linkLength);
    Vec2[] centres = match.places.clone();
    double[] radii = new double[centres.length];
    boolean[] taken = new boolean[ridges.size()];
    for (int[] pair : twins) {
      Vec2 shared = match.places[pair[0]];
      Vec2 first = moves.at(expected[pair[0]]);
      Vec2 second = moves.at(expected[pair[1]]);
      boolean firstStrayed = first.distance(shared) > second.distance(shared);
      centres[pair[firstStrayed ? 0 : 1]] = firstStrayed ? first : second;
      radii[pair[firstStrayed ? 0 : 1]] = WIDE;
      for (int point : ridges.near(shared, 2 * touching())) {
        taken[point] = true;
      }
    }
    Match parted = match(expected, centres, radii, taken, progress);
    // Struts that really touch have no other place that is about as good.
    boolean better =
        twins(parted.places).size() < twins.size() && parted.cost() < match.cost() + TAKEN;
    return better ? parted : match;
  }

  /** Pairs of a node's neighbours that were well apart, and are now closer than solids can be. */
  private List<int[]> twins(Vec2[] places) {
    List<int[]> twins = new ArrayList<>();
    for (int node = 0; node < places.length; node++) {
      for (int k = 0; k < network.degree(node); k++) {
        for (int j = 0; j < k; j++) {
          int a = network.neighbour(node, k);
          int b = network.neighbour(node, j);
          if (places[a].distance(places[b]) < touching()
              && previous[a].distance(previous[b]) > 3 * touching()) {
            twins.add(new int[] {a, b});
          }
        }
      }
    }
    return twins;
  }

  private double touching() {
    return Math.max(0.75 * template.look.width, 1.5 * view.coarse.step);
  }

  /** Which ridge points lie on a link between two sure nodes. */
  private boolean[] taken(Match match) {
    boolean[] taken = new boolean[ridges.size()];
    double reach = Math.max(template.look.width / 2, view.coarse.step);
    for (int link = 0; link < network.linkCount(); link++) {
      if (match.isSure(network.source(link)) && match.isSure(network.target(link))) {
        Vec2 from = match.places[network.source(link)];
        Vec2 to = match.places[network.target(link)];
        for (int point : ridges.near(from.plus(to).times(0.5), from.distance(to) / 2 + reach)) {
          taken[point] |= ridges.get(point).distanceToSegment(from, to) < reach;
        }
      }
    }
    return taken;
  }

  private Match match(
      Vec2[] expected, Vec2[] centres, double[] radii, boolean[] taken, Progress progress) {
    List<Place[]> places =
        Parallel.map(
            network.nodeCount(),
            progress.part(0, 0.5),
            node ->
                places(node, template.turnAt(node, expected), centres[node], radii[node], taken));
    List<Labelling.Pairs> pairs =
        Parallel.map(
            network.linkCount(), progress.part(0.5, 0.8), link -> pairs(link, expected, places));
    List<float[]> costs = new ArrayList<>();
    for (Place[] choices : places) {
      float[] cost = new float[choices.length];
      for (int k = 0; k < cost.length; k++) {
        cost[k] = (float) choices[k].cost;
      }
      costs.add(cost);
    }
    int[] labels = Labelling.solve(network, costs, pairs, progress.part(0.8, 1));
    Place[] chosen = new Place[labels.length];
    Arrays.setAll(chosen, node -> places.get(node)[labels[node]]);
    return new Match(
        network,
        Arrays.stream(chosen).map(place -> place.point).toArray(Vec2[]::new),
        Arrays.stream(chosen).mapToDouble(place -> place.unlikeness).toArray(),
        IntStream.range(0, network.linkCount())
            .mapToDouble(
                l -> pairs.get(l).cost(labels[network.source(l)], labels[network.target(l)]))
            .toArray());
  }

  /**
   * The likeliest places for a node. The window's centre is one, for a node that is on no ridge.
   */
  private Place[] places(int node, Vec2 turn, Vec2 centre, double radius, boolean[] taken) {
    List<Place> places = new ArrayList<>();
    double unlikeness = unlikeness(node, centre, turn);
    places.add(new Place(centre, unlikeness, unlikeness));
    for (int index : ridges.near(centre, radius * linkLength)) {
      Vec2 point = ridges.get(index);
      double strayed = point.distance(centre) / linkLength;
      double penalty =
          STRAYING * strayed * strayed + (taken[index] && radius > SETTLED ? TAKEN : 0);
      unlikeness = unlikeness(node, point, turn);
      places.add(new Place(point, unlikeness, unlikeness + penalty));
    }
    places.sort(Comparator.comparingDouble(place -> place.cost));
    return places.subList(0, Math.min(places.size(), MOST_PLACES)).toArray(new Place[0]);
  }

  private double unlikeness(int node, Vec2 point, Vec2 turn) {
    return view.coarse.contains(point)
        ? Math.min(UNSEEN, template.unlikeness(node, view, point, turn))
        : UNSEEN;
  }

  private Labelling.Pairs pairs(int link, Vec2[] expected, List<Place[]> places) {
    Place[] sources = places.get(network.source(link));
    Place[] targets = places.get(network.target(link));
    Vec2 along = Places.along(network, link, expected);
    Vec2 direction = along.unit();
    // A link may keep its length, as in a mechanism, or follow the overall strain.
    double kept = Places.along(network, link, previous).length();
    double shortest = Math.min(kept, along.length());
    double longest = Math.max(kept, along.length());
    double scale = Math.max(kept, 0.7 * linkLength);
    double farthest = longest + LONGEST * scale;
    Labelling.Pairs pairs = new Labelling.Pairs();
    for (int a = 0; a < sources.length; a++) {
      for (int b = 0; b < targets.length; b++) {
        double dx = targets[b].point.x - sources[a].point.x;
        double dy = targets[b].point.y - sources[a].point.y;
        if (dx * dx + dy * dy > farthest * farthest) {
          continue;
        }
        double length = Math.sqrt(dx * dx + dy * dy);
        double misfit =
            length > longest
                ? (length - longest) / (LONGEST * scale)
                : length < shortest ? (shortest - length) / (SHORTEST * scale) : 0;
        double cosine = length > 0 ? (dx * direction.x + dy * direction.y) / length : 0;
        double cost = misfit * misfit + TURNING * (1 - cosine);
        if (cost < Labelling.MISSING) {
          double limit = (Labelling.MISSING - cost) / ABSENCE;
          double absence = template.absence(link, view, sources[a].point, targets[b].point, limit);
          if (absence < limit) {
            pairs.add(a, b, cost + ABSENCE * absence);
          }
        }
      }
    }
    return pairs;
  }

  /** A place that a node may take. */
  private static final class Place {
    final Vec2 point;
    final double unlikeness;
    final double cost;

    Place(Vec2 point, double unlikeness, double cost) {
      this.point = point;
      this.unlikeness = unlikeness;
      this.cost = cost;
    }
  }
}
