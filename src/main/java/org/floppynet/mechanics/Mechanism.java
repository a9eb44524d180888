package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.Mode;
import org.floppynet.rigidity.ModeBasis;
import org.floppynet.rigidity.ModeSettings;

/** A floppy mode on which the applied forces do work, so that no link can carry them at rest. */
public final class Mechanism {
  /** Less work than this, relative to the largest force, is rounding. */
  private static final double LEAST_WORK = 1e-9;

  private static final int NODES_NAMED = 4;

  private final Network network;
  private final double[] forces;
  private final Mode mode;
  private final int index;

  private Mechanism(Network network, double[] forces, Mode mode, int index) {
    this.network = network;
    this.forces = forces;
    this.mode = mode;
    this.index = index;
  }

  /** The mode of the refined SND basis that the forces drive hardest, if they drive any. */
  static Optional<Mechanism> find(Network network, double[] forces, Progress progress) {
    ModeBasis basis =
        FloppyModes.find(
            RollerSupports.asLinks(network),
            ModeSettings.DEFAULT.withRefine(true).withTolerance(0),
            progress);
    Mechanism hardest = null;
    double most = LEAST_WORK * Vectors.largest(forces);
    for (int index = 0; index < basis.count(); index++) {
      Mechanism mechanism = new Mechanism(network, forces, basis.mode(index), index);
      double work = Math.abs(mechanism.work());
      if (work > most) {
        most = work;
        hardest = mechanism;
      }
    }
    return Optional.ofNullable(hardest);
  }

  /** The mode in the sense that the forces drive it, laid out as {@link Network#coordinates()}. */
  public double[] motion() {
    double[] motion = new double[forces.length];
    mode.addTo(motion, Math.signum(work()));
    return motion;
  }

  /** The node whose force does the most work on the mode. */
  public int node() {
    return mode.node(places().max(Comparator.comparingDouble(k -> Math.abs(work(k)))).orElse(0));
  }

  /** A sentence that names the force, the mode and how its fastest nodes move. */
  public String describe() {
    int dimension = network.dimension();
    int node = node();
    double sign = Math.signum(work());
    String motions =
        places()
            .sorted(Comparator.comparingDouble(k -> -mode.speed(k)))
            .limit(NODES_NAMED)
            .map(k -> "node " + network.id(mode.node(k)) + " by " + brief(velocity(k, sign)))
            .collect(Collectors.joining(", "));
    int others = mode.nodeCount() - NODES_NAMED;
    return "The force "
        + brief(Arrays.copyOfRange(forces, node * dimension, (node + 1) * dimension))
        + " on node "
        + network.id(node)
        + " drives a mechanism, floppy mode "
        + (index + 1)
        + ", which moves "
        + motions
        + (others > 0 ? " and " + others + " more." : ".");
  }

  private Stream<Integer> places() {
    return IntStream.range(0, mode.nodeCount()).boxed();
  }

  private double[] velocity(int k, double sign) {
    return IntStream.range(0, network.dimension())
        .mapToDouble(axis -> sign * mode.displacement(k, axis))
        .toArray();
  }

  private double work() {
    return IntStream.range(0, mode.nodeCount()).mapToDouble(this::work).sum();
  }

  private double work(int k) {
    double work = 0;
    for (int axis = 0; axis < network.dimension(); axis++) {
      work += forces[mode.node(k) * network.dimension() + axis] * mode.displacement(k, axis);
    }
    return work;
  }

  private static String brief(double[] vector) {
    return Arrays.stream(vector)
        .mapToObj(Numbers::brief)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
