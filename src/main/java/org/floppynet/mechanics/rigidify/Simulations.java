package org.floppynet.mechanics.rigidify;

import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/** The simulations of one run. */
final class Simulations {
  /**
   * Above this many nodes, each simulation goes on from the last state. From rest it would be slow,
   * and the spread between local minima would hide what one link adds.
   */
  private static final int MOST_NODES_FROM_REST = 2000;

  /** The relative residual of a sketch. */
  private static final double ROUGH = 0.01;

  private final Springs springs;
  private final Load load;
  private @Nullable Equilibrium last;
  private @Nullable Equilibrium lastSketch;

  Simulations(Springs springs, Load load) {
    this.springs = springs;
    this.load = load;
  }

  /** The modulus of the first network, whose faults are the user's to hear of. */
  double start(Network network, Progress progress) {
    if (network.linkCount() == 0) {
      return 0;
    }
    double modulus = remember(springs.solve(network, load, progress)).modulus();
    if (Double.isNaN(modulus)) {
      throw new InputException(
          "The network is flat, so it has no modulus. "
              + (network.dimension() == 3
                  ? "If it is meant to be 2D, remove its column z."
                  : "Use one with an area."));
    }
    return modulus;
  }

  /** The modulus of the next network in the sequence, or NaN if it does not come to rest. */
  double advance(Network network, Progress progress) {
    return attempt(network, progress)
        .map(this::remember)
        .map(Equilibrium::modulus)
        .orElse(Double.NaN);
  }

  /** An equilibrium if one is reached: one state of hundreds must not cost the whole sequence. */
  Optional<Equilibrium> attempt(Network network, Progress progress) {
    try {
      return Optional.of(solve(springs, last, network, progress));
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
    return earlier == null || network.nodeCount() <= MOST_NODES_FROM_REST
        ? model.solve(network, load, progress)
        : model.solveFrom(earlier, network, progress);
  }

  private Equilibrium remember(Equilibrium state) {
    last = state;
    return state;
  }
}
