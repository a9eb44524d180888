package org.floppynet.vision.track.match;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/**
 * Chooses one label for each node so that the sum of the nodes' and the links' costs is low, by
 * sequential tree-reweighted message passing (Kolmogorov's TRW-S). A link lists only its cheap
 * pairs of labels; every other pair costs {@link #MISSING}.
 *
 * <p>A sweep takes time in proportion to the labels and the listed pairs.
 */
final class LabelSolver {
  /** The cost of a link that is not there. */
  static final float MISSING = 1;

  private static final int MOST_SWEEPS = 60;

  /** It stops after this many sweeps without a better choice. */
  private static final int PATIENCE = 6;

  private final Network network;
  private final List<float[]> nodeCosts;
  private final List<Pairs> linkCosts;

  /** For each link, the message to its source and that to its target. */
  private final float[][][] messages;

  /** The pairs of labels at which a link is cheaper than a missing one. */
  static final class Pairs {
    /** The labels of the source, then those of the target. */
    private final int[][] labels = {new int[16], new int[16]};

    private float[] costs = new float[16];
    private int size;

    void add(int sourceLabel, int targetLabel, double cost) {
      if (size == costs.length) {
        labels[0] = Arrays.copyOf(labels[0], 2 * size);
        labels[1] = Arrays.copyOf(labels[1], 2 * size);
        costs = Arrays.copyOf(costs, 2 * size);
      }
      labels[0][size] = sourceLabel;
      labels[1][size] = targetLabel;
      costs[size++] = (float) cost;
    }

    double cost(int sourceLabel, int targetLabel) {
      for (int i = 0; i < size; i++) {
        if (labels[0][i] == sourceLabel && labels[1][i] == targetLabel) {
          return costs[i];
        }
      }
      return MISSING;
    }
  }

  private LabelSolver(Network network, List<float[]> nodeCosts, List<Pairs> linkCosts) {
    this.network = network;
    this.nodeCosts = nodeCosts;
    this.linkCosts = linkCosts;
    messages = new float[network.linkCount()][2][];
    for (int link = 0; link < messages.length; link++) {
      messages[link][0] = new float[nodeCosts.get(network.source(link)).length];
      messages[link][1] = new float[nodeCosts.get(network.target(link)).length];
    }
  }

  /** The best labels that were found. Every node needs at least one label. */
  static int[] solve(
      Network network, List<float[]> nodeCosts, List<Pairs> linkCosts, Progress progress) {
    LabelSolver problem = new LabelSolver(network, nodeCosts, linkCosts);
    int[] best = new int[network.nodeCount()];
    double lowest = Double.POSITIVE_INFINITY;
    int lastGain = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS && sweep - lastGain <= PATIENCE; sweep++) {
      progress.report(sweep / (double) MOST_SWEEPS);
      for (int node = 0; node < best.length; node++) {
        problem.send(node, true);
      }
      for (int node = best.length - 1; node >= 0; node--) {
        problem.send(node, false);
      }
      int[] labels = new int[best.length];
      double energy = problem.choose(labels);
      if (energy < lowest - 1e-3) {
        lowest = energy;
        best = labels;
        lastGain = sweep;
      }
    }
    return best;
  }

  private int side(int link, int node) {
    return network.source(link) == node ? 0 : 1;
  }

  /** Sends a node's messages to its later neighbours, or to its earlier ones. */
  private void send(int node, boolean forwards) {
    float[] belief = nodeCosts.get(node).clone();
    int later = 0;
    for (int k = 0; k < network.degree(node); k++) {
      int link = network.linkAt(node, k);
      add(messages[link][side(link, node)], belief);
      later += network.neighbour(node, k) > node ? 1 : 0;
    }
    float share = 1f / Math.max(later, network.degree(node) - later);
    float[] offer = new float[belief.length];
    for (int k = 0; k < network.degree(node); k++) {
      if ((network.neighbour(node, k) > node) == forwards) {
        int link = network.linkAt(node, k);
        int side = side(link, node);
        for (int label = 0; label < offer.length; label++) {
          offer[label] = share * belief[label] - messages[link][side][label];
        }
        pass(offer, linkCosts.get(link), side, messages[link][1 - side]);
      }
    }
  }

  private static void pass(float[] offer, Pairs pairs, int side, float[] message) {
    float least = offer[lowest(offer)];
    Arrays.fill(message, MISSING);
    int[] from = pairs.labels[side];
    int[] to = pairs.labels[1 - side];
    for (int i = 0; i < pairs.size; i++) {
      float cost = offer[from[i]] - least + pairs.costs[i];
      if (cost < message[to[i]]) {
        message[to[i]] = cost;
      }
    }
  }

  /** Labels the nodes in order, each given the earlier ones, and returns the total cost. */
  private double choose(int[] labels) {
    double energy = 0;
    for (int node = 0; node < labels.length; node++) {
      float[] settled = nodeCosts.get(node).clone();
      float[] belief = new float[settled.length];
      for (int k = 0; k < network.degree(node); k++) {
        int link = network.linkAt(node, k);
        int side = side(link, node);
        int other = network.neighbour(node, k);
        if (other > node) {
          add(messages[link][side], belief);
          continue;
        }
        energy += MISSING;
        Pairs pairs = linkCosts.get(link);
        for (int i = 0; i < pairs.size; i++) {
          if (pairs.labels[1 - side][i] == labels[other]) {
            settled[pairs.labels[side][i]] += pairs.costs[i] - MISSING;
          }
        }
      }
      add(settled, belief);
      labels[node] = lowest(belief);
      energy += settled[labels[node]];
    }
    return energy;
  }

  private static void add(float[] values, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i];
    }
  }

  private static int lowest(float[] values) {
    int lowest = 0;
    for (int i = 1; i < values.length; i++) {
      lowest = values[i] < values[lowest] ? i : lowest;
    }
    return lowest;
  }
}
