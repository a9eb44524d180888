package org.floppynet.mechanics.rigidify;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/** The simulations of one run. */
final class RunSimulations {
  /**
   * Above this many nodes, each simulation goes on from the last state. From rest it would be slow,
   * and the spread between local minima would hide what one link adds.
   */
  private static final int MOST_NODES_FROM_REST = 2000;

  /** Their relative residual, which leaves the modulus right to about four digits. */
  private static final double CLOSE = 1e-5;

  /** The relative residual of a sketch. */
  private static final double ROUGH = 0.01;

  private final Springs springs;
  private final Load load;
  private @Nullable Equilibrium last;
  private @Nullable Equilibrium lastSketch;

  /** The attempts since the last advance, of which it may take one over. */
  private final Map<Integer, Equilibrium> tried = new HashMap<>();

  RunSimulations(Springs springs, Load load, Network network) {
    this.springs = isLarge(network) ? springs.withTolerance(CLOSE) : springs;
    this.load = load;
  }

  static boolean isLarge(Network network) {
    return network.nodeCount() > MOST_NODES_FROM_REST;
  }

  /**
   * The modulus of the first network, whose faults are the user's to hear of. The runs on one
   * network share its equilibrium.
   */
  double start(Network network, AtomicReference<Equilibrium> shared, Progress progress) {
    if (network.linkCount() == 0) {
      return 0;
    }
    synchronized (shared) {
      if (shared.get() == null) {
        shared.set(springs.solve(network, load, progress));
      }
    }
    double modulus = remember(Objects.requireNonNull(shared.get())).modulus();
    if (Double.isNaN(modulus)) {
      throw new InputException(
          "The network is flat, so it has no modulus. "
              + (network.dimension() == 3
                  ? "If it is meant to be 2D, remove its column z."
                  : "Use one with an area."));
    }
    return modulus;
  }

  /**
   * The modulus of the next network, which a candidate has been added to, or NaN if it does not
   * come to rest.
   */
  double advance(Network network, int candidate, Progress progress) {
    Optional<Equilibrium> state =
        tried.containsKey(candidate)
            ? Optional.of(tried.get(candidate))
            : attempt(network, candidate, progress);
    tried.clear();
    return state.map(this::remember).map(Equilibrium::modulus).orElse(Double.NaN);
  }

  /** An equilibrium if one is reached: one state of hundreds must not cost the whole sequence. */
  Optional<Equilibrium> attempt(Network network, int candidate, Progress progress) {
    try {
      Equilibrium state = solve(springs, last, network, progress);

      tried.put(candidate, state);
      return Optional.of(state);
    } catch (InputException unconverged) {
      return Optional.empty();
    }
  }

  /** A rough equilibrium, good for ranking links and never reported. */
  Equilibrium sketch(Network network, Progress progress) {
    lastSketch = solve(springs.withTolerance(ROUGH), lastSketch, network, progress);

    return lastSketch;
  }

  private Equilibrium solve(
      Springs model, @Nullable Equilibrium earlier, Network network, Progress progress) {
    return earlier == null || !isLarge(network)
        ? model.solve(network, load, progress)
        : model.solveFrom(earlier, network, progress);
  }

  private Equilibrium remember(Equilibrium state) {
    last = state;
    return state;
  }
}
