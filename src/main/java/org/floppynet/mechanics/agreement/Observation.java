package org.floppynet.mechanics.agreement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;

/**
 * How much each link stretched, as Chen, Giardina, Choi and Mahadevan judge a prediction by it: the
 * size of its change of length, as a share of the network's diameter.
 *
 * <p>Links without a number are left out. So are links between two fixed nodes, which the grip
 * stretches and not the network. Each method takes O(n log n) time for n links.
 */
public final class Observation {
  private final double[] stretching;
  private final double diameter;

  /** The links that are compared, the least stretched first. */
  private final int[] order;

  private Observation(Network network, IntToDoubleFunction extension) {
    diameter = diameter(network);
    stretching = new double[network.linkCount()];
    Arrays.setAll(
        stretching,
        link ->
            network.isFixed(network.source(link)) && network.isFixed(network.target(link))
                ? Double.NaN
                : Math.abs(extension.applyAsDouble(link)) / diameter);
    order =
        sorted(
            IntStream.range(0, stretching.length).filter(l -> Double.isFinite(stretching[l])),
            link -> stretching[link]);
    if (order.length == 0) {
      throw new InputException(
          "No link with a free end has a known stretching, so there is nothing to compare. Measure"
              + " or simulate the stretching first, and check that not every node is fixed.");
    }
  }

  /**
   * Takes each link's change of length in the network's unit, or NaN where it is not known.
   *
   * @throws InputException if no link can be compared
   */
  public static Observation of(Network network, IntToDoubleFunction extension) {
    return new Observation(network, extension);
  }

  /** The greatest distance between two nodes. */
  public double diameter() {
    return diameter;
  }

  /** The threshold that splits the links into two equal classes. */
  public double median() {
    return Numbers.median(stretching);
  }

  /** How the prediction for one link fared; empty if the link is not compared. */
  public Optional<Outcome> outcome(int link, boolean loaded, double threshold) {
    return Double.isFinite(stretching[link])
        ? Optional.of(Outcome.of(loaded, stretching[link] > threshold))
        : Optional.empty();
  }

  /** The agreement with a prediction of which links are loaded, at one threshold. */
  public Agreement at(IntPredicate loaded, double threshold) {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    for (int link : order) {
      counts.merge(Outcome.of(loaded.test(link), stretching[link] > threshold), 1, Integer::sum);
    }
    return new Agreement(threshold, counts);
  }

  /**
   * The agreement at every threshold that leaves a link in each class, in rising order. If all
   * links stretched alike, it has the one agreement at that value.
   */
  public List<Agreement> sweep(IntPredicate loaded) {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    for (int link : order) {
      counts.merge(Outcome.of(loaded.test(link), true), 1, Integer::sum);
    }
    List<Agreement> sweep = new ArrayList<>();
    for (int k = 0; k + 1 < order.length; k++) {
      counts.merge(Outcome.of(loaded.test(order[k]), true), -1, Integer::sum);
      counts.merge(Outcome.of(loaded.test(order[k]), false), 1, Integer::sum);
      if (stretching[order[k]] < stretching[order[k + 1]]) {
        sweep.add(new Agreement(stretching[order[k]], counts));
      }
    }
    if (sweep.isEmpty()) {
      sweep.add(at(loaded, median()));
    }
    return sweep;
  }

  /** The agreement with the highest matching ratio, which is the figure that the paper gives. */
  public Agreement best(IntPredicate loaded) {
    return best(loaded, 0);
  }

  /** The same among the thresholds from a least one up, such as the measurement's noise. */
  public Agreement best(IntPredicate loaded, double leastThreshold) {
    return sweep(loaded).stream()
        .filter(agreement -> agreement.threshold() >= leastThreshold)
        .max(
            Comparator.comparingDouble(Agreement::matchingRatio)
                .thenComparingDouble(Agreement::matthews))
        .orElseGet(() -> at(loaded, leastThreshold));
  }

  /**
   * The area under the ROC curve: the chance that a more stretched link has a higher score than a
   * less stretched one, with ties counting half. Links whose score is NaN are left out; the area is
   * NaN if a class is empty.
   */
  public double rocArea(IntToDoubleFunction score, double threshold) {
    int[] ranked =
        sorted(Arrays.stream(order).filter(l -> !Double.isNaN(score.applyAsDouble(l))), score);
    double wins = 0;
    double less = 0;
    int next = 0;
    while (next < ranked.length) {
      double tie = score.applyAsDouble(ranked[next]);
      int tiedMore = 0;
      int tiedLess = 0;
      for (; next < ranked.length && score.applyAsDouble(ranked[next]) == tie; next++) {
        tiedMore += stretching[ranked[next]] > threshold ? 1 : 0;
        tiedLess += stretching[ranked[next]] > threshold ? 0 : 1;
      }
      wins += tiedMore * (less + tiedLess / 2.0);
      less += tiedLess;
    }
    return wins / (less * (ranked.length - less));
  }

  private static int[] sorted(IntStream items, IntToDoubleFunction key) {
    return items
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(i -> i)
        .toArray();
  }

  /** Tries the outermost nodes first, and stops where no pair can be any further apart. */
  private static double diameter(Network network) {
    double[] radii = new double[network.nodeCount()];
    for (int axis = 0; axis < network.dimension(); axis++) {
      double centre = (network.min(axis) + network.max(axis)) / 2;
      for (int node = 0; node < radii.length; node++) {
        radii[node] = Math.hypot(radii[node], network.coordinate(node, axis) - centre);
      }
    }
    int[] nodes = sorted(IntStream.range(0, radii.length), node -> -radii[node]);
    double longest = 0;
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; j < i && radii[nodes[i]] + radii[nodes[j]] > longest; j++) {
        longest = Math.max(longest, network.distance(nodes[i], nodes[j]));
      }
    }
    return longest;
  }
}
