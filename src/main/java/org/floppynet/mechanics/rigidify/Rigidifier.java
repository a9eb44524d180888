package org.floppynet.mechanics.rigidify;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.floppynet.common.InputException;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;

/**
 * Adds links one by one, and simulates the modulus after each. Immutable.
 *
 * <pre>{@code
 * Rigidification run = Rigidifier.of(Protocol.GREEDY).withCount(20).run(network, 1, Progress.NONE);
 * }</pre>
 */
public final class Rigidifier {
  /** The count that goes on until no candidate is left. */
  public static final int ALL = Integer.MAX_VALUE;

  /** The paper's shear strain. */
  public static final double PAPER_SHEAR = 0.08;

  private final Protocol protocol;
  private final int count;
  private final double reach;
  private final Trial trial;

  private Rigidifier(Protocol protocol, int count, double reach, Trial trial) {
    this.protocol = protocol;
    this.count = count;
    this.reach = reach;
    this.trial = trial;
  }

  /** Adds every candidate, and simulates pinned springs under the paper's shear. */
  public static Rigidifier of(Protocol protocol) {
    return new Rigidifier(protocol, ALL, 0, new Trial(Springs.PINNED, Load.shear(PAPER_SHEAR)));
  }

  public Rigidifier withProtocol(Protocol other) {
    return new Rigidifier(other, count, reach, trial);
  }

  /** Stops after this many links, or sooner if no candidate is left. */
  public Rigidifier withCount(int links) {
    if (links < 0) {
      throw new IllegalArgumentException("Cannot add " + links + " links");
    }
    return new Rigidifier(protocol, links, reach, trial);
  }

  /** Sets the longest new link in the network's unit; 0 derives it from the nodes' spacing. */
  public Rigidifier withReach(double length) {
    return new Rigidifier(protocol, count, length, trial);
  }

  /** Judges by the modulus of this model under this strain. */
  public Rigidifier withSimulation(Springs springs, Load load) {
    if (load.strain() == 0) {
      throw new InputException("A modulus needs a strain. Give one such as 0.08.");
    }
    return new Rigidifier(protocol, count, reach, new Trial(springs, load));
  }

  /**
   * One sequence. Each link costs one simulation, and for greedy several.
   *
   * @throws InputException if no fixed nodes take the strain, or no link can be added
   */
  public Rigidification run(Network network, long seed, Progress progress) {
    trial.load.requireGrips(network);
    Growth growth = new Growth(network, reach, progress.part(0, 0));
    if (growth.candidates().length == 0) {
      throw new InputException(
          "No link can be added: all near neighbours are joined, or a link between them would cross"
              + " another. Raise the reach to allow longer links.");
    }
    int most = Math.min(count, growth.candidates().length);
    double[] moduli = new double[most + 1];
    moduli[0] = trial.startingModulus(growth.network(), progress.part(0, 0));
    SplittableRandom random = new SplittableRandom(seed);
    int added = 0;
    for (; added < most && growth.candidates().length > 0; added++) {
      double done = added / (double) Math.min(most, added + growth.candidates().length);
      Progress heartbeat = progress.part(done, done);
      growth.add(choose(growth, moduli[added], random, heartbeat));
      moduli[added + 1] = trial.modulus(growth.network(), heartbeat);
    }
    return new Rigidification(growth.network(), Arrays.copyOf(moduli, added + 1));
  }

  /** Sequences for {@code runs} seeds from {@code firstSeed} up, on all cores. */
  public List<Rigidification> runs(Network network, long firstSeed, int runs, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        runs,
        fraction -> done.incrementAndGet(),
        run ->
            run(network, firstSeed + run, share -> progress.report((done.get() + share) / runs)));
  }

  private int choose(Growth growth, double modulus, SplittableRandom random, Progress heartbeat) {
    switch (protocol) {
      case GREEDY:
        return GreedyChoice.of(growth, trial, modulus, heartbeat);
      case MS:
        return LargestModeChoice.of(growth, trial.load, random, heartbeat)
            .orElseGet(() -> anyOf(growth.candidates(), random));
      default:
        return anyOf(growth.candidates(), random);
    }
  }

  static int anyOf(int[] candidates, SplittableRandom random) {
    return candidates[random.nextInt(candidates.length)];
  }
}
