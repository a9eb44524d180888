package org.floppynet.rigidity;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import org.floppynet.common.InputException;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/**
 * The globality f of each node (Chen, Giardina, Choi and Mahadevan): the size of the smallest mode
 * that moves it, averaged over decompositions with shuffled rows. It is 0 where nothing moves.
 */
public final class Globality {
  public static final int DEFAULT_REPEATS = 100;

  /** The heap that a decomposition needs for each entry of its result, with room to spare. */
  private static final long BYTES_PER_ENTRY = 160;

  private static final long BYTES_PER_PLAIN_ENTRY = 100;

  /** Plain doubles are trusted if the typical size that they give is this near to the exact one. */
  private static final double AGREEMENT = 0.1;

  private final ModeBasis basis;
  private final double[] values;

  private Globality(ModeBasis basis, double[] values) {
    this.basis = basis;
    this.values = values;
  }

  /**
   * Runs {@code repeats} decompositions on all cores; the result is the same on any number of them.
   * {@link ModeSettings#DEFAULT} gives the paper's scale.
   */
  public static Globality of(
      Network network, ModeSettings settings, int repeats, Progress progress) {
    if (repeats < 1) {
      throw new InputException("The globality needs at least 1 repeat.");
    }
    ModeBasis first = FloppyModes.find(network, settings, progress.part(0, 1.0 / repeats));
    long[] seeds = new SplittableRandom(settings.seed()).longs(repeats - 1).toArray();
    AtomicLongArray sums = new AtomicLongArray(network.nodeCount());
    int[] exact = smallestSizes(first.modes(), network);
    add(exact, sums);
    RigidityMatrix matrix = new RigidityMatrix(first.network());
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger(1);
    Progress overall = fraction -> progress.report(done.get() / (double) repeats);
    boolean plain = repeats > 2 && plainDoublesServe(matrix, settings, exact, overall);
    Parallel.forEach(
        workers(first, plain ? BYTES_PER_PLAIN_ENTRY : BYTES_PER_ENTRY),
        worker -> {
          PlanarModeSizes quick = plain ? new PlanarModeSizes(matrix) : null;
          for (int i = next.getAndIncrement(); i < seeds.length; i = next.getAndIncrement()) {
            add(
                quick != null
                    ? movingAs(exact, quick.smallest(seeds[i], overall))
                    : smallestSizes(
                        FloppyModes.modes(matrix, settings.withSeed(seeds[i]), overall), network),
                sums);
            done.incrementAndGet();
          }
        });
    double[] values = new double[network.nodeCount()];
    for (int node = 0; node < values.length; node++) {
      values[node] = sums.get(node) / (double) repeats;
    }
    return new Globality(first, values);
  }

  private static boolean plainDoublesServe(
      RigidityMatrix matrix, ModeSettings settings, int[] exact, Progress heartbeat) {
    Network network = matrix.network();
    return RowOrder.isLarge(network)
        && network.dimension() == 2
        && settings.method() == ModeSettings.Method.SND
        && !settings.refine()
        && Math.abs(
                meanLogarithm(new PlanarModeSizes(matrix).smallest(settings.seed(), heartbeat))
                    - meanLogarithm(exact))
            < AGREEMENT;
  }

  private static double meanLogarithm(int[] sizes) {
    return Arrays.stream(sizes).mapToDouble(Math::log1p).average().orElse(0);
  }

  /** Which nodes move does not depend on the shuffle, so the exact decomposition decides that. */
  private static int[] movingAs(int[] exact, int[] sizes) {
    Arrays.setAll(sizes, node -> exact[node] == 0 || sizes[node] == 0 ? exact[node] : sizes[node]);
    return sizes;
  }

  /** As many decompositions at once as fit in the heap. */
  private static int workers(ModeBasis first, long bytesPerEntry) {
    long bytes = bytesPerEntry * (first.participation() + first.network().linkCount() + 1);
    long fitting = Runtime.getRuntime().maxMemory() / bytes;
    return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), fitting));
  }

  private static int[] smallestSizes(List<Mode> modes, Network network) {
    int[] smallest = new int[network.nodeCount()];
    for (Mode mode : modes) {
      for (int k = 0; k < mode.nodeCount(); k++) {
        int before = smallest[mode.node(k)];
        smallest[mode.node(k)] = before == 0 ? mode.size() : Math.min(before, mode.size());
      }
    }
    return smallest;
  }

  private static void add(int[] smallest, AtomicLongArray sums) {
    for (int node = 0; node < smallest.length; node++) {
      sums.addAndGet(node, smallest[node]);
    }
  }

  /** The first of the decompositions. */
  public ModeBasis basis() {
    return basis;
  }

  /** The mean size of the smallest mode that moves a node; 0 if none does. */
  public double value(int node) {
    return values[node];
  }

  /** Whether a node is not fixed and yet no mode moves it. */
  public boolean isRigid(int node) {
    return values[node] == 0 && !basis.network().isFixed(node);
  }
}
