package org.floppynet.bench;

import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.draw.Overlays;
import org.floppynet.generate.Lattice;
import org.floppynet.io.NetworkFiles;
import org.floppynet.network.Network;
import org.floppynet.operation.modes.FindModes;
import org.floppynet.operation.modes.ModeViews;
import org.floppynet.operation.modes.ModesResult;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.Globality;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.rigidity.RegularLattice;
import org.floppynet.testing.Runs;

/**
 * Times the mode engine against EJML's dense SVD, against itself at a tenth of the size, and on one
 * core against all. It also counts the modes of noisy lattices. It takes the lattices of ../shared,
 * or generates their like.
 */
public final class ModesBenchmark {
  private static final ModeSettings PLAIN = ModeSettings.DEFAULT;

  private ModesBenchmark() {}

  public static void main(String[] args) {
    Network small = lattice("lattice1k", 32, 0.6);
    Network medium = lattice("lattice10k", 100, 0.6);
    Network large = lattice("lattice100k", 316, 0.6);
    print("heap: %d MB", Runtime.getRuntime().maxMemory() >> 20);

    double sparse = seconds(small, PLAIN, 100, 101);
    double dense = seconds(small, PLAIN.withMethod(ModeSettings.Method.SVD), 0, 1);
    print("1k: SND %.2f ms, SVD %.1f s, %.0f times as fast", 1e3 * sparse, dense, dense / sparse);

    double tenth = seconds(medium, PLAIN, 3, 21);
    double whole = seconds(large, PLAIN, 1, 5);
    print("SND: 10k %.3f s, 100k %.2f s, %.1f times as long", tenth, whole, whole / tenth);
    print("100k refined: %.1f s", seconds(large, PLAIN.withRefine(true), 0, 1));
    print(
        "100k multiscale: %.1f s",
        seconds(large, PLAIN.withMethod(ModeSettings.Method.MULTISCALE), 0, 1));
    print(
        "10k near rigidity: %.2f s",
        seconds(lattice("lattice10k_critical", 100, 0.655), PLAIN, 1, 5));
    print("10k, a step of the browser: %.0f ms", 1e3 * browsingSeconds(medium));
    print("P refined over plain: 1k %.2f, 10k %.2f", shrinkage(small), shrinkage(medium));

    compareCores(small);

    for (double noise : new double[] {0.001, 0.005, 0.01}) {
      print("noise of %.1f%% of a link: true count in %s", 100 * noise, noisyCounts(noise));
    }
  }

  /** The time to put the largest mode into the picture's overlay. */
  private static double browsingSeconds(Network network) {
    ModeViews views =
        ((ModesResult) Runs.run(new FindModes(), "", Runs.drawing(network)).result()).views();
    ImagePlus picture = views.specimen().picture();
    return Stopwatch.seconds(
        2,
        9,
        () -> {
          Overlays.replace(picture, 1, views.figure(ModeViews.View.MODE, 0));
          return picture;
        });
  }

  private static String noisyCounts(double noise) {
    int copies = 0;
    int automatic = 0;
    int exact = 0;
    for (RegularLattice kind : RegularLattice.values()) {
      for (int seed = 0; seed < 25; seed++, copies++) {
        Network lattice = kind.generate(12, seed);
        Random random = new Random(seed);
        Network copy =
            lattice.withCoordinates(
                Arrays.stream(lattice.coordinates())
                    .map(x -> x + noise * random.nextGaussian())
                    .toArray());
        int truth = count(lattice, PLAIN);
        automatic += count(copy, PLAIN) == truth ? 1 : 0;
        exact += count(copy, PLAIN.withTolerance(0)) == truth ? 1 : 0;
      }
    }
    return automatic + " of " + copies + " lattices, and in " + exact + " with tolerance=0";
  }

  private static int count(Network network, ModeSettings settings) {
    return FloppyModes.find(network, settings, Progress.NONE).count();
  }

  private static Network lattice(String name, int side, double share) {
    Path file = Path.of("..", "shared", "networks", name + ".nodes.csv");
    if (Files.exists(file)) {
      return NetworkFiles.read(file);
    }
    print("%s is absent, so a lattice like it is generated", name);
    return Lattice.of(side, side)
        .withShare(share)
        .withJitter(0.2)
        .withFixed(Lattice.Fixed.OUTLINE)
        .generate(1);
  }

  /** The median over shuffles. */
  private static double seconds(Network network, ModeSettings settings, int warmUps, int runs) {
    AtomicLong seed = new AtomicLong();
    return Stopwatch.seconds(
        warmUps,
        runs,
        () -> FloppyModes.find(network, settings.withSeed(seed.incrementAndGet()), Progress.NONE));
  }

  private static double shrinkage(Network network) {
    return FloppyModes.find(network, PLAIN.withRefine(true), Progress.NONE).participation()
        / (double) FloppyModes.find(network, PLAIN, Progress.NONE).participation();
  }

  /** In turns, and with no forced collection: that shrinks the heap, and regrowing it is serial. */
  private static void compareCores(Network network) {
    int cores = Runtime.getRuntime().availableProcessors();
    double[] one = new double[11];
    double[] all = new double[one.length];
    for (int run = 0; run < one.length; run++) {
      one[run] = globalitySeconds(network, 1);
      all[run] = globalitySeconds(network, cores);
    }
    print(
        "1k, 100 repeats: 1 core %.2f s, %d cores %.2f s, %.2f times as fast",
        Numbers.median(one), cores, Numbers.median(all), Numbers.median(one) / Numbers.median(all));
  }

  private static double globalitySeconds(Network network, int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    long start = System.nanoTime();
    pool.submit(() -> Globality.of(network, PLAIN, 100, Progress.NONE)).join();
    double seconds = (System.nanoTime() - start) / 1e9;
    pool.shutdown();
    return seconds;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
