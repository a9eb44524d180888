package org.floppynet.vision.track.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.NodePlaces;
import org.floppynet.vision.track.view.PreparedPicture;

/**
 * Lays the network on the struts of a later picture. Each node may take any ridge point in a window
 * around its expected place. It should look as it did, and each link should lie on a strut, at
 * about its expected length and direction. All nodes are chosen together, and nothing asks for
 * neighbours to move alike, so cells may turn and corners may pull straight.
 */
@Internal
public final class NodeMatcher {
  /**
   * The radius of a window, in link lengths, for a node that may have strayed and one that has not.
   */
  public static final double WIDE = 1.8;

  public static final double NARROW = 0.7;
  private static final double SETTLED = 0.25;
  private static final double FROZEN = 0.01;

  /** With a smaller share of missing links, each fault is taken to be a small one. */
  private static final double LOCAL_FAULTS = 0.03;

  private static final int MOST_PLACES = 110;
  private static final int MOST_ROUNDS = 8;

  /** The cost of a node that is not seen; one that looks worse than this costs no more. */
  private static final double UNSEEN = 1.2;

  /** In a narrow window, a place that costs this much more than the best is not considered. */
  private static final double OUT_OF_THE_RUNNING = 0.6;

  /** Where a window holds too many places, a link length from its centre counts as this cost. */
  private static final double FAR = 0.6;

  /** The cost of straying by one link length from the window's centre. It only breaks ties. */
  private static final double STRAYING = 0.02;

  /** The cost of a place on a strut that another, surely matched, part of the network has taken. */
  private static final double TAKEN = 0.5;

  private final MatchTemplate template;
  private final Network network;
  private final PreparedPicture view;
  private final PointGrid ridges;
  private final LinkCosts linkCosts;
  private final double linkLength;

  /** The nodes in the picture before this one. */
  private final Vec2[] previous;

  public NodeMatcher(MatchTemplate template, Vec2[] previous, PreparedPicture view) {
    this.template = template;
    this.previous = previous;
    this.view = view;
    network = template.network;
    ridges = view.ridges();
    linkLength = template.look.length;
    linkCosts = new LinkCosts(template, previous, view, ridges);
  }

  /** The best match with every node within its radius, in link lengths, of its expected place. */
  public RoughMatch near(Vec2[] expected, IntToDoubleFunction radius, Progress progress) {
    double[] radii = new double[expected.length];
    Arrays.setAll(radii, radius);
    return match(expected, expected, radii, new boolean[ridges.size()], progress);
  }

  /** Whether most links would lie on struts, with the nodes just where they are. */
  public boolean liesOnStruts(Vec2[] places) {
    return IntStream.range(0, network.linkCount())
            .filter(
                l -> linkCosts.keepsShape(l, places[network.source(l)], places[network.target(l)]))
            .count()
        > network.linkCount() / 2;
  }

  /** Spreads a match from its sure nodes into the parts that lay outside their windows. */
  public RoughMatch grow(RoughMatch start, Vec2[] expected, Progress progress) {
    RoughMatch best = start;
    int idle = 0;
    for (int round = 0; round < MOST_ROUNDS && idle < 2 && !best.isWhole(); round++) {
      RoughMatch last = best;
      MovingLeastSquares moves =
          new MovingLeastSquares(expected, last.places, last::isSure, linkLength);
      boolean[] open = last.nearMissingLinks(last.missingShare() < LOCAL_FAULTS ? 3 : 6);
      Vec2[] centres = new Vec2[expected.length];
      double[] radii = new double[expected.length];
      for (int node = 0; node < centres.length; node++) {
        Vec2 guess = last.isSure(node) ? last.places[node] : moves.at(expected[node]);
        boolean plausible =
            last.isLinked(node) && guess.distance(last.places[node]) < NARROW * linkLength / 2;
        Vec2 far = round % 2 == 0 ? guess : byNeighbours(node, last, expected).orElse(guess);
        centres[node] = plausible || last.isSure(node) ? last.places[node] : far;
        radii[node] = last.isSure(node) ? SETTLED : plausible ? NARROW : WIDE;
        if (!open[node]) {
          centres[node] = last.places[node];
          radii[node] = FROZEN;
        }
      }
      Progress part = progress.part(round / (double) MOST_ROUNDS, (round + 1.0) / MOST_ROUNDS);
      RoughMatch next = match(expected, centres, radii, taken(last.places, last::isSure), part);
      best = next.cost() < last.cost() ? next : last;
      idle = next.cost() > last.cost() - LabelSolver.MISSING / 2 ? idle + 1 : 0;
    }
    return best;
  }

  /**
   * Where its well-linked neighbours would have a node, which in a floppy part says more than the
   * nodes around.
   */
  private Optional<Vec2> byNeighbours(int node, RoughMatch match, Vec2[] expected) {
    List<Vec2> wishes =
        IntStream.of(network.neighbours(node))
            .filter(other -> NodePlaces.linksAt(network, other).anyMatch(match::hasLink))
            .mapToObj(other -> match.places[other].plus(expected[node].minus(expected[other])))
            .collect(Collectors.toList());
    return wishes.stream().reduce(Vec2::plus).map(sum -> sum.times(1.0 / wishes.size()));
  }

  /** Matches anew the nodes that a fit has not settled, around those that it has. */
  public RoughMatch mend(Vec2[] places, IntPredicate isSettled, Progress progress) {
    Affine2.Fit whole = new Affine2.Fit();
    IntStream.range(0, places.length)
        .filter(isSettled)
        .forEach(node -> whole.add(previous[node], places[node], 1));
    double[] radii = new double[places.length];
    Arrays.setAll(radii, node -> isSettled.test(node) ? SETTLED / 2 : WIDE);
    return match(
        whole.solve(linkLength / 3).apply(previous),
        places,
        radii,
        taken(places, isSettled),
        progress);
  }

  /** Which ridge points lie on a link between two sure nodes. */
  private boolean[] taken(Vec2[] places, IntPredicate isSure) {
    boolean[] taken = new boolean[ridges.size()];
    double reach = Math.max(template.look.width / 2, view.coarse.step);
    for (int link = 0; link < network.linkCount(); link++) {
      if (isSure.test(network.source(link)) && isSure.test(network.target(link))) {
        Vec2 from = places[network.source(link)];
        Vec2 to = places[network.target(link)];
        for (int point : ridges.near(from.plus(to).times(0.5), from.distance(to) / 2 + reach)) {
          taken[point] |= ridges.get(point).distanceToSegment(from, to) < reach;
        }
      }
    }
    return taken;
  }

  private RoughMatch match(
      Vec2[] expected, Vec2[] centres, double[] radii, boolean[] taken, Progress progress) {
    List<CandidatePlace[]> places =
        Parallel.map(
            network.nodeCount(),
            progress.part(0, 0.5),
            node ->
                places(node, template.turnAt(node, expected), centres[node], radii[node], taken));
    List<LabelSolver.Pairs> pairs =
        Parallel.map(
            network.linkCount(),
            progress.part(0.5, 0.8),
            link ->
                linkCosts.pairs(
                    link,
                    expected,
                    places.get(network.source(link)),
                    places.get(network.target(link))));
    List<float[]> costs = new ArrayList<>();
    for (CandidatePlace[] choices : places) {
      float[] cost = new float[choices.length];
      for (int k = 0; k < cost.length; k++) {
        cost[k] = (float) choices[k].cost;
      }
      costs.add(cost);
    }
    int[] labels = LabelSolver.solve(network, costs, pairs, progress.part(0.8, 1));
    CandidatePlace[] chosen = new CandidatePlace[labels.length];
    Arrays.setAll(chosen, node -> places.get(node)[labels[node]]);
    return new RoughMatch(
        template,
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
  private CandidatePlace[] places(
      int node, Vec2 turn, Vec2 centre, double radius, boolean[] taken) {
    List<CandidatePlace> places = new ArrayList<>();
    double unlikeness = unlikeness(node, centre, turn);
    places.add(new CandidatePlace(centre, CandidatePlace.OFF_RIDGE, unlikeness, unlikeness));
    for (int index : ridges.near(centre, radius * linkLength)) {
      Vec2 point = ridges.get(index);
      double strayed = point.distance(centre) / linkLength;
      double penalty =
          STRAYING * strayed * strayed + (taken[index] && radius > SETTLED ? TAKEN : 0);
      unlikeness = unlikeness(node, point, turn);
      places.add(new CandidatePlace(point, index, unlikeness, unlikeness + penalty));
    }
    places.sort(Comparator.comparingDouble(place -> place.cost));
    double dearest =
        radius < WIDE ? places.get(0).cost + OUT_OF_THE_RUNNING : Double.POSITIVE_INFINITY;
    places.removeIf(place -> place.cost > dearest && place.ridge != CandidatePlace.OFF_RIDGE);
    // A corner that opened wide looks unlike itself, and would else be crowded out by far joints.
    places.sort(
        Comparator.comparingDouble(
            place -> place.cost + FAR * place.point.distance(centre) / linkLength));
    return places.subList(0, Math.min(places.size(), MOST_PLACES)).toArray(new CandidatePlace[0]);
  }

  private double unlikeness(int node, Vec2 point, Vec2 turn) {
    return view.coarse.contains(point)
        ? Math.min(UNSEEN, template.unlikeness(node, view, point, turn))
        : UNSEEN;
  }

  /** How a link runs in a match: along the ridges if it has lost its shape. */
  public Polyline course(RoughMatch match, int link) {
    return linkCosts.course(
        link, match.places[network.source(link)], match.places[network.target(link)]);
  }
}
