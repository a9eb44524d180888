package org.floppynet.rigidity;

import java.util.Arrays;
import org.floppynet.network.Network;

/**
 * Counts the paths of {@link LoadPaths} on each link, one fixed node after another. Use it on one
 * thread.
 */
final class ShortestPathCounter {
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Network network;

  /**
   * The ways out of each node into eligible ones: where they start, and each one's node, link and
   * length.
   */
  private final int[] firstWay;

  private final int[] wayTo;
  private final int[] wayLink;
  private final double[] wayLength;
  private final long[] pathsOnWay;

  /** The tree of one search. */
  private final int[] queue;

  private final int[] steps;
  private final int[] parent;
  private final int[] arrival;
  private final int[] endsBeyond;
  private final double[] distance;

  ShortestPathCounter(Network network, boolean[] eligible) {
    this.network = network;
    int nodes = network.nodeCount();
    firstWay = new int[nodes + 1];
    wayTo = new int[2 * network.linkCount()];
    wayLink = new int[wayTo.length];
    wayLength = new double[wayTo.length];
    pathsOnWay = new long[wayTo.length];
    for (int node = 0, way = 0; node < nodes; firstWay[++node] = way) {
      for (int k = 0; eligible[node] && k < network.degree(node); k++) {
        if (eligible[network.neighbour(node, k)]) {
          wayTo[way] = network.neighbour(node, k);
          wayLink[way] = network.linkAt(node, k);
          wayLength[way] = network.length(wayLink[way]);
          way++;
        }
      }
    }
    queue = new int[nodes];
    steps = new int[nodes];
    parent = new int[nodes];
    arrival = new int[nodes];
    endsBeyond = new int[nodes];
    distance = new double[nodes];
    Arrays.fill(steps, UNREACHED);
  }

  void addPathsFrom(int start, LoadPaths.Ends ends) {
    int reached = search(start);
    int nearest = ends == LoadPaths.Ends.NEAREST ? nearestEnd(reached) : -1;
    for (int i = reached - 1; i > 0; i--) {
      int node = queue[i];
      int paths =
          endsBeyond[node]
              + ((ends == LoadPaths.Ends.ALL ? network.isFixed(node) : node == nearest) ? 1 : 0);
      if (paths > 0) {
        pathsOnWay[arrival[node]] += paths;
        endsBeyond[parent[node]] += paths;
        endsBeyond[node] = 0;
      }
      steps[node] = UNREACHED;
    }
    steps[start] = UNREACHED;
    endsBeyond[start] = 0;
  }

  /** Returns how many nodes of the queue were reached. */
  private int search(int start) {
    queue[0] = start;
    steps[start] = 0;
    distance[start] = 0;
    int reached = 1;
    for (int head = 0; head < reached; head++) {
      int node = queue[head];
      int further = steps[node] + 1;
      int end = head > 0 && network.isFixed(node) ? 0 : firstWay[node + 1];
      for (int way = firstWay[node]; way < end; way++) {
        int next = wayTo[way];
        double through = distance[node] + wayLength[way];
        if (steps[next] == UNREACHED) {
          queue[reached++] = next;
          steps[next] = further;
        } else if (steps[next] < further || through >= distance[next]) {
          continue;
        }
        distance[next] = through;
        parent[next] = node;
        arrival[next] = way;
      }
    }
    return reached;
  }

  private int nearestEnd(int reached) {
    int best = -1;
    for (int i = 1; i < reached; i++) {
      int node = queue[i];
      if (network.isFixed(node)
          && (best < 0 || (steps[node] == steps[best] && distance[node] < distance[best]))) {
        best = node;
      }
    }
    return best;
  }

  void addTo(long[] pathsOnLink) {
    for (int way = 0; way < wayLink.length; way++) {
      pathsOnLink[wayLink[way]] += pathsOnWay[way];
    }
  }
}
