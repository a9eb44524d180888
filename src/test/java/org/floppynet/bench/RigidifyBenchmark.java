package org.floppynet.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.mechanics.rigidify.Protocol;
import org.floppynet.mechanics.rigidify.Rigidification;
import org.floppynet.mechanics.rigidify.Rigidifier;

/** Greedy against MS and random on the paper's 7 x 7 lattice, in sets of ten seeds. */
public final class RigidifyBenchmark {
  private static final int SETS = 5;
  private static final int SEEDS = 10;
  private static final int FIRST_COUNT = 50;
  private static final int LAST_COUNT = 110;

  private RigidifyBenchmark() {}

  public static void main(String[] args) {
    System.out.println("seeds  protocol  first rigid  median G at 50, 70, 90 and 110 links");
    for (int set = 0; set < SETS; set++) {
      int firstSeed = 1 + set * SEEDS;
      double[] greedy = medians(Protocol.GREEDY, firstSeed);
      double[] ms = medians(Protocol.MS, firstSeed);
      double[] random = medians(Protocol.RANDOM, firstSeed);
      double lead =
          IntStream.range(0, greedy.length)
              .mapToDouble(i -> greedy[i] / Math.max(ms[i], random[i]))
              .min()
              .orElseThrow();
      System.out.printf(Locale.ROOT, "Greedy's least lead at any count: %.2f times%n", lead);
    }
  }

  /** Prints one row, and returns the median G at each count from the first to the last. */
  private static double[] medians(Protocol protocol, int firstSeed) {
    Lattice lattice = Lattice.of(7, 7).withShare(0.2);
    List<Rigidification> runs =
        Parallel.map(
            SEEDS,
            Progress.NONE,
            i ->
                Rigidifier.of(protocol)
                    .run(lattice.generate(firstSeed + i), firstSeed + i, Progress.NONE));
    double[] medians =
        IntStream.rangeClosed(FIRST_COUNT, LAST_COUNT)
            .mapToDouble(
                links ->
                    Numbers.median(
                        runs.stream()
                            .mapToDouble(r -> r.modulus(links - r.startingLinks()))
                            .toArray()))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%2d-%2d  %-8s  %11.1f  %.3f  %.3f  %.3f  %.3f%n",
        firstSeed,
        firstSeed + SEEDS - 1,
        protocol,
        Numbers.median(runs.stream().mapToDouble(r -> r.firstRigid().orElseThrow()).toArray()),
        medians[0],
        medians[20],
        medians[40],
        medians[60]);
    return medians;
  }
}
