package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.RollerSupports;
import org.floppynet.network.Network;

/**
 * A network's material as six-node triangles, with the nodes that are held. A triangle's corners
 * come first, then the middles of its sides. Material that nothing holds is left out.
 */
@Internal
public final class SolidMesh {
  /** A point this many strut widths short of the held material is held too. */
  private static final double HOLD_TOLERANCE = 0.04;

  final MaterialShape shape;
  final TriangleMesh triangles;
  final TriangleFinder finder;
  private final Vec2[] points;
  private final int[] nodes;
  private final boolean[] held;

  /** What rollers hold, each as 2 node + axis. */
  private final int[] rolled;

  /** Meshes a shape for a load, which decides between clamps on two axes. */
  public static SolidMesh of(MaterialShape shape, Load load, Progress progress) {
    HeldRegion region = new HeldRegion(shape, load);
    double tolerance = HOLD_TOLERANCE * shape.width;
    TriangleMesh whole = MeshCutter.cut(shape.triangles(progress), region::depth, tolerance);
    MeshBudget.requireRoom(whole.count());
    boolean[] gripped = heldPoints(shape, whole, region);
    TriangleMesh kept =
        whole.joinedTo(
            t ->
                IntStream.range(0, 3)
                    .anyMatch(k -> gripped[whole.corner(t, k)] && gripped[whole.corner(t, k + 1)]));
    if (kept.count() == 0) {
      throw new InputException(
          "No fixed node lies on the material, so nothing holds the solid. Choose a boundary, or"
              + " use Set Fixed Nodes.");
    }
    return new SolidMesh(shape, kept, heldPoints(shape, kept, region));
  }

  /** A fixed node whose region caught no side of the mesh holds the triangle that it lies in. */
  private static boolean[] heldPoints(MaterialShape shape, TriangleMesh mesh, HeldRegion region) {
    boolean[] held = new boolean[mesh.pointCount()];
    for (int point = 0; point < held.length; point++) {
      held[point] = region.depth(mesh.point(point)) >= -HOLD_TOLERANCE * shape.width;
    }
    TriangleFinder finder = new TriangleFinder(mesh, mesh::point);
    for (int node = 0; node < shape.network.nodeCount(); node++) {
      Vec2 at = shape.network.point(node);
      int own = shape.network.isFixed(node) ? finder.nearest(at, shape.width) : -1;
      if (own >= 0
          && finder.near(at, shape.width / 2).stream()
              .noneMatch(
                  t -> IntStream.range(0, 3).filter(k -> held[mesh.corner(t, k)]).count() > 1)) {
        IntStream.range(0, 3).forEach(k -> held[mesh.corner(own, k)] = true);
      }
    }
    return held;
  }

  private SolidMesh(MaterialShape shape, TriangleMesh triangles, boolean[] heldCorners) {
    this.shape = shape;
    this.triangles = triangles;
    finder = new TriangleFinder(triangles, triangles::point);
    List<Vec2> all = new ArrayList<>(triangles.points());
    boolean[] flags = Arrays.copyOf(heldCorners, heldCorners.length + 3 * triangles.count());
    nodes = new int[6 * triangles.count()];
    for (int t = 0; t < triangles.count(); t++) {
      for (int k = 0; k < 3; k++) {
        int twin = triangles.twin(t, k);
        nodes[6 * t + k] = triangles.corner(t, k);
        if (twin >= 0 && twin < 3 * t) {
          nodes[6 * t + 3 + k] = node(twin / 3, 3 + twin % 3);
        } else {
          nodes[6 * t + 3 + k] = all.size();
          flags[all.size()] = flags[triangles.corner(t, k)] && flags[triangles.corner(t, k + 1)];
          all.add(triangles.cornerPoint(t, k).towards(triangles.cornerPoint(t, k + 1), 0.5));
        }
      }
    }
    points = all.toArray(new Vec2[0]);
    held = Arrays.copyOf(flags, points.length);
    rolled =
        Arrays.stream(RollerSupports.entries(shape.network))
            .map(entry -> 2 * nearestNode(shape.network.point(entry / 2)) + entry % 2)
            .filter(entry -> !held[entry / 2])
            .toArray();
  }

  private int nearestNode(Vec2 place) {
    int nearest = 0;
    for (int node = 1; node < points.length; node++) {
      nearest = points[node].distance(place) < points[nearest].distance(place) ? node : nearest;
    }
    return nearest;
  }

  /**
   * The same mesh with its outline moved outwards by a distance that is small beside a triangle.
   */
  SolidMesh grown(double distance) {
    Vec2[] in = new Vec2[triangles.pointCount()];
    Vec2[] out = new Vec2[in.length];
    for (int t = 0; t < triangles.count(); t++) {
      for (int k = 0; k < 3; k++) {
        if (triangles.isOpen(t, k)) {
          Vec2 inwards =
              triangles.cornerPoint(t, k).directionTo(triangles.cornerPoint(t, k + 1)).normal();
          out[triangles.corner(t, k)] = inwards;
          in[triangles.corner(t, k + 1)] = inwards;
        }
      }
    }
    Vec2[] moved = new Vec2[in.length];
    Arrays.setAll(
        moved,
        k ->
            in[k] == null
                ? points[k]
                : points[k].plus(
                    -distance / Math.max(0.25, 1 + in[k].dot(out[k])), in[k].plus(out[k])));
    return new SolidMesh(shape, triangles.moved(moved), Arrays.copyOf(held, moved.length));
  }

  public Network network() {
    return shape.network;
  }

  /** The median over the links. */
  public double strutWidth() {
    return shape.width;
  }

  public int nodeCount() {
    return points.length;
  }

  public Vec2 point(int node) {
    return points[node];
  }

  public boolean isHeld(int node) {
    return held[node];
  }

  /** What rollers hold, each as 2 node + axis. */
  public int[] rolled() {
    return rolled.clone();
  }

  public int triangleCount() {
    return triangles.count();
  }

  /** A triangle's k-th node, from 0 to 5. */
  public int node(int triangle, int k) {
    return nodes[6 * triangle + k];
  }

  boolean isAllHeld(int triangle) {
    return held[node(triangle, 0)] && held[node(triangle, 1)] && held[node(triangle, 2)];
  }

  /** For each node, the others in its triangles, with repeats. */
  int[][] neighbours() {
    int[] counts = new int[points.length];
    Arrays.stream(nodes).forEach(node -> counts[node] += 5);
    int[][] lists = new int[points.length][];
    Arrays.setAll(lists, node -> new int[counts[node]]);
    for (int i = 0; i < nodes.length; i++) {
      for (int k = 1; k < 6; k++) {
        lists[nodes[i]][--counts[nodes[i]]] = node(i / 6, (i + k) % 6);
      }
    }
    return lists;
  }
}
