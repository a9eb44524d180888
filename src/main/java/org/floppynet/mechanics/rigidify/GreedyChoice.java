package org.floppynet.mechanics.rigidify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Stiffening;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the link that gives the highest modulus.
 *
 * <p>In a floppy network no single link may raise it at all. So the candidates are ranked in a
 * network that has them all as faint springs, where a link is worth the energy that it would gain
 * at full stiffness; that draws links to the load path nearest to closing. The best of them are
 * then simulated one by one, and the ranking decides only where the modulus does not. In a large
 * network, where one link changes little, the ranking alone decides.
 */
final class GreedyChoice {
  /** The stiffness of the faint springs, beside that of a new link. */
  private static final double FAINT = 0.01;

  /** The nodes of all simulations for one choice; it bounds the time on large networks. */
  private static final int NODE_BUDGET = 3000;

  private static final int FEWEST_SIMULATED = 2;

  /** Moduli within this factor are equal. */
  private static final double TIE = 1 + 1e-6;

  /** One more link is taken to leave this share of another's compliance at least. */
  private static final double KEPT_COMPLIANCE = 0.7;

  /** In a large network, one simulation with the faint springs serves for so many choices. */
  private static final int CHOICES_PER_SKETCH = 16;

  private final GrowingNetwork growth;
  private final RunSimulations simulations;

  /** For each candidate of a large network, its gain over its bound when that was last found. */
  private final Map<Integer, Double> yields = new HashMap<>();

  private @Nullable Stiffening estimates;

  /** The candidates of the last sketch, and the number of its link that is the first of them. */
  private int[] sketched = {};

  private int firstSketched;

  GreedyChoice(GrowingNetwork growth, RunSimulations simulations) {
    this.growth = growth;
    this.simulations = simulations;
  }

  /** The next candidate for a network whose modulus is given. */
  int next(double modulus, Progress heartbeat) {
    if (RunSimulations.isLarge(growth.network())) {
      if (estimates == null || growth.network().linkCount() >= firstSketched + CHOICES_PER_SKETCH) {
        estimates = sketch(heartbeat);
      }
      int chosen = shortlist(estimates, 1, heartbeat)[0];
      estimates.stiffen(linkOf(chosen), growth.stiffness);
      return chosen;
    }
    int length = Math.max(FEWEST_SIMULATED, NODE_BUDGET / growth.network().nodeCount());
    int[] shortlist = shortlist(sketch(heartbeat), length, heartbeat);
    int best = shortlist[0];
    double highest = Double.isNaN(modulus) ? 0 : modulus;
    for (int candidate : shortlist) {
      double reached =
          simulations
              .attempt(growth.with(candidate), candidate, heartbeat)
              .map(Equilibrium::modulus)
              .orElse(0.0);
      if (reached > TIE * highest) {
        highest = reached;
        best = candidate;
      }
    }
    return best;
  }

  private Stiffening sketch(Progress heartbeat) {
    sketched = growth.candidates();
    firstSketched = growth.network().linkCount();
    return simulations.sketch(growth.withAll(FAINT), heartbeat).stiffening(heartbeat);
  }

  private int linkOf(int candidate) {
    return firstSketched + Arrays.binarySearch(sketched, candidate);
  }

  /** The most promising candidates, best first. */
  private int[] shortlist(Stiffening estimates, int length, Progress heartbeat) {
    int[] links = Arrays.stream(growth.candidates()).map(this::linkOf).toArray();
    int count = growth.candidates().length;
    double[] bounds =
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    estimates.bound(links[i], growth.stiffness)
                        * Math.min(
                            1, yields.getOrDefault(growth.candidates()[i], 1.0) / KEPT_COMPLIANCE))
            .toArray();
    double[] gains = new double[count];
    List<Integer> best = new ArrayList<>();
    for (int i : descending(worthwhile(growth), bounds)) {
      if (best.size() == length && bounds[i] <= gains[best.get(length - 1)]) {
        break;
      }
      heartbeat.report(0);
      gains[i] = estimates.gain(links[i], growth.stiffness);
      if (RunSimulations.isLarge(growth.network()) && gains[i] > 0) {
        yields.put(growth.candidates()[i], gains[i] / estimates.bound(links[i], growth.stiffness));
      }
      best.add(i);
      best.sort(Comparator.comparingDouble(j -> -gains[j]));
      best.subList(Math.min(length, best.size()), best.size()).clear();
    }
    return best.stream().mapToInt(i -> growth.candidates()[i]).toArray();
  }

  /**
   * The places of the candidates with a free end, or of all if there is none. A link between two
   * fixed nodes only doubles the rim or clamp, though its own energy can raise the modulus most.
   */
  private static int[] worthwhile(GrowingNetwork growth) {
    int[] candidates = growth.candidates();
    int[] places =
        IntStream.range(0, candidates.length)
            .filter(i -> growth.hasFreeEnd(candidates[i]))
            .toArray();
    return places.length > 0 ? places : IntStream.range(0, candidates.length).toArray();
  }

  private static int[] descending(int[] places, double[] values) {
    return IntStream.of(places)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
