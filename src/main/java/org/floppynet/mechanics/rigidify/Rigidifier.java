package org.floppynet.mechanics.rigidify;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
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
  private final Springs springs;
  private final Load load;

  private Rigidifier(Protocol protocol, int count, double reach, Springs springs, Load load) {
    this.protocol = protocol;
    this.count = count;
    this.reach = reach;
    this.springs = springs;
    this.load = load;
  }

  /** Adds every candidate, and simulates pinned springs under the paper's shear. */
  public static Rigidifier of(Protocol protocol) {
    return new Rigidifier(protocol, ALL, 0, Springs.PINNED, Load.shear(PAPER_SHEAR));
  }

  public Rigidifier withProtocol(Protocol other) {
    return new Rigidifier(other, count, reach, springs, load);
  }

  /** Stops after this many links, or sooner if no candidate is left. */
  public Rigidifier withCount(int links) {
    if (links < 0) {
      throw new IllegalArgumentException("Cannot add " + links + " links");
    }
    return new Rigidifier(protocol, links, reach, springs, load);
  }

  /** Sets the longest new link in the network's unit; 0 derives it from the nodes' spacing. */
  public Rigidifier withReach(double length) {
    return new Rigidifier(protocol, count, length, springs, load);
  }

  /** Judges by the modulus of this model under this strain. */
  public Rigidifier withSimulation(Springs model, Load strain) {
    if (strain.strain() == 0) {
      throw new InputException("A modulus needs a strain. Give one such as 0.08.");
    }
    return new Rigidifier(protocol, count, reach, model, strain);
  }

  /**
   * One sequence. Each link costs one simulation, and for greedy several.
   *
   * @throws InputException if no fixed nodes take the strain, or no link can be added
   */
  public Rigidification run(Network network, long seed, Progress progress) {
    load.requireGrips(network);
    Growth growth = new Growth(network, reach, progress.part(0, 0));
    if (growth.candidates().length == 0) {
      throw new InputException(
          "No link can be added: all near neighbours are joined, or a link between them would cross"
              + " another. Raise the reach above "
              + Numbers.brief(growth.reach())
              + " to allow longer links.");
    }
    int most = Math.min(count, growth.candidates().length);
    double[] moduli = new double[most + 1];
    Simulations simulations = new Simulations(springs, load);
    moduli[0] = simulations.start(growth.network(), progress.part(0, 0));
    SplittableRandom random = new SplittableRandom(seed);
    int added = 0;
    for (; added < most && growth.candidates().length > 0; added++) {
      double done = added / (double) Math.min(most, added + growth.candidates().length);
      Progress heartbeat = progress.part(done, done);
      growth.add(choose(growth, simulations, moduli[added], random, heartbeat));
      moduli[added + 1] = simulations.advance(growth.network(), heartbeat);
    }
    return new Rigidification(growth.network(), Arrays.copyOf(moduli, added + 1), growth.reach());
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

  private int choose(
      Growth growth,
      Simulations simulations,
      double modulus,
      SplittableRandom random,
      Progress heartbeat) {
    switch (protocol) {
      case GREEDY:
        return GreedyChoice.of(growth, simulations, modulus, heartbeat);
      case MS:
        return LargestModeChoice.of(growth, load, random, heartbeat)
            .orElseGet(() -> anyOf(growth.candidates(), random));
      default:
        return anyOf(growth.candidates(), random);
    }
  }

  static int anyOf(int[] candidates, SplittableRandom random) {
    return candidates[random.nextInt(candidates.length)];
  }
}
