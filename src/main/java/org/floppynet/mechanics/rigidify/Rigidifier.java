package org.floppynet.mechanics.rigidify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Equilibrium;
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

  /**
   * In a large network no choice waits for a simulation, so this many are made beside the first.
   */
  private static final int CHOICES_AHEAD = 16;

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

  /** A copy that chooses its links in another way. */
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
    return run(network, seed, new AtomicReference<>(), progress);
  }

  private Rigidification run(
      Network network, long seed, AtomicReference<Equilibrium> atStart, Progress progress) {
    load.requireGrips(network);
    GrowingNetwork growth = new GrowingNetwork(network, reach, progress.part(0, 0));
    if (growth.candidates().length == 0) {
      throw new InputException(
          "No link can be added: all near neighbours are joined, or a link between them would cross"
              + " another. Raise the reach above "
              + Numbers.brief(growth.reach())
              + " to allow longer links.");
    }
    int most = Math.min(count, growth.candidates().length);
    double[] moduli = new double[most + 1];
    RunSimulations simulations = new RunSimulations(springs, load, network);
    GreedyChoice greedy = new GreedyChoice(growth, simulations);
    Network first = growth.network();
    SplittableRandom random = new SplittableRandom(seed);
    int ahead = RunSimulations.isLarge(network) ? CHOICES_AHEAD : 1;
    if (ahead == 1) {
      moduli[0] = simulations.start(first, atStart, progress.part(0, 0));
    }
    int added = 0;
    do {
      Map<Integer, Network> grown = new LinkedHashMap<>();
      double reachable = Math.max(1, Math.min(most, added + growth.candidates().length));
      while (grown.size() < Math.min(ahead, most - added) && growth.candidates().length > 0) {
        int chosen =
            choose(
                growth,
                greedy,
                moduli[added],
                random,
                progress.part(added / reachable, added / reachable));
        growth.add(chosen);
        grown.put(chosen, growth.network());
      }
      if (ahead > 1 && added == 0) {
        moduli[0] = simulations.start(first, atStart, progress.part(0, 0));
      }
      for (Map.Entry<Integer, Network> step : grown.entrySet()) {
        moduli[added + 1] =
            simulations.advance(
                step.getValue(),
                step.getKey(),
                progress.part(added / reachable, added / reachable));
        added++;
      }
    } while (added < most && growth.candidates().length > 0);
    return new Rigidification(growth.network(), Arrays.copyOf(moduli, added + 1), growth.reach());
  }

  /** Sequences for {@code runs} seeds from {@code firstSeed} up, on all cores. */
  public List<Rigidification> runs(Network network, long firstSeed, int runs, Progress progress) {
    return runsWithRandom(network, firstSeed, runs, 0, progress);
  }

  /** The same, followed by so many sequences of {@link Protocol#RANDOM}. */
  @Internal
  public List<Rigidification> runsWithRandom(
      Network network, long firstSeed, int own, int random, Progress progress) {
    AtomicReference<Equilibrium> atStart = new AtomicReference<>();
    double[] shares = new double[own + random];
    return Parallel.map(
        shares.length,
        Progress.NONE,
        run ->
            (run < own ? this : withProtocol(Protocol.RANDOM))
                .run(
                    network,
                    firstSeed + (run < own ? run : run - own),
                    atStart,
                    share -> {
                      shares[run] = share;
                      progress.report(Arrays.stream(shares).average().orElse(0));
                    }));
  }

  private int choose(
      GrowingNetwork growth,
      GreedyChoice greedy,
      double modulus,
      SplittableRandom random,
      Progress heartbeat) {
    switch (protocol) {
      case GREEDY:
        return greedy.next(modulus, heartbeat);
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
