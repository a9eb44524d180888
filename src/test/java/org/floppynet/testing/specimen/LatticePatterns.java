package org.floppynet.testing.specimen;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/** Lays out each kind of lattice between faces at y = 0 and y = height, or in a rim. */
final class LatticePatterns {
  private static final double ROW = Math.sqrt(3) / 2;

  private final LatticeKind kind;
  private final int cells;
  private final SplittableRandom random;
  private final double spacing;
  private Mount mount;
  private LatticeGraph graph;

  private LatticePatterns(LatticeKind kind, int cells, SplittableRandom random) {
    this.kind = kind;
    this.cells = cells;
    this.random = random;
    boolean curved = kind == LatticeKind.WAVY || kind == LatticeKind.BOWED;
    spacing = Lattice.WIDTH * (curved ? random.nextDouble(8, 11) : random.nextDouble(6, 8.5));
  }

  /** A lattice that is about {@code cells} links wide. */
  static Lattice create(LatticeKind kind, int cells, SplittableRandom random) {
    return new LatticePatterns(kind, cells, random).create();
  }

  private Lattice create() {
    switch (kind) {
      case TRIANGULAR -> triangular(0, random.nextDouble(0.15, 0.3));
      case JITTERED, NECKED -> triangular(0.17, random.nextDouble(0.2, 0.33));
      case PATCHY -> triangular(0.12, 0.15);
      case KAGOME -> triangular(0, 0);
      case HONEYCOMB -> bricks(0.8 * spacing, Math.toRadians(30), 0.8 * spacing);
      case AUXETIC -> bricks(spacing, -Math.toRadians(random.nextDouble(22, 30)), 1.7 * spacing);
      case SQUARE, WAVY, BOWED, BRACED -> squares();
      case FOAM -> foam();
      case DISC -> disc();
    }
    graph.tidy();
    double curve = random.nextDouble(0.08, 0.13);
    List<Strut> struts = graph.links().stream().map(l -> strut(l[0], l[1], curve)).toList();
    return new Lattice(graph.joints(), struts, mount);
  }

  private Strut strut(Vector2D from, Vector2D to, double curve) {
    double width =
        switch (kind) {
          case FOAM -> random.nextDouble(0.7, 1.35);
          case NECKED -> 1.25;
          default -> 1;
        };
    return new Strut(
        from,
        to,
        Lattice.WIDTH * width,
        kind == LatticeKind.BOWED ? (random.nextBoolean() ? curve : -curve) : 0,
        kind == LatticeKind.WAVY ? curve : 0,
        kind == LatticeKind.NECKED ? 0.5 : 0,
        kind == LatticeKind.PATCHY && random.nextDouble() < 0.3 ? 0.3 : 1);
  }

  private void start(double height, boolean round) {
    mount = new Mount(height, round);
    graph = new LatticeGraph(mount::holds);
  }

  private double jitter(double share) {
    return share * spacing * random.nextDouble(-1, 1);
  }

  private void triangular(double jitter, double missing) {
    start(cells * ROW * spacing, false);
    Vector2D[][] sites = new Vector2D[cells + 1][2 * cells + 1];
    for (int row = 0; row <= cells; row++) {
      for (int half = row % 2; half <= 2 * cells; half += 2) {
        if (kind == LatticeKind.KAGOME && row % 2 == 1 && (half + row) % 4 == 0) {
          continue;
        }
        double y = row * ROW * spacing + (row % cells == 0 ? 0 : jitter(jitter));
        sites[row][half] = new Vector2D(half * spacing / 2 + jitter(jitter), y);
        for (int[] back : new int[][] {{row, half - 2}, {row - 1, half - 1}, {row - 1, half + 1}}) {
          boolean inside = back[0] >= 0 && back[1] >= 0 && back[1] <= 2 * cells;
          if (inside && sites[back[0]][back[1]] != null && random.nextDouble() >= missing) {
            graph.link(sites[back[0]][back[1]], sites[row][half]);
          }
        }
      }
    }
  }

  /** Zigzag rows joined by uprights: a honeycomb, or with a negative slope a re-entrant one. */
  private void bricks(double slanted, double slope, double upright) {
    double dx = slanted * Math.cos(slope);
    double dy = slanted * Math.sin(slope) / 2;
    double pitch = upright + 2 * dy;
    int columns = 2 * Math.max(2, (int) Math.round(cells * spacing / dx / 2));
    int rows = Math.max(2, (int) Math.round(cells * spacing / pitch) - 1);
    double stub = 0.7 * upright + dy;
    start(2 * stub + (rows - 1) * pitch, false);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column <= columns; column++) {
        int down = (row + column) % 2 == 0 ? 1 : -1;
        double middle = stub + row * pitch;
        Vector2D joint = new Vector2D(column * dx, middle + down * dy);
        if (column < columns) {
          graph.link(joint, new Vector2D((column + 1) * dx, middle - down * dy));
        }
        double end = Math.max(0, Math.min(mount.height(), joint.getY() + down * upright));
        graph.link(joint, new Vector2D(joint.getX(), end));
      }
    }
  }

  private void squares() {
    start(cells * spacing, false);
    for (int row = 0; row < cells; row++) {
      for (int column = 0; column <= cells; column++) {
        graph.link(corner(column, row), corner(column, row + 1));
        if (column < cells) {
          graph.link(corner(column, row), corner(column + 1, row));
          if (kind == LatticeKind.BRACED && random.nextDouble() < 0.45) {
            int flip = random.nextInt(2);
            graph.link(corner(column + flip, row), corner(column + 1 - flip, row + 1));
          }
        }
      }
    }
  }

  private Vector2D corner(int column, int row) {
    return new Vector2D(column * spacing, row * spacing);
  }

  /** The seeds are mirrored in both faces, so that the cells end there. */
  private void foam() {
    double pitch = 1.5 * spacing;
    int count = Math.max(3, (int) Math.round(cells / 1.4));
    start(count * ROW * pitch, false);
    List<Coordinate> seeds = new ArrayList<>();
    List<Coordinate> kept = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      for (int column = -1; column <= count; column++) {
        double x = (column + row % 2 / 2.0) * pitch + jitter(0.4);
        double y = (row + 0.5) * ROW * pitch + jitter(0.35);
        for (double image : new double[] {y, -y, 2 * mount.height() - y}) {
          seeds.add(new Coordinate(x, image));
        }
        if (column >= 0 && column < count) {
          kept.add(new Coordinate(x, y));
        }
      }
    }
    VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
    voronoi.setSites(seeds);
    // The builder's own diagram is clipped, which fails where four seeds lie on one circle.
    Geometry diagram = voronoi.getSubdivision().getVoronoiDiagram(Lattice.SHAPES);
    for (int k = 0; k < diagram.getNumGeometries(); k++) {
      Geometry cell = diagram.getGeometryN(k);
      if (kept.contains(cell.getUserData())) {
        Coordinate[] ring = cell.getCoordinates();
        for (int i = 1; i < ring.length; i++) {
          graph.link(new Vector2D(ring[i - 1]), new Vector2D(ring[i]));
        }
      }
    }
    graph.collapseShorterThan(2.8 * Lattice.WIDTH);
  }

  private void disc() {
    int rings = Math.max(2, (cells + 2) / 2);
    start(2 * rings * ROW * spacing, true);
    List<Coordinate> sites = new ArrayList<>(List.of(new Coordinate(jitter(0.1), jitter(0.1))));
    for (int ring = 1; ring <= rings; ring++) {
      int count = (int) Math.round(2 * Math.PI * ring * ROW);
      double phase = random.nextDouble();
      for (int k = 0; k < count; k++) {
        double radius = ring * ROW * spacing + (ring == rings ? 0 : jitter(0.13));
        double angle = 2 * Math.PI * (k + phase + random.nextDouble(-0.15, 0.15)) / count;
        sites.add(new Vector2D(radius, 0).rotate(angle).toCoordinate());
      }
    }
    DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
    delaunay.setSites(sites);
    Geometry edges = delaunay.getEdges(Lattice.SHAPES);
    double missing = random.nextDouble(0.25, 0.4);
    for (int k = 0; k < edges.getNumGeometries(); k++) {
      Coordinate[] ends = edges.getGeometryN(k).getCoordinates();
      if (random.nextDouble() >= missing) {
        graph.link(new Vector2D(ends[0]), new Vector2D(ends[1]));
      }
    }
  }
}
