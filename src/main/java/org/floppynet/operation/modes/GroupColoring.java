package org.floppynet.operation.modes;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.floppynet.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Colours for groups of nodes or links, such that groups that touch look different. */
final class GroupColoring {
  private static final int COLORS = 7;

  private final Graph<Integer, DefaultEdge> touching = new SimpleGraph<>(DefaultEdge.class);

  private GroupColoring() {}

  /** A colour's number for each group of nodes. A negative group is none. */
  static int[] ofNodes(Network network, IntUnaryOperator groupOf) {
    GroupColoring coloring = new GroupColoring();
    for (int link = 0; link < network.linkCount(); link++) {
      coloring.touch(
          groupOf.applyAsInt(network.source(link)), groupOf.applyAsInt(network.target(link)));
    }
    return coloring.colors(IntStream.range(0, network.nodeCount()).map(groupOf));
  }

  /** A colour's number for each group of links. A negative group is none. */
  static int[] ofLinks(Network network, IntUnaryOperator groupOf) {
    GroupColoring coloring = new GroupColoring();
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int i = 0; i < network.degree(node); i++) {
        for (int j = 0; j < i; j++) {
          coloring.touch(
              groupOf.applyAsInt(network.linkAt(node, i)),
              groupOf.applyAsInt(network.linkAt(node, j)));
        }
      }
    }
    return coloring.colors(IntStream.range(0, network.linkCount()).map(groupOf));
  }

  private void touch(int a, int b) {
    if (a != b && a >= 0 && b >= 0) {
      Graphs.addEdgeWithVertices(touching, a, b);
    }
  }

  /** Greedy, but each group starts at its own colour, so that all colours are used. */
  private int[] colors(IntStream groups) {
    int[] colors = new int[groups.max().orElse(0) + 1];
    for (int group = 0; group < colors.length; group++) {
      int taken = 0;
      if (touching.containsVertex(group)) {
        for (int other : Graphs.neighborListOf(touching, group)) {
          taken |= other < group ? 1 << colors[other] : 0;
        }
      }
      int color = group % COLORS;
      for (int tries = 0; tries < COLORS && (taken >> color & 1) == 1; tries++) {
        color = (color + 1) % COLORS;
      }
      colors[group] = color;
    }
    return colors;
  }
}
