package org.floppynet.mechanics.rigidify;

import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;

/** The simulation by which networks are judged. */
final class Trial {
  final Load load;
  private final Springs springs;

  Trial(Springs springs, Load load) {
    this.springs = springs;
    this.load = load;
  }

  /** The modulus of the given network, whose faults are the user's to hear of. */
  double startingModulus(Network network, Progress progress) {
    double modulus =
        network.linkCount() == 0 ? 0 : springs.solve(network, load, progress).modulus();
    if (Double.isNaN(modulus)) {
      throw new InputException("The network is flat, so it has no modulus. Use one with an area.");
    }
    return modulus;
  }

  /** The modulus, or NaN if the springs do not come to rest. */
  double modulus(Network network, Progress progress) {
    return solve(network, progress).map(Equilibrium::modulus).orElse(Double.NaN);
  }

  Optional<Equilibrium> solve(Network network, Progress progress) {
    try {
      return Optional.of(springs.solve(network, load, progress));
    } catch (InputException unconverged) {
      // One state of hundreds must not cost the user the whole sequence.
      return Optional.empty();
    }
  }
}
