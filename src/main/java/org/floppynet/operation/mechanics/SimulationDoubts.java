package org.floppynet.operation.mechanics;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.mechanics.rigidify.Rigidification;
import org.floppynet.network.Network;

/** Says where a result is right for the model and yet may mislead. */
final class SimulationDoubts {
  /** A link's ends may shift by this share of its length before first order is far off. */
  private static final double SMALL_MOTION = 0.3;

  /** Beyond this strain, up or down, no real link is a linear spring. */
  private static final double LARGE_STRAIN = 0.9;

  /** Fixed nodes that span less of the network than this leave much of it unstrained. */
  private static final double LEAST_SPAN = 0.75;

  private SimulationDoubts() {}

  /** A modulus assumes that the fixed nodes strain the whole area that it divides by. */
  static void aboutModulus(Network network, Consumer<String> warn) {
    Network held = network.subnetwork(network::isFixed, link -> false);
    int worst = 0;
    double least = 1;
    for (int axis = 0; axis < network.dimension(); axis++) {
      double extent = network.max(axis) - network.min(axis);
      if (extent == 0) {
        warn.accept(
            "All nodes have the same " + Network.axisName(axis) + ", so there is no modulus.");
        return;
      }
      double span = (held.max(axis) - held.min(axis)) / extent;
      if (span < least) {
        least = span;
        worst = axis;
      }
    }
    if (least < LEAST_SPAN) {
      warn.accept(
          "The fixed nodes span only "
              + Math.round(100 * least)
              + "% of the network along "
              + Network.axisName(worst)
              + ", so the modulus is taken over more than they strain. Fix opposite sides, or delete stray nodes.");
    }
  }

  static void about(Equilibrium state, Springs springs, Consumer<String> warn) {
    state
        .mechanism()
        .ifPresent(
            mechanism ->
                warn.accept(
                    mechanism.describe()
                        + " The network cannot carry it at rest, only after that mode has swung."));
    Network network = state.network();
    double motion = 0;
    double strain = 0;
    for (int link = 0; link < network.linkCount(); link++) {
      motion = Math.max(motion, relativeMotion(state, link));
      strain = Math.max(strain, Math.abs(state.strain(link)));
    }
    if (strain > LARGE_STRAIN && state.load().kind() == Load.Kind.FORCES) {
      warn.accept(
          "A link's length changes by "
              + Numbers.brief(100 * strain)
              + "%, so the shape is not to be trusted. Check that forces and stiffness have one"
              + " unit; a link without a stiffness has EA = 1.");
    } else if (springs.isLinear() && motion > SMALL_MOTION) {
      warn.accept(
          "A link's ends shift by "
              + Numbers.brief(motion)
              + " of its length, which is much for a linear result. Compare with linear=false.");
    }
  }

  static void about(
      Rigidification run, Load load, int wanted, long unconverged, Consumer<String> warn) {
    if (run.added() < wanted) {
      warn.accept(
          "Only "
              + run.added()
              + (run.added() == 1 ? " link fits." : " links fit.")
              + " Raise the reach above "
              + Numbers.brief(run.reach())
              + " to allow longer ones.");
    }
    if (unconverged > 0) {
      warn.accept(unconverged + " simulations did not come to rest, and their moduli are empty.");
    }
    Network grown = run.network();
    aboutModulus(grown, warn);
    boolean clamped = load.releaseOneClamp(grown).fixedCount() < grown.fixedCount();
    long atRim =
        IntStream.range(run.startingLinks(), grown.linkCount())
            .filter(link -> grown.isFixed(grown.source(link)) || grown.isFixed(grown.target(link)))
            .count();
    if (!clamped && load.kind() != Load.Kind.STRETCH && 2 * atRim > run.added()) {
      warn.accept(
          "The fixed nodes are not two clamps, and most new links end on one, where they stiffen"
              + " only the rim. To stiffen the inside, give boundary=top_bottom.");
    }
  }

  private static double relativeMotion(Equilibrium state, int link) {
    Network network = state.network();
    double squares = 0;
    for (int axis = 0; axis < network.dimension(); axis++) {
      double shift =
          state.displacement(network.source(link), axis)
              - state.displacement(network.target(link), axis);
      squares += shift * shift;
    }
    return Math.sqrt(squares) / network.length(link);
  }
}
