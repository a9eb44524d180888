package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/**
 * Moves nodes as little as it takes to make each of some groups of links exactly parallel. The
 * unknowns are the coordinates, in links, and then each group's direction.
 */
final class LinkStraightener extends GeometryEquations {

  /** A link's vector may change by this many of its standard errors. */
  private static final double LARGEST_CHANGE = 8;

  private static final int ATTEMPTS = 4;
  private static final int ITERATIONS_PER_STEP = 5000;

  private final Network network;
  private final List<int[]> groups;
  private final int dimension;

  private LinkStraightener(Network network, List<int[]> groups) {
    this.network = network;
    this.groups = groups;
    dimension = network.dimension();
  }

  /**
   * The straightened network. Links that would have to move too far are let go. It is empty if the
   * groups contradict each other even then.
   *
   * @param errors each node's standard error
   * @param leeway the share of its length by which a link may change, beyond what the errors allow
   */
  static Optional<Network> straighten(
      Network network, List<int[]> groups, double[] errors, double leeway, Progress heartbeat) {
    List<int[]> kept = groups;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      LinkStraightener straightener = new LinkStraightener(network, kept);
      double length = network.medianLength();
      double[] x = straightener.start(length);
      boolean solved = straightener.solveExactly(x, ITERATIONS_PER_STEP, heartbeat);
      if (!Arrays.stream(x).allMatch(Double::isFinite)) {
        break;
      }
      Network moved = NodeVectors.movedTo(network, x, length);
      double[] changes = new double[network.linkCount()];
      kept.stream()
          .flatMapToInt(Arrays::stream)
          .forEach(link -> changes[link] = change(network, moved, link, errors, leeway));
      double worst = Arrays.stream(changes).max().orElse(0);
      if (solved && worst <= 1) {
        return Optional.of(moved);
      }
      List<int[]> fewer = new ArrayList<>();
      for (int[] group : kept) {
        fewer.add(Arrays.stream(group).filter(link -> changes[link] < 0.7 * worst).toArray());
      }
      fewer.removeIf(group -> group.length < 2);
      kept = fewer;
    }
    return Optional.empty();
  }

  /** The change of a link's vector, as a share of what is allowed. */
  private static double change(
      Network before, Network after, int link, double[] errors, double leeway) {
    double error = Math.hypot(errors[before.source(link)], errors[before.target(link)]);
    return Vectors.length(
            Vectors.minus(NodeVectors.along(before, link), NodeVectors.along(after, link)))
        / (LARGEST_CHANGE * error + leeway * before.length(link));
  }

  private double[] start(double length) {
    double[] x = Arrays.copyOf(NodeVectors.centred(network, length), directionAt(groups.size()));
    for (int group = 0; group < groups.size(); group++) {
      double[] mean = NodeVectors.meanDirection(network, groups.get(group));
      System.arraycopy(Vectors.times(weight(group), mean), 0, x, directionAt(group), dimension);
    }
    return x;
  }

  private int directionAt(int group) {
    return (network.nodeCount() + group) * dimension;
  }

  /** The length of a group's direction, which gives its unknowns as much pull as a node's. */
  private double weight(int group) {
    return Math.sqrt(groups.get(group).length);
  }

  @Override
  protected void linearise(double[] x) {
    for (int group = 0; group < groups.size(); group++) {
      int at = directionAt(group);
      double scale = 1 / weight(group);
      double squares = 0;
      for (int axis = 0; axis < dimension; axis++) {
        term(at + axis, x[at + axis] * scale * scale);
        squares += x[at + axis] * x[at + axis] * scale * scale;
      }
      endEquation((squares - 1) / 2);
      for (int link : groups.get(group)) {
        crossProductVanishes(x, link, at, scale);
      }
    }
  }

  private void crossProductVanishes(double[] x, int link, int direction, double scale) {
    int source = network.source(link) * dimension;
    int target = network.target(link) * dimension;
    for (int i = 0; i < dimension; i++) {
      for (int j = i + 1; j < dimension; j++) {
        double linkI = x[target + i] - x[source + i];
        double linkJ = x[target + j] - x[source + j];
        double directionI = x[direction + i] * scale;
        double directionJ = x[direction + j] * scale;
        term(target + i, directionJ);
        term(source + i, -directionJ);
        term(target + j, -directionI);
        term(source + j, directionI);
        term(direction + j, linkI * scale);
        term(direction + i, -linkJ * scale);
        endEquation(linkI * directionJ - linkJ * directionI);
      }
    }
  }
}
