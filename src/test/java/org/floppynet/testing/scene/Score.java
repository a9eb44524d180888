package org.floppynet.testing.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;

/**
 * How well a result agrees with the truth. Nodes match if each is the other's nearest, within a
 * fifth of the median link length. Links along the rim or a grip are not scored. Strains come from
 * the link data "strain" of both networks; the figures about them are NaN where there are none.
 *
 * @param linkF1 the harmonic mean of the links' precision and recall
 * @param nodeError the median distance between matched nodes
 * @param measured the share of true links that have a strain
 * @param strainError the median error of those strains
 * @param strainWrong the share of those strains that are off by more than 0.03
 */
public record Score(
    double linkF1, double nodeError, double measured, double strainError, double strainWrong) {

  public static Score of(Network truth, Network found) {
    int[] match = matches(truth, found);
    boolean[] held = held(truth, found);
    long wanted =
        IntStream.range(0, truth.linkCount()).filter(link -> isScored(truth, link)).count();
    int offered = 0;
    Set<Integer> right = new HashSet<>();
    List<Double> errors = new ArrayList<>();
    for (int link = 0; link < found.linkCount(); link++) {
      int a = found.source(link);
      int b = found.target(link);
      if (held[a] && held[b]) {
        continue;
      }
      offered++;
      int real = match[a] < 0 || match[b] < 0 ? -1 : truth.linkBetween(match[a], match[b]);
      if (real >= 0 && isScored(truth, real) && right.add(real)) {
        errors.add(Math.abs(strain(found, link) - strain(truth, real)));
      }
    }
    double[] known = errors.stream().mapToDouble(e -> e).filter(Double::isFinite).toArray();
    double[] distances =
        IntStream.range(0, match.length)
            .filter(node -> match[node] >= 0)
            .mapToDouble(node -> distance(truth, match[node], found, node))
            .toArray();
    return new Score(
        2.0 * right.size() / (wanted + offered),
        Numbers.median(distances),
        known.length == 0 ? Double.NaN : known.length / (double) wanted,
        Numbers.median(known),
        IntStream.range(0, known.length).filter(k -> known[k] > 0.03).count()
            / (double) known.length);
  }

  /** For each found node, the true node that it stands for, or -1. */
  public static int[] matches(Network truth, Network found) {
    double reach = reach(truth);
    return IntStream.range(0, found.nodeCount())
        .map(
            node -> {
              int real = nearest(truth, found, node);
              boolean mutual = nearest(found, truth, real) == node;
              return mutual && distance(truth, real, found, node) < reach ? real : -1;
            })
        .toArray();
  }

  private static boolean[] held(Network truth, Network found) {
    Circle circle = Circle.throughFixedNodes(truth);
    // The corners of any rectangle lie on a circle.
    boolean hasRim =
        truth.fixedCount() > 4
            && IntStream.range(0, truth.nodeCount())
                .filter(truth::isFixed)
                .allMatch(node -> circle.distance(truth.x(node), truth.y(node)) < 0.01);
    double reach = reach(truth);
    boolean[] held = new boolean[found.nodeCount()];
    for (int node = 0; node < held.length; node++) {
      int real = nearest(truth, found, node);
      held[node] =
          (hasRim && circle.distance(found.x(node), found.y(node)) < reach)
              || (truth.isFixed(real) && distance(truth, real, found, node) < reach);
    }
    return held;
  }

  private static double reach(Network truth) {
    return truth.medianLength() / 5;
  }

  private static boolean isScored(Network truth, int link) {
    return !(truth.isFixed(truth.source(link)) && truth.isFixed(truth.target(link)));
  }

  private static double strain(Network network, int link) {
    return network.linkData().find("strain").map(c -> c.number(link)).orElse(Double.NaN);
  }

  private static int nearest(Network among, Network other, int node) {
    int best = 0;
    for (int candidate = 1; candidate < among.nodeCount(); candidate++) {
      if (distance(among, candidate, other, node) < distance(among, best, other, node)) {
        best = candidate;
      }
    }
    return best;
  }

  private static double distance(Network one, int a, Network other, int b) {
    double dx = one.x(a) - other.x(b);
    double dy = one.y(a) - other.y(b);
    return Math.sqrt(dx * dx + dy * dy);
  }
}
