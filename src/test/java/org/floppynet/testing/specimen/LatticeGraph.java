package org.floppynet.testing.specimen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.locationtech.jts.math.Vector2D;

/** Joints and straight links while a lattice is laid out. */
final class LatticeGraph {
  /** A corner that turns by less than this could not be told from a strut that runs on. */
  private static final double LEAST_CORNER = Math.toRadians(28);

  private final Graph<Vector2D, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
  private final Predicate<Vector2D> held;

  LatticeGraph(Predicate<Vector2D> held) {
    this.held = held;
  }

  /** Adds a link, unless it would run along a tab or the rim. */
  void link(Vector2D a, Vector2D b) {
    Vector2D from = joint(a);
    Vector2D to = joint(b);
    if (!from.equals(to) && !(held.test(from) && held.test(to))) {
      Graphs.addEdgeWithVertices(graph, from, to);
    }
  }

  private Vector2D joint(Vector2D place) {
    return graph.vertexSet().stream()
        .filter(other -> other.distance(place) < 1e-6)
        .findFirst()
        .orElse(place);
  }

  /** Makes one joint of the two ends of each link that is shorter than this. */
  void collapseShorterThan(double length) {
    while (true) {
      Vector2D[] ends =
          links().stream().filter(l -> l[0].distance(l[1]) < length).findFirst().orElse(null);
      if (ends == null) {
        return;
      }
      Vector2D merged =
          held.test(ends[0]) ? ends[0] : held.test(ends[1]) ? ends[1] : ends[0].average(ends[1]);
      List<Vector2D> around = new ArrayList<>();
      for (Vector2D end : ends) {
        around.addAll(Graphs.neighborListOf(graph, end));
        graph.removeVertex(end);
      }
      around.stream().filter(graph::containsVertex).forEach(other -> link(merged, other));
    }
  }

  /** Drops loose parts, dangling struts, and joints that a strut runs straight through. */
  void tidy() {
    new ConnectivityInspector<>(graph)
        .connectedSets().stream()
            .filter(part -> part.stream().noneMatch(held))
            .forEach(graph::removeAllVertices);
    int count;
    do {
      count = graph.vertexSet().size();
      for (Vector2D joint : joints()) {
        List<Vector2D> around = Graphs.neighborListOf(graph, joint);
        if (around.size() < (held.test(joint) ? 1 : 2)) {
          graph.removeVertex(joint);
        } else if (around.size() == 2 && !held.test(joint) && runsOn(joint, around)) {
          graph.removeVertex(joint);
          link(around.get(0), around.get(1));
        }
      }
    } while (graph.vertexSet().size() < count);
  }

  private static boolean runsOn(Vector2D joint, List<Vector2D> around) {
    return joint.subtract(around.get(0)).angle(around.get(1).subtract(joint)) < LEAST_CORNER;
  }

  List<Vector2D> joints() {
    return new ArrayList<>(graph.vertexSet());
  }

  List<Vector2D[]> links() {
    return graph.edgeSet().stream()
        .map(edge -> new Vector2D[] {graph.getEdgeSource(edge), graph.getEdgeTarget(edge)})
        .toList();
  }
}
