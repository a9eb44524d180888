package org.floppynet.rigidity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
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
    Search search = new Search(network, eligible);
    int[] starts = IntStream.range(0, eligible.length).filter(network::isFixed).toArray();
    for (int i = 0; i < starts.length; i++) {
      search.from(starts[i]);
      search.countPaths(ends, paths);
      progress.report(i / (double) starts.length);
    }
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

  /** A tree of shortest paths from one fixed node. Its arrays serve every search. */
  private static final class Search {
    private final Network network;
    private final boolean[] eligible;
    private final IntList reached = new IntList();
    private final int[] steps;
    private final int[] arrival;
    private final int[] endsBeyond;
    private final double[] distance;

    Search(Network network, boolean[] eligible) {
      this.network = network;
      this.eligible = eligible;
      steps = new int[eligible.length];
      arrival = new int[eligible.length];
      endsBeyond = new int[eligible.length];
      distance = new double[eligible.length];
      Arrays.fill(steps, -1);
    }

    void from(int start) {
      while (reached.size() > 0) {
        steps[reached.removeLast()] = -1;
      }
      reach(start, 0);
      distance[start] = 0;
      for (int head = 0; head < reached.size(); head++) {
        if (head == 0 || !network.isFixed(reached.get(head))) {
          expand(reached.get(head));
        }
      }
    }

    private void expand(int node) {
      for (int k = 0; k < network.degree(node); k++) {
        int link = network.linkAt(node, k);
        int next = network.otherEnd(link, node);
        if (eligible[next] && steps[next] < 0) {
          reach(next, steps[node] + 1);
        }
        if (steps[next] > steps[node] && distance[node] + network.length(link) < distance[next]) {
          distance[next] = distance[node] + network.length(link);
          arrival[next] = link;
        }
      }
    }

    private void reach(int node, int stepCount) {
      reached.add(node);
      steps[node] = stepCount;
      distance[node] = Double.POSITIVE_INFINITY;
      endsBeyond[node] = 0;
    }

    void countPaths(Ends ends, long[] paths) {
      int nearest = nearestEnd();
      for (int i = reached.size() - 1; i > 0; i--) {
        int node = reached.get(i);
        if (ends == Ends.ALL ? network.isFixed(node) : node == nearest) {
          endsBeyond[node]++;
        }
        paths[arrival[node]] += endsBeyond[node];
        endsBeyond[network.otherEnd(arrival[node], node)] += endsBeyond[node];
      }
    }

    private int nearestEnd() {
      int best = -1;
      for (int i = 1; i < reached.size(); i++) {
        int node = reached.get(i);
        if (network.isFixed(node)
            && (best < 0 || (steps[node] == steps[best] && distance[node] < distance[best]))) {
          best = node;
        }
      }
      return best;
    }
  }
}
