package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/**
 * Moves nodes as little as it takes to make exact modes of the motions whose stretching their
 * errors explain, as those of rotating squares. The unknowns are the coordinates, in links, and
 * then each motion.
 */
final class MechanismFit extends GeometryEquations {
  /** The softest motions that are looked at. */
  static final int MOST_MODES = 10;

  /** Beyond this, the search would take longer than finding the modes. */
  private static final int MOST_NODES = 10_000;

  /** Stretching below this share of what the errors cause is taken for none. */
  private static final double NO_STRETCH = 1e-2;

  private static final double LEAST_SHIFT = 1e-13;

  /** A motion gives way this many times as easily as a node's place. */
  private static final double PLIANCY = 3;

  private static final int ATTEMPTS = 3;
  private static final int ITERATIONS_PER_STEP = 3000;

  private final Network network;
  private final double length;

  /** The motions as they were found, orthonormal, and the size at which each turns a link by 1. */
  private final List<double[]> starts = new ArrayList<>();

  private final double[] sizes;

  private MechanismFit(Network network, List<NearMode> modes) {
    this.network = network;
    length = network.medianLength();
    modes.forEach(mode -> starts.add(mode.motion));
    sizes = starts.stream().mapToDouble(motion -> 1 / fastest(motion)).toArray();
  }

  private double fastest(double[] motion) {
    return IntStream.range(0, network.linkCount() * network.dimension())
        .mapToDouble(
            i ->
                Math.abs(
                    NodeVectors.across(
                        network, i / network.dimension(), motion, i % network.dimension())))
        .max()
        .orElse(1);
  }

  /**
   * The network with more than {@code beyond} such modes, if it has them.
   *
   * @param errors each node's standard error
   * @param exactModes the number of modes that it has as it is
   * @param leastCoincidences a motion that takes fewer to be a mode is left to chance
   */
  static Optional<Network> fit(
      Network network,
      double[] errors,
      int exactModes,
      int beyond,
      double leastCoincidences,
      Progress heartbeat) {
    if (network.nodeCount() > MOST_NODES || beyond >= MOST_MODES) {
      return Optional.empty();
    }
    double least = NO_STRETCH * Numbers.median(errors) / network.medianLength();
    SoftMotions soft =
        new SoftMotions(
            network, Math.max(LEAST_SHIFT, least * least / network.nodeCount()), heartbeat);
    int rank = (network.nodeCount() - network.fixedCount()) * network.dimension() - exactModes;
    List<NearMode> modes =
        soft.softest(Math.min(MOST_MODES, rank), heartbeat).stream()
            .map(motion -> new NearMode(network, soft, motion, errors))
            .filter(mode -> mode.excess <= 1 && mode.coincidences >= leastCoincidences)
            .sorted(Comparator.comparingDouble(mode -> mode.excess))
            .collect(Collectors.toList());
    for (int count = modes.size(); count > Math.max(beyond, modes.size() - ATTEMPTS); count--) {
      Optional<Network> fitted =
          new MechanismFit(network, modes.subList(0, count)).moved(errors, heartbeat);
      if (fitted.isPresent()) {
        return fitted;
      }
    }
    return Optional.empty();
  }

  private Optional<Network> moved(double[] errors, Progress heartbeat) {
    double[] places = NodeVectors.centred(network, length);
    double[] x = Arrays.copyOf(places, places.length * (1 + starts.size()));
    for (int k = 0; k < starts.size(); k++) {
      System.arraycopy(
          Vectors.times(sizes[k] / PLIANCY, starts.get(k)),
          0,
          x,
          (k + 1) * places.length,
          places.length);
    }
    if (!solveExactly(x, ITERATIONS_PER_STEP, heartbeat)) {
      return Optional.empty();
    }
    boolean near =
        IntStream.range(0, places.length)
            .allMatch(
                i ->
                    length * Math.abs(x[i] - places[i])
                        <= NearMode.FURTHEST * errors[i / network.dimension()]);
    return near ? Optional.of(NodeVectors.movedTo(network, x, length)) : Optional.empty();
  }

  @Override
  protected void linearise(double[] x) {
    int size = network.nodeCount() * network.dimension();
    for (int k = 0; k < starts.size(); k++) {
      int at = (k + 1) * size;
      for (int link = 0; link < network.linkCount(); link++) {
        keepsLength(x, link, at);
      }
      // Each motion must stay what it was, or all could shrink to nothing or become one.
      for (int other = 0; other < starts.size(); other++) {
        double[] start = starts.get(other);
        double overlap = 0;
        for (int i = 0; i < size; i++) {
          term(at + i, start[i]);
          overlap += start[i] * x[at + i];
        }
        endEquation(overlap - (other == k ? sizes[k] / PLIANCY : 0));
      }
    }
  }

  private void keepsLength(double[] x, int link, int motion) {
    int dimension = network.dimension();
    double change = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double span = NodeVectors.across(network, link, x, axis);
      int source = network.source(link) * dimension + axis;
      int target = network.target(link) * dimension + axis;
      double parting = PLIANCY * (x[motion + source] - x[motion + target]);
      term(source, parting);
      term(target, -parting);
      term(motion + source, network.isFixed(network.source(link)) ? 0 : PLIANCY * span);
      term(motion + target, network.isFixed(network.target(link)) ? 0 : -PLIANCY * span);
      change += span * parting;
    }
    endEquation(change);
  }
}
