package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/** Chains of links that continue each other, and the straight lines among them. */
final class LinkChains {
  /** A node this many standard errors from a line is still on it. */
  private static final double WIDTH = 4;

  /** Fewer joints than this could be straight by chance. */
  private static final int LEAST_EVIDENCE = 20;

  /** A slight bend is up to this many times further from straight than the errors allow. */
  private static final double SLIGHT = 3;

  private static final int LEAST_LINKS_BEYOND_CHANCE = 4;
  private static final double MEDIAN_NORMAL = 0.6745;

  private final Network network;

  /** For each end of each link (source, then target), the link that continues it there, or -1. */
  private final int[] continuations;

  /** Joins links whose directions differ by less than the window, in radians. */
  LinkChains(Network network, double window) {
    this.network = network;
    int[] straightest = new int[2 * network.linkCount()];
    Arrays.setAll(straightest, end -> straightest(end / 2, nodeAt(end), window));
    continuations = new int[straightest.length];
    Arrays.setAll(
        continuations,
        end -> {
          int next = straightest[end];
          return next >= 0 && straightest[end(next, nodeAt(end))] == end / 2 ? next : -1;
        });
  }

  private int nodeAt(int end) {
    return end % 2 == 0 ? network.source(end / 2) : network.target(end / 2);
  }

  private int end(int link, int node) {
    return 2 * link + (network.source(link) == node ? 0 : 1);
  }

  private int straightest(int link, int node, double window) {
    double[] arriving =
        Vectors.unit(NodeVectors.between(network, network.otherEnd(link, node), node));
    int best = -1;
    double bestCosine = Math.cos(window);
    for (int k = 0; k < network.degree(node); k++) {
      double[] leaving =
          Vectors.unit(NodeVectors.between(network, node, network.neighbour(node, k)));
      double cosine = Vectors.dot(arriving, leaving);
      if (cosine > bestCosine) {
        bestCosine = cosine;
        best = network.linkAt(node, k);
      }
    }
    return best;
  }

  /** The standard error of a coordinate that explains the joints' bends; NaN if they are few. */
  double scatter() {
    double[] bends = Arrays.stream(joints()).mapToDouble(this::bend).toArray();
    return bends.length < LEAST_EVIDENCE ? Double.NaN : Numbers.median(bends) / MEDIAN_NORMAL;
  }

  /** For each pair of links that continue each other, one of the two ends that meet. */
  private int[] joints() {
    return IntStream.range(0, continuations.length).filter(e -> continuations[e] > e / 2).toArray();
  }

  /** How far a joint is from straight, as the error of each of its three nodes. */
  private double bend(int end) {
    int node = nodeAt(end);
    int before = network.otherEnd(end / 2, node);
    return distance(node, before, network.otherEnd(continuations[end], node)) / Math.sqrt(1.5);
  }

  /**
   * Leaves out the short lines if chance explains them. In a disordered network, joints that are
   * straight within the errors are no more common than joints that are slightly bent.
   */
  List<int[]> beyondChance(List<int[]> lines, double[] errors) {
    double[] bends =
        Arrays.stream(joints())
            .mapToDouble(end -> bend(end) / (WIDTH * errors[nodeAt(end)]))
            .toArray();
    long straight = Arrays.stream(bends).filter(bend -> bend <= 1).count();
    long slight = Arrays.stream(bends).filter(bend -> bend <= 1 + SLIGHT).count() - straight;
    double expected = slight / SLIGHT;
    if (straight > 2 * expected + 3 * Math.sqrt(expected)) {
      return lines;
    }
    List<int[]> kept = new ArrayList<>(lines);
    kept.removeIf(line -> line.length < LEAST_LINKS_BEYOND_CHANCE);
    return kept;
  }

  private double distance(int node, int from, int to) {
    double[] line = Vectors.unit(NodeVectors.between(network, from, to));
    return Vectors.length(Vectors.cross(line, NodeVectors.between(network, from, node)));
  }

  /** The links of each line that is straight within the standard errors of its nodes. */
  List<int[]> straight(double[] errors) {
    List<int[]> lines = new ArrayList<>();
    boolean[] walked = new boolean[network.linkCount()];
    for (int end = 0; end < continuations.length; end++) {
      if (continuations[end] < 0 && !walked[end / 2]) {
        IntList nodes = new IntList();
        IntList links = new IntList();
        int node = nodeAt(end);
        nodes.add(node);
        for (int link = end / 2; link >= 0; link = continuations[end(link, node)]) {
          walked[link] = true;
          node = network.otherEnd(link, node);
          nodes.add(node);
          links.add(link);
        }
        split(nodes.toArray(), links.toArray(), errors, lines);
      }
    }
    return lines;
  }

  /** Douglas-Peucker, so that a gentle arc does not pass for a line. */
  private void split(int[] nodes, int[] links, double[] errors, List<int[]> lines) {
    IntList corners = new IntList();
    corners.add(links.length);
    for (int from = 0; corners.size() > 0; ) {
      int to = corners.removeLast();
      double endError = Math.max(errors[nodes[from]], errors[nodes[to]]) / Math.sqrt(2);
      int corner = -1;
      double worst = WIDTH;
      for (int i = from + 1; i < to; i++) {
        double off =
            distance(nodes[i], nodes[from], nodes[to]) / Math.hypot(errors[nodes[i]], endError);
        if (off > worst) {
          worst = off;
          corner = i;
        }
      }
      if (corner >= 0) {
        corners.add(to);
        corners.add(corner);
      } else {
        if (to - from > 1) {
          lines.add(Arrays.copyOfRange(links, from, to));
        }
        from = to;
      }
    }
  }
}
