package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * Moves the nodes from their rough places to within a fraction of a pixel. Each strut is registered
 * with the first picture, from blurred to sharp, and the nodes go where their struts agree best.
 *
 * <p>A corner that pulled straight leaves no trace of where it was. Its two links then bear the
 * same force, so they are given the same strain.
 */
final class Registration {
  private static final int MOST_STEPS = 8;

  /** A strut is read again once an end has moved by this many pixels. */
  private static final double STALE = 0.1;

  /** In link lengths: the longest move in one step, and the error of a rough place. */
  private static final double LONGEST_MOVE = 0.1;

  private static final double ROUGH = 0.3;

  /** How much the strains of two links in line may differ, and how much more at a right angle. */
  private static final double STRAIGHT_SPREAD = 0.004;

  private static final double CORNER_SPREAD = 0.1;

  /** A strut with this many times the usual misfit counts half. */
  private static final double DISSENT = 12;

  /** The median misfit if the struts' errors are as stated; the nodes absorb the rest. */
  private static final double USUAL_MISFIT = 0.7;

  /** The places of the nodes, then those of the tips of the {@link Stubs}. */
  final Vec2[] places;

  private final Template template;
  private final Network network;
  private final View view;
  private final Bend[] bends;
  private List<StrutFit> fits;
  private Layout layout;
  private IntPredicate kept;

  Registration(Template template, View view, Vec2[] rough, Progress progress) {
    this.template = template;
    this.view = view;
    network = template.stubs.scaffold;
    places = template.stubs.place(rough, view);
    bends = new Bend[network.linkCount()];
    Arrays.fill(bends, Bend.NONE);
    layout = new Layout(network, places.clone(), template.look.length);
    Layout start = layout;
    kept = link -> start.along(link).length() > 0;
    fits = Collections.emptyList();
    int levels = view.levels.size();
    for (int level = 0; level < levels; level++) {
      Progress part = progress.part(level / (double) levels, (level + 1.0) / levels);
      refit(level, true, part.part(0, 0.3));
      settle(level, part.part(0.3, 1));
    }
  }

  /** Settles the nodes again, with no say for the links that fail the test. */
  void keepOnly(IntPredicate isKept, Progress progress) {
    kept = kept.and(isKept);
    settle(view.levels.size() - 1, progress);
  }

  private void settle(int level, Progress progress) {
    int step = 0;
    do {
      move();
      step++;
    } while (step < MOST_STEPS
        && refit(
            level, false, progress.part((step - 1.0) / MOST_STEPS, step / (double) MOST_STEPS)));
  }

  /** Reads the struts whose ends have moved, and tells whether there were any. */
  private boolean refit(int level, boolean all, Progress progress) {
    Raster picture = view.levels.get(level);
    List<StrutFit> old = fits;
    double suppleness =
        old.isEmpty()
            ? 0
            : Numbers.quantile(old.stream().mapToDouble(StrutFit::evidentBow).toArray(), 0.7);
    fits =
        Parallel.map(
            bends.length,
            progress,
            link -> {
              if (!all && old.get(link).staleness(places) < STALE * picture.step) {
                return old.get(link);
              }
              double[] hinging = {
                hinging(link, network.source(link)), hinging(link, network.target(link))
              };
              return new StrutFit(
                  template.strip(level, link), layout, bends[link], picture, hinging, suppleness);
            });
    return !fits.equals(old);
  }

  /** The greatest change of the angle between a link and another one at a node. */
  private double hinging(int link, int node) {
    double most = 0;
    for (int k = 0; k < network.degree(node); k++) {
      double turn = turn(link) - turn(network.linkAt(node, k));
      most = Math.max(most, Math.abs(Math.IEEEremainder(turn, 2 * Math.PI)));
    }
    return most;
  }

  private double turn(int link) {
    return Places.along(network, link, template.stubs.nodes).turnTo(layout.along(link));
  }

  private void move() {
    Vec2[] moves = adjustment().solve();
    double longest = LONGEST_MOVE * template.look.length;
    Arrays.setAll(
        places,
        node -> places[node].plus(Math.min(1, longest / moves[node].length()), moves[node]));
    Arrays.setAll(bends, link -> fits.get(link).bendAt(places));
    layout = new Layout(network, places.clone(), template.look.length);
  }

  private double[] misfits() {
    return fits.stream().mapToDouble(fit -> fit.misfit(places)).toArray();
  }

  /** The standard error of each link's strain. */
  double[] uncertainties(Progress progress) {
    Adjustment adjustment = adjustment();
    // Struts that disagree about their nodes are less sure than their pixels say.
    double inflation = Math.max(1, Numbers.median(misfits()) / USUAL_MISFIT);
    return Parallel.map(
            template.network.linkCount(),
            progress,
            link -> {
              int source = network.source(link);
              int target = network.target(link);
              double variance =
                  inflation * adjustment.variance(source, target, layout.along(link).unit());
              return Math.sqrt(variance + hingeVariance(link, source) + hingeVariance(link, target))
                  / network.length(link);
            })
        .stream()
        .mapToDouble(error -> error)
        .toArray();
  }

  /** A node that was placed beside its true hinge seems to slide as the hinge turns. */
  private double hingeVariance(int link, int node) {
    double precision =
        template
            .network
            .nodeData()
            .find(Network.PRECISION)
            .map(c -> c.number(node))
            .filter(Double::isFinite)
            .orElse(template.look.fineStep / 4);
    return Math.pow(precision * Math.min(1, hinging(link, node)), 2);
  }

  /** The equations for the next move. */
  private Adjustment adjustment() {
    Adjustment adjustment = new Adjustment(places.length);
    double[] misfits = misfits();
    double usual = Math.max(1, Numbers.median(misfits));
    for (int link = 0; link < misfits.length; link++) {
      if (kept.test(link)) {
        fits.get(link).addTo(adjustment, places, 1 / (1 + misfits[link] / (DISSENT * usual)));
      }
    }
    double hold = 1 / (ROUGH * template.look.length);
    for (int node = 0; node < places.length; node++) {
      for (Vec2 axis : new Vec2[] {Vec2.X, Vec2.Y}) {
        adjustment.add(new Adjustment.Equation(new int[] {node}, new Vec2[] {axis.times(hold)}, 0));
      }
      if (isCorner(node)) {
        adjustment.add(equalStrain(node));
      }
    }
    return adjustment;
  }

  /** Whether two links meet at a node, with no stub. A node's stubs come after its links. */
  private boolean isCorner(int node) {
    return !template.stubs.isTip(node)
        && template.network.degree(node) == 2
        && IntStream.range(0, network.degree(node))
            .allMatch(k -> kept.test(network.linkAt(node, k)) == (k < 2))
        && network.neighbour(node, 0) != network.neighbour(node, 1)
        && network.length(network.linkAt(node, 0)) * network.length(network.linkAt(node, 1)) > 0;
  }

  private Adjustment.Equation equalStrain(int corner) {
    int[] nodes = {network.neighbour(corner, 0), corner, network.neighbour(corner, 1)};
    Vec2 first = strainSlope(corner, 0).times(1 / spread(corner));
    Vec2 second = strainSlope(corner, 1).times(1 / spread(corner));
    return new Adjustment.Equation(
        nodes,
        new Vec2[] {first, second.minus(first), second.times(-1)},
        second.dot(arm(corner, 1)) - first.dot(arm(corner, 0)));
  }

  private Vec2 arm(int node, int k) {
    return places[network.neighbour(node, k)].minus(places[node]);
  }

  /** How the strain of a node's k-th link grows as its far end moves. */
  private Vec2 strainSlope(int node, int k) {
    return arm(node, k).unit().times(1 / network.length(network.linkAt(node, k)));
  }

  private double spread(int corner) {
    return STRAIGHT_SPREAD + CORNER_SPREAD * (1 + arm(corner, 0).unit().dot(arm(corner, 1).unit()));
  }

  /** Whether a node's place along its links owes more to their equal strain than to the picture. */
  boolean isInferred(int node) {
    if (!isCorner(node)) {
      return false;
    }
    Vec2 slope = strainSlope(node, 0).minus(strainSlope(node, 1)).times(1 / spread(node));
    double seen =
        IntStream.range(0, 2)
            .mapToDouble(k -> fits.get(network.linkAt(node, k)).hold(node, slope.unit()))
            .sum();
    return seen < slope.dot(slope);
  }

  StrutFit fit(int link) {
    return fits.get(link);
  }

  /** The sharpest picture along a link at its final place. */
  Reading reading(int link) {
    int level = view.levels.size() - 1;
    return new Reading(template.strip(level, link), layout, bends[link], view.levels.get(level));
  }
}
