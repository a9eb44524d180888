package org.floppynet.rigidity;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/**
 * The paper's prediction of the links that bear load when the fixed nodes are pulled apart.
 *
 * <p>A node is eligible if it is fixed, rigid, or more global than the threshold. A breadth-first
 * search runs from each fixed node through eligible nodes, and stops at other fixed nodes. The
 * links on the paths found bear load. Of two paths with equally many links, the shorter in length
 * is taken. The time is at most the fixed nodes times the links.
 */
public final class LoadPaths {
  public static final double DEFAULT_THRESHOLD = 12;

  /** The two readings of the paper's search "until reaching another boundary node". */
  public enum Ends {
    /** A path to every fixed node that the search reaches. It predicts better. */
    ALL,
    /** A path to the nearest fixed node alone. */
    NEAREST
  }

  private final boolean[] eligible;
  private final long[] paths;
  private final long mostPaths;

  private LoadPaths(boolean[] eligible, long[] paths) {
    this.eligible = eligible;
    this.paths = paths;
    mostPaths = Arrays.stream(paths).max().orElse(0);
  }

  /** The prediction with the paper's threshold, and paths to all fixed nodes. */
  public static LoadPaths predict(Globality globality, Progress progress) {
    return predict(globality, DEFAULT_THRESHOLD, Ends.ALL, progress);
  }

  /**
   * Searches from every fixed node.
   *
   * @throws InputException if fewer than two nodes are fixed
   */
  public static LoadPaths predict(
      Globality globality, double threshold, Ends ends, Progress progress) {
    Network network = globality.basis().network();
    requireBoundary(network);
    boolean[] eligible = new boolean[network.nodeCount()];
    for (int node = 0; node < eligible.length; node++) {
      eligible[node] = globality.value(node) == 0 || globality.value(node) > threshold;
    }
    long[] paths = new long[network.linkCount()];
    int[] starts = IntStream.range(0, eligible.length).filter(network::isFixed).toArray();
    AtomicInteger next = new AtomicInteger();
    Parallel.forEach(
        Runtime.getRuntime().availableProcessors(),
        worker -> {
          ShortestPathCounter counter = new ShortestPathCounter(network, eligible);
          for (int i = next.getAndIncrement(); i < starts.length; i = next.getAndIncrement()) {
            counter.addPathsFrom(starts[i], ends);
            progress.report(i / (double) starts.length);
          }
          synchronized (paths) {
            counter.addTo(paths);
          }
        });
    return new LoadPaths(eligible, paths);
  }

  /** Throws an {@link InputException} unless the network has two fixed nodes to run between. */
  public static void requireBoundary(Network network) {
    if (network.fixedCount() < 2) {
      throw new InputException(
          "Loads run between fixed nodes, and this network has "
              + network.fixedCount()
              + ". Fix at least two, with boundary=outline or Set Fixed Nodes.");
    }
  }

  /** Whether paths may pass through a node. */
  public boolean isEligible(int node) {
    return eligible[node];
  }

  /** Whether any path uses a link. */
  public boolean isLoaded(int link) {
    return paths[link] > 0;
  }

  /** How many of the paths use a link. */
  public long paths(int link) {
    return paths[link];
  }

  /** The paths on a link beside the most on any, on a log scale: 0 if not loaded, and at most 1. */
  public double score(int link) {
    return isLoaded(link) ? Math.log1p((double) paths[link]) / Math.log1p((double) mostPaths) : 0;
  }
}
