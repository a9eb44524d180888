package org.floppynet.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;
import org.floppynet.testing.Overdamped;

/**
 * The solver against the paper's 20,000 overdamped steps, on diluted triangular lattices under 8%
 * shear. The baseline's own code measures both residuals.
 */
public final class SpringsBenchmark {
  private static final double STRAIN = 0.08;

  /** Floppy, at the threshold where solving is hardest, and rigid. */
  private static final double[] SHARES = {0.5, 0.65, 0.8};

  private static final int SEEDS = 5;

  private SpringsBenchmark() {}

  public static void main(String[] args) {
    for (Network network : lattices(20, 0.65, 40)) {
      solve(Springs.PINNED, network);
      Overdamped.sheared(network, STRAIN).run(100, Overdamped.PAPER_NOISE);
    }
    System.out.println("Mean times over " + SEEDS + " seeds, and median residuals.");
    System.out.println(
        "Matched: we stop at the lower of the paper's two residuals. Default: at our own.");
    System.out.println(
        "nodes  share  paper ms  residual  no noise | matched ratio  lowest | default ms  ratio  residual");
    for (int side : new int[] {10, 32}) {
      for (double share : SHARES) {
        compare(lattices(side, share, SEEDS), share);
      }
    }
    System.out.println("nodes  share  median s  longest s");
    for (double share : SHARES) {
      double[] times =
          lattices(100, share, 3).stream()
              .mapToDouble(network -> Stopwatch.seconds(0, 1, () -> solve(Springs.PINNED, network)))
              .toArray();
      System.out.printf(
          Locale.ROOT,
          "10000  %5.2f  %8.2f  %9.2f%n",
          share,
          Numbers.median(times),
          Numbers.quantile(times, 1));
    }
  }

  /** One network's times in seconds, and the residuals that they reached. */
  private record Timing(
      double paper, double noisy, double quiet, double matched, double usual, double residual) {}

  private static Timing time(Network network) {
    Overdamped paper = Overdamped.sheared(network, STRAIN);
    double baseline =
        Stopwatch.seconds(0, 1, () -> paper.run(Overdamped.PAPER_STEPS, Overdamped.PAPER_NOISE));
    double quiet = Overdamped.sheared(network, STRAIN).run(Overdamped.PAPER_STEPS, 0).residual();
    // Without noise, small networks come to rest within rounding, which needs no matching.
    double target = Math.max(1e-12, Math.min(paper.residual(), quiet));
    Springs matched = Springs.PINNED.withTolerance(target / STRAIN);
    if (residual(solve(matched, network)) > 1.01 * target) {
      throw new IllegalStateException("The solver stopped above the baseline's residual");
    }
    return new Timing(
        baseline,
        paper.residual(),
        quiet,
        Stopwatch.seconds(1, 5, () -> solve(matched, network)),
        Stopwatch.seconds(1, 5, () -> solve(Springs.PINNED, network)),
        residual(solve(Springs.PINNED, network)));
  }

  private static void compare(List<Network> networks, double share) {
    List<Timing> all = networks.stream().map(SpringsBenchmark::time).toList();
    double paper = all.stream().mapToDouble(Timing::paper).sum();
    double usual = all.stream().mapToDouble(Timing::usual).sum();
    System.out.printf(
        Locale.ROOT,
        "%5d  %5.2f  %8.1f  %8.0e  %8.0e | %13.0f  %6.0f | %10.2f  %5.0f  %8.0e%n",
        networks.get(0).nodeCount(),
        share,
        1000 * paper / all.size(),
        Numbers.median(all.stream().mapToDouble(Timing::noisy).toArray()),
        Numbers.median(all.stream().mapToDouble(Timing::quiet).toArray()),
        paper / all.stream().mapToDouble(Timing::matched).sum(),
        all.stream().mapToDouble(t -> t.paper() / t.matched()).min().orElseThrow(),
        1000 * usual / all.size(),
        paper / usual,
        Numbers.median(all.stream().mapToDouble(Timing::residual).toArray()));
  }

  private static double residual(Equilibrium state) {
    return new Overdamped(state.network(), state.deformed().coordinates()).residual();
  }

  private static List<Network> lattices(int side, double share, int seeds) {
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(seed -> Lattice.of(side, side).withShare(share).generate(seed))
        .toList();
  }

  private static Equilibrium solve(Springs springs, Network network) {
    return springs.solve(network, Load.shear(STRAIN), Progress.NONE);
  }
}
