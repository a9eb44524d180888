package org.floppynet.mechanics.solid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;

/** Divides the triangles that the edge of a region crosses, so that each is in or out. */
final class MeshCutter {
  private static final int BISECTIONS = 20;

  private final ToDoubleFunction<Vec2> depth;
  private final List<Vec2> points;

  /** For each old point: 1 in the region, -1 outside, and 0 on its edge. */
  private final int[] sides;

  private final Map<Long, Integer> cuts = new HashMap<>();
  private final IntStream.Builder triples = IntStream.builder();

  private MeshCutter(TriangleMesh mesh, ToDoubleFunction<Vec2> depth, double tolerance) {
    this.depth = depth;
    points = mesh.points();
    sides =
        points.stream()
            .mapToDouble(depth)
            .mapToInt(d -> d > tolerance ? 1 : d < -tolerance ? -1 : 0)
            .toArray();
  }

  /** Points within the tolerance of the edge count as on it, which leaves no thinner slivers. */
  static TriangleMesh cut(TriangleMesh mesh, ToDoubleFunction<Vec2> depth, double tolerance) {
    MeshCutter cutter = new MeshCutter(mesh, depth, tolerance);
    for (int t = 0; t < mesh.count(); t++) {
      cutter.add(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2));
    }
    return new TriangleMesh(cutter.points, cutter.triples.build().toArray());
  }

  private void add(int a, int b, int c) {
    if (isCrossed(a, b)) {
      int cut = cuts.computeIfAbsent(TriangleMesh.key(a, b), key -> crossing(a, b));
      add(a, cut, c);
      add(cut, b, c);
    } else if (isCrossed(b, c) || isCrossed(c, a)) {
      add(b, c, a);
    } else {
      triples.add(a).add(b).add(c);
    }
  }

  private boolean isCrossed(int a, int b) {
    return Math.max(a, b) < sides.length && sides[a] * sides[b] < 0;
  }

  private int crossing(int a, int b) {
    Vec2 in = points.get(sides[a] > 0 ? a : b);
    Vec2 out = points.get(sides[a] > 0 ? b : a);
    for (int k = 0; k < BISECTIONS; k++) {
      Vec2 middle = in.towards(out, 0.5);
      if (depth.applyAsDouble(middle) > 0) {
        in = middle;
      } else {
        out = middle;
      }
    }
    points.add(in);
    return points.size() - 1;
  }
}
