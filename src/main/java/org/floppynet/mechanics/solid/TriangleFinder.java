package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.floppynet.geometry.Vec2;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the triangles of a mesh at a place, with its points at rest or moved. */
final class TriangleFinder {
  private final TriangleMesh mesh;
  private final Vec2[] places;
  private final HPRtree tree = new HPRtree();

  TriangleFinder(TriangleMesh mesh, IntFunction<Vec2> place) {
    this.mesh = mesh;
    places = new Vec2[mesh.pointCount()];
    Arrays.setAll(places, place);
    for (int t = 0; t < mesh.count(); t++) {
      Envelope box = new Envelope();
      for (int k = 0; k < 3; k++) {
        box.expandToInclude(corner(t, k).x, corner(t, k).y);
      }
      tree.insert(box, t);
    }
  }

  Vec2 corner(int triangle, int k) {
    return places[mesh.corner(triangle, k)];
  }

  /** The triangles whose boxes come within a distance of a point. */
  List<Integer> near(Vec2 point, double reach) {
    List<Integer> found = new ArrayList<>();
    tree.query(
        new Envelope(point.x - reach, point.x + reach, point.y - reach, point.y + reach),
        item -> found.add((Integer) item));
    return found;
  }

  /** The triangle that holds a point, or else the nearest within reach, or else -1. */
  int nearest(Vec2 point, double reach) {
    int nearest = -1;
    double least = reach;
    for (int t : near(point, reach)) {
      double distance = holds(t, point) ? 0 : Double.POSITIVE_INFINITY;
      for (int k = 0; k < 3; k++) {
        distance = Math.min(distance, point.distanceToSegment(corner(t, k), corner(t, k + 1)));
      }
      if (distance <= least) {
        least = distance;
        nearest = t;
      }
    }
    return nearest;
  }

  boolean holds(int triangle, Vec2 point) {
    double[] shares = shares(triangle, point);
    return shares[0] >= 0 && shares[1] >= 0 && shares[2] >= 0;
  }

  /** A point's barycentric coordinates. */
  double[] shares(int triangle, Vec2 point) {
    Vec2 a = corner(triangle, 0).minus(point);
    Vec2 b = corner(triangle, 1).minus(point);
    Vec2 c = corner(triangle, 2).minus(point);
    double whole = b.cross(c) + c.cross(a) + a.cross(b);
    return new double[] {b.cross(c) / whole, c.cross(a) / whole, a.cross(b) / whole};
  }
}
