package org.floppynet.mechanics.rigidify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/** The pairs of near neighbours whose link would cross no other and pass through no node. */
final class CandidateLinks {
  /** In spacings: past a square's diagonal, and short of a triangular lattice's second ring. */
  private static final double USUAL_REACH = 1.5;

  /** Lines that come closer than this share of a candidate's length touch it. */
  private static final double CLEARANCE = 0.05;

  /** The spacing is a median over at most this many nodes. */
  private static final int SAMPLES = 200;

  private static final int MOST_PER_NODE = 100;

  /** The length of the longest candidate allowed. */
  final double reach;

  private final Network network;

  private final List<int[]> ends = new ArrayList<>();
  private final PointGrid midpoints;
  private final BitSet open = new BitSet();

  /** Finds the candidates of up to a given length, or if that is 0, of the usual one. */
  CandidateLinks(Network network, double givenReach, Progress progress) {
    this.network = network;
    reach = givenReach > 0 ? givenReach : USUAL_REACH * spacing(network);
    midpoints = new PointGrid(reach);
    PointGrid nodes = new PointGrid(reach);
    for (int node = 0; node < network.nodeCount(); node++) {
      nodes.add(flat(network.position(node)));
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      progress.report(0);
      collect(node, nodes.near(flat(network.position(node)), reach));
    }
    for (int link = 0; link < network.linkCount() && !open.isEmpty(); link++) {
      progress.report(0);
      closeAlong(network.source(link), network.target(link));
    }
  }

  /** As seen along z. With x and y exchanged, a grid lists candidates column by column. */
  private static Vec2 flat(double[] position) {
    return new Vec2(position[1], position[0]);
  }

  /** The distance within which a typical node has the 2d neighbours that rigidity needs. */
  private static double spacing(Network network) {
    int count = network.nodeCount();
    int rank = Math.min(2 * network.dimension(), count - 1);
    int samples = Math.min(count, SAMPLES);
    double[] distances = new double[samples];
    for (int i = 0; i < samples; i++) {
      int node = (int) ((long) i * count / samples);
      double[] all =
          IntStream.range(0, count).mapToDouble(n -> network.distance(node, n)).toArray();
      distances[i] = Numbers.quantile(all, rank / (count - 1.0));
    }
    return Numbers.median(distances);
  }

  private void collect(int node, List<Integer> around) {
    around.removeIf(other -> network.distance(node, other) > reach);
    for (int other : around) {
      double length = network.distance(node, other);
      if (other <= node || length == 0 || network.linkBetween(node, other) >= 0) {
        continue;
      }
      NodeSegment line = new NodeSegment(network, node, other);
      if (around.stream().noneMatch(n -> line.touches(network.position(n), CLEARANCE * length))) {
        open.set(ends.size());
        midpoints.add(flat(line.at(0.5)));
        ends.add(new int[] {node, other});
      }
    }
    if (ends.size() > (long) MOST_PER_NODE * network.nodeCount()) {
      throw new InputException(
          "A reach of " + Numbers.brief(reach) + " gives too many candidates. Give a shorter one.");
    }
  }

  int[] open() {
    return open.stream().toArray();
  }

  int end(int candidate, int side) {
    return ends.get(candidate)[side];
  }

  /** Closes the candidates that a link between two nodes would cross or cover. */
  void closeAlong(int from, int to) {
    NodeSegment link = new NodeSegment(network, from, to);
    int pieces = (int) Math.ceil(2 * network.distance(from, to) / reach);
    for (int piece = 0; piece < pieces; piece++) {
      for (int candidate : midpoints.near(flat(link.at((piece + 0.5) / pieces)), reach)) {
        if (open.get(candidate) && blocks(link, end(candidate, 0), end(candidate, 1))) {
          open.clear(candidate);
        }
      }
    }
  }

  private boolean blocks(NodeSegment link, int from, int to) {
    NodeSegment line = new NodeSegment(network, from, to);
    double clearance = CLEARANCE * network.distance(from, to);
    return link.crosses(line, clearance) || link.covers(line, clearance);
  }
}
