package org.floppynet.testing.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** Six-node triangles that fill an outline. Nodes 3, 4 and 5 lie opposite corners 0, 1 and 2. */
final class QuadraticMesh {
  final List<Vector2D> nodes = new ArrayList<>();
  final List<int[]> triangles = new ArrayList<>();
  private final Map<Coordinate, Integer> numbers = new HashMap<>();
  private final STRtree index = new STRtree();

  /** A piece of material, as weights on the nodes of its triangle. */
  record MaterialPoint(Vector2D rest, int[] nodes, double[] weights) {
    Vector2D moved(double[] displacement) {
      double x = rest.getX();
      double y = rest.getY();
      for (int k = 0; k < 6; k++) {
        x += weights[k] * displacement[2 * nodes[k]];
        y += weights[k] * displacement[2 * nodes[k] + 1];
      }
      return new Vector2D(x, y);
    }
  }

  QuadraticMesh(Geometry outline, List<Vector2D> innerPoints, double spacing) {
    Geometry coarse =
        Densifier.densify(DouglasPeuckerSimplifier.simplify(outline, 0.03 * spacing), spacing);
    coarse =
        new GeometryEditor()
            .edit(
                coarse,
                new GeometryEditor.CoordinateOperation() {
                  @Override
                  public Coordinate[] edit(Coordinate[] ring, Geometry unused) {
                    return Arrays.stream(ring).map(QuadraticMesh::nudge).toArray(Coordinate[]::new);
                  }
                });
    IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(coarse);
    List<Coordinate> sites = new ArrayList<>(Arrays.asList(coarse.getCoordinates()));
    innerPoints.forEach(point -> sites.add(nudge(point.toCoordinate())));
    for (Coordinate[] corners : conformingDelaunay(sites, coarse.getBoundary())) {
      Triangle triangle = new Triangle(corners[0], corners[1], corners[2]);
      if (triangle.area() > 1e-9 && inside.locate(triangle.centroid()) == Location.INTERIOR) {
        add(corners, spacing);
      }
    }
  }

  /** Halves the boundary's segments until each is an edge of the Delaunay triangulation. */
  private static List<Coordinate[]> conformingDelaunay(List<Coordinate> sites, Geometry boundary) {
    List<List<Coordinate>> segments = new ArrayList<>();
    for (int k = 0; k < boundary.getNumGeometries(); k++) {
      Coordinate[] ring = boundary.getGeometryN(k).getCoordinates();
      for (int i = 1; i < ring.length; i++) {
        segments.add(List.of(ring[i - 1], ring[i]));
      }
    }
    for (int round = 0; round < 12; round++) {
      DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
      builder.setSites(sites);
      Geometry all = builder.getTriangles(Lattice.SHAPES);
      List<Coordinate[]> found = new ArrayList<>();
      Set<List<Coordinate>> edges = new HashSet<>();
      for (int k = 0; k < all.getNumGeometries(); k++) {
        Coordinate[] corners = all.getGeometryN(k).getCoordinates();
        found.add(corners);
        for (int i = 0; i < 3; i++) {
          edges.add(List.of(corners[i], corners[i + 1]));
          edges.add(List.of(corners[i + 1], corners[i]));
        }
      }
      List<List<Coordinate>> missing = segments.stream().filter(s -> !edges.contains(s)).toList();
      if (missing.isEmpty()) {
        return found;
      }
      segments.removeAll(missing);
      for (List<Coordinate> segment : missing) {
        Coordinate middle = nudge(middle(segment.get(0), segment.get(1)));
        sites.add(middle);
        segments.add(List.of(segment.get(0), middle));
        segments.add(List.of(middle, segment.get(1)));
      }
    }
    throw new IllegalStateException("The mesh does not follow the outline");
  }

  /** JTS's Delaunay can go round in circles on points that lie exactly on one line or circle. */
  private static Coordinate nudge(Coordinate point) {
    SplittableRandom random = new SplittableRandom(point.hashCode());
    return new Coordinate(
        point.x + random.nextDouble(-1e-4, 1e-4), point.y + random.nextDouble(-1e-4, 1e-4));
  }

  private static Coordinate middle(Coordinate a, Coordinate b) {
    return new Coordinate((a.x + b.x) / 2, (a.y + b.y) / 2);
  }

  private void add(Coordinate[] corners, double spacing) {
    int[] triangle = new int[6];
    Envelope box = new Envelope();
    for (int k = 0; k < 3; k++) {
      triangle[k] = number(corners[k]);
      triangle[3 + k] = number(middle(corners[(k + 1) % 3], corners[(k + 2) % 3]));
      box.expandToInclude(corners[k]);
    }
    box.expandBy(0.1 * spacing);
    triangles.add(triangle);
    index.insert(box, triangle);
  }

  private int number(Coordinate place) {
    return numbers.computeIfAbsent(
        place,
        unused -> {
          nodes.add(new Vector2D(place));
          return nodes.size() - 1;
        });
  }

  /** Positive where the corners run anticlockwise. */
  double signedArea(int[] triangle) {
    Vector2D first = nodes.get(triangle[0]);
    Vector2D side = nodes.get(triangle[1]).subtract(first).rotateByQuarterCircle(1);
    return side.dot(nodes.get(triangle[2]).subtract(first)) / 2;
  }

  /** The gradient of the barycentric coordinate that is 1 at this corner. */
  Vector2D gradient(int[] triangle, int corner) {
    Vector2D opposite =
        nodes.get(triangle[(corner + 2) % 3]).subtract(nodes.get(triangle[(corner + 1) % 3]));
    return opposite.rotateByQuarterCircle(1).divide(2 * signedArea(triangle));
  }

  /** A point just outside the mesh, as those of a fine outline are, takes the nearest triangle. */
  MaterialPoint locate(Vector2D point) {
    MaterialPoint best = null;
    double deepest = Double.NEGATIVE_INFINITY;
    for (Object candidate : index.query(new Envelope(point.toCoordinate()))) {
      int[] triangle = (int[]) candidate;
      double[] share = new double[3];
      double depth = Double.POSITIVE_INFINITY;
      for (int k = 0; k < 3; k++) {
        Vector2D gradient = gradient(triangle, k);
        share[k] = 1 + gradient.dot(point.subtract(nodes.get(triangle[k])));
        depth = Math.min(depth, share[k]);
      }
      if (depth > deepest) {
        deepest = depth;
        double[] weights = new double[6];
        for (int k = 0; k < 3; k++) {
          weights[k] = share[k] * (2 * share[k] - 1);
          weights[3 + k] = 4 * share[(k + 1) % 3] * share[(k + 2) % 3];
        }
        best = new MaterialPoint(point, triangle, weights);
      }
    }
    if (best == null) {
      throw new IllegalArgumentException(point + " is not in the material");
    }
    return best;
  }
}
