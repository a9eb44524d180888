package org.floppynet.mechanics.solid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * Fills an outline with well-shaped triangles, at least two across every strut, by Ruppert's
 * refinement of a Delaunay triangulation. Lengths are in typical strut widths.
 */
final class OutlineMesher {
  private static final double LONGEST_SIDE = 0.9;

  /** No side this short is divided for the sake of shape. */
  private static final double SHORTEST_SIDE = 0.07;

  /** Stress gathers in a notch, so the sides that meet in one start this short. */
  private static final double AT_NOTCH = 0.12;

  /** The turn of the outline, in radians, that makes a notch. */
  private static final double NOTCH_TURN = 0.5;

  /** The circumradius over the shortest side, which stands for a least angle of 18 degrees. */
  private static final double WORST_SHAPE = 1.6;

  /** Two places on the outline face each other if their directions have a lower product. */
  private static final double FACING = -0.3;

  /** Keeps any three points off one line, where the search for a triangle could go in circles. */
  private static final double JITTER = 1e-7;

  private static final int MOST_ROUNDS = 80;

  /** A point of the mesh. On the outline it knows the next, with the material on the left. */
  private static final class Site extends Vertex {
    final Vec2 at;
    final int index;
    @Nullable Site next;
    @Nullable QuadEdge toNext;
    boolean isCorner;
    Vec2 direction = Vec2.ZERO;

    Site(Vec2 at, int index) {
      super(at.x, at.y);
      this.at = at;
      this.index = index;
    }
  }

  private final List<Vec2[]> rings;
  private final double width;
  private final Vec2 origin;
  private final QuadEdgeSubdivision subdivision;
  private final IncrementalDelaunayTriangulator triangulator;
  private final List<Site> sites = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);

  /** Where the search for the next point's triangle starts. */
  private QuadEdge near;

  /** Takes rings that have the material on their left, and do not touch. */
  OutlineMesher(List<Vec2[]> rings, double width) {
    this.rings = rings;
    this.width = width;
    origin = rings.get(0)[0];
    Envelope box = new Envelope();
    for (Vec2[] ring : rings) {
      for (Vec2 point : ring) {
        box.expandToInclude(scaled(point).x, scaled(point).y);
      }
    }
    subdivision = new QuadEdgeSubdivision(box, 0);
    near = (QuadEdge) subdivision.getEdges().iterator().next();
    subdivision.setLocator(vertex -> subdivision.locateFromEdge(vertex, near));
    triangulator = new IncrementalDelaunayTriangulator(subdivision);
    triangulator.forceConvex(false);
  }

  private Vec2 scaled(Vec2 point) {
    return point.minus(origin).times(1 / width);
  }

  TriangleMesh mesh(Progress progress) {
    for (Vec2[] ring : rings) {
      addRing(ring);
      progress.report(0);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      progress.report(round / (round + 4.0));
      MeshBudget.requireRoom(sites.size());
      if (restoreOutline()) {
        continue;
      }
      List<QuadEdge> triangles = inside();
      int before = sites.size();
      if (round < MOST_ROUNDS / 2) {
        refine(triangles);
      }
      if (sites.size() == before) {
        return new TriangleMesh(
            sites.stream().map(site -> origin.plus(width, site.at)).collect(Collectors.toList()),
            triangles.stream()
                .flatMapToInt(e -> IntStream.of(from(e).index, to(e).index, to(e.lNext()).index))
                .toArray());
      }
    }
    throw new InputException(
        "The outline has cracks that are too fine to mesh. Give beam_width to build it from the"
            + " links, or use springs.");
  }

  private void addRing(Vec2[] ring) {
    int count = ring.length;
    int first = sites.size();
    for (int k = 0; k < count; k++) {
      Vec2 start = scaled(ring[k]);
      Vec2 end = scaled(ring[(k + 1) % count]);
      Vec2 direction = start.directionTo(end);
      Site corner = insert(start);
      corner.isCorner = true;
      corner.direction = direction.plus(ring[(k + count - 1) % count].directionTo(ring[k])).unit();
      double length = start.distance(end);
      double head = length > 3 * AT_NOTCH && isNotch(ring, k) ? AT_NOTCH : 0;
      double tail = length > 3 * AT_NOTCH && isNotch(ring, k + 1) ? AT_NOTCH : 0;
      int pieces = (int) Math.ceil((length - head - tail) / LONGEST_SIDE);
      for (int i = head > 0 ? 0 : 1; i < pieces + (tail > 0 ? 1 : 0); i++) {
        insert(start.plus(head + (length - head - tail) * i / pieces, direction)).direction =
            direction;
      }
    }
    for (int i = first; i < sites.size(); i++) {
      sites.get(i).next = sites.get(i + 1 < sites.size() ? i + 1 : first);
    }
  }

  private static boolean isNotch(Vec2[] ring, int k) {
    Vec2 corner = ring[k % ring.length];
    Vec2 in = corner.minus(ring[(k + ring.length - 1) % ring.length]);
    return in.turnTo(ring[(k + 1) % ring.length].minus(corner)) < -NOTCH_TURN;
  }

  private Site insert(Vec2 point) {
    Vec2 shaken = point.plus(JITTER, new Vec2(random.nextDouble(), random.nextDouble()));
    Site site = new Site(shaken, sites.size());
    sites.add(site);
    near = triangulator.insertSite(site);
    return site;
  }

  private static Site from(QuadEdge edge) {
    return (Site) edge.orig();
  }

  private static Site to(QuadEdge edge) {
    return (Site) edge.dest();
  }

  private static boolean isOutline(QuadEdge edge) {
    Site next = edge.orig() instanceof Site ? from(edge).next : null;
    return next != null && edge.dest() instanceof Site && next.index == to(edge).index;
  }

  /** Divides each side of the outline that is no side of a triangle; false if there is none. */
  private boolean restoreOutline() {
    sites.forEach(site -> site.toNext = null);
    for (Object each : subdivision.getEdges()) {
      QuadEdge edge = (QuadEdge) each;
      for (QuadEdge side : new QuadEdge[] {edge, edge.sym()}) {
        if (isOutline(side)) {
          from(side).toNext = side;
        }
      }
    }
    int count = sites.size();
    for (int i = 0; i < count; i++) {
      Site site = sites.get(i);
      if (site.toNext != null) {
        near = site.toNext;
      } else if (site.next != null) {
        divide(site, site.next);
      }
    }
    return sites.size() > count;
  }

  /** Beside a corner the cut is at a power of two from it, so that a sharp wedge's sides match. */
  private void divide(Site start, Site end) {
    double length = start.at.distance(end.at);
    double shell = Math.pow(2, Math.rint(Math.log(length / 2) / Math.log(2))) / length;
    double share = start.isCorner == end.isCorner ? 0.5 : start.isCorner ? shell : 1 - shell;
    Site middle = insert(start.at.towards(end.at, share));
    middle.direction = start.at.directionTo(end.at);
    middle.next = end;
    start.next = middle;
  }

  /** One side of each triangle in the material, which lies to its left. */
  private List<QuadEdge> inside() {
    List<QuadEdge> triangles = new ArrayList<>();
    Integer mark = sites.size();
    Deque<QuadEdge> open = new ArrayDeque<>();
    for (Site site : sites) {
      if (site.toNext != null) {
        open.push(site.toNext);
      }
      while (!open.isEmpty()) {
        QuadEdge side = open.pop();
        if (mark.equals(side.getData())) {
          continue;
        }
        triangles.add(side);
        for (int k = 0; k < 3; k++, side = side.lNext()) {
          side.setData(mark);
          if (!isOutline(side)) {
            open.push(side.sym());
          }
        }
      }
    }
    return triangles;
  }

  private void refine(List<QuadEdge> triangles) {
    int old = sites.size();
    List<Vertex[]> corners = new ArrayList<>();
    triangles.forEach(e -> corners.add(new Vertex[] {e.orig(), e.dest(), e.lNext().dest()}));
    for (int k = 0; k < triangles.size(); k++) {
      QuadEdge side = triangles.get(k);
      Vertex[] then = corners.get(k);
      boolean intact =
          side.orig().equals(then[0])
              && side.dest().equals(then[1])
              && side.lNext().dest().equals(then[2]);
      if (intact && isPoor(side)) {
        improve(side, old);
      }
    }
  }

  private static boolean isPoor(QuadEdge first) {
    double shortest = Double.POSITIVE_INFINITY;
    QuadEdge side = first;
    for (int k = 0; k < 3; k++, side = side.lNext()) {
      double length = from(side).at.distance(to(side).at);
      boolean spans = !isOutline(side) && from(side).direction.dot(to(side).direction) < FACING;
      if (spans && length > 2 * SHORTEST_SIDE) {
        return true;
      }
      shortest = Math.min(shortest, length);
    }
    double radius = circumcentre(first).distance(from(first).at);
    return radius > WORST_SHAPE * Math.max(shortest, SHORTEST_SIDE);
  }

  private static Vec2 circumcentre(QuadEdge side) {
    Vec2 start = from(side).at;
    Vec2 a = to(side).at.minus(start);
    Vec2 b = to(side.lNext()).at.minus(start);
    return start.plus(0.5 / a.cross(b), a.normal().times(b.dot(b)).plus(-a.dot(a), b.normal()));
  }

  /**
   * Adds a triangle's circumcentre, or divides the side of the outline that this would crowd. It
   * waits for the next round if a point of this one, numbered from {@code old}, is in the way.
   */
  private void improve(QuadEdge first, int old) {
    Vec2 centre = circumcentre(first);
    Vertex vertex = new Vertex(centre.x, centre.y);
    Deque<QuadEdge> rim = new ArrayDeque<>();
    rim.add(first);
    rim.add(first.lNext());
    rim.add(first.lPrev());
    near = first;
    while (!rim.isEmpty()) {
      QuadEdge side = rim.poll();
      if (isOutline(side)) {
        Vec2 a = from(side).at.minus(centre);
        Vec2 b = to(side).at.minus(centre);
        if (a.dot(b) < 0 || a.cross(b) < 0) {
          if (a.distance(b) > 2 * SHORTEST_SIDE) {
            divide(from(side), to(side));
          }
          return;
        }
        continue;
      }
      QuadEdge beyond = side.sym();
      Vertex apex = beyond.lNext().dest();
      if (!(apex instanceof Site)) {
        return;
      }
      if (vertex.isInCircle(beyond.orig(), beyond.dest(), apex)) {
        if (((Site) apex).index >= old) {
          return;
        }
        rim.add(beyond.lNext());
        rim.add(beyond.lPrev());
      }
    }
    insert(centre);
  }
}
