package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.StrutWidths;
import org.floppynet.network.Network;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.buffer.VariableBuffer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * The area that a network's material covers: the outline that was seen in its picture, with a strip
 * for each link that this lacks. Without a picture, it is the strips alone.
 */
@Internal
public final class MaterialShape {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** The sides in a quarter of a strip's round end, which bears next to no load. */
  private static final int ROUND_END = 2;

  /**
   * Growing by this many strut widths joins rings that touch in a point, which no mesh can hold.
   */
  private static final double FUSING = 1e-4;

  /** Corners that stand out by fewer strut widths are dropped. */
  private static final double FLAT = 2e-3;

  /** A link is looked for in the outline at so many places. */
  private static final int STATIONS = 12;

  final Network network;

  /** Each link's width, and their median. */
  final double[] widths;

  final double width;

  private final boolean seen;
  private final IndexedPointInAreaLocator seenMaterial;
  private final Geometry area;
  private final int addedLinks;

  private MaterialShape(Network network, double givenWidth, Progress progress) {
    this.network = network;
    widths = StrutWidths.of(network, givenWidth);
    width = Numbers.median(widths);
    seen = givenWidth == 0 && !network.materialOutline().isEmpty();
    Geometry outline = seen ? enclosed(network.materialOutline()) : SHAPES.createPolygon();
    seenMaterial = new IndexedPointInAreaLocator(outline);
    List<Geometry> parts = new ArrayList<>();
    for (int link = 0; link < widths.length; link++) {
      if (!seen || isMissing(link)) {
        parts.add(strip(link, givenWidth == 0));
        progress.report(0);
      }
    }
    addedLinks = seen ? parts.size() : 0;
    parts.add(outline);
    BufferParameters sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    Geometry fused = BufferOp.bufferOp(OverlayNGRobust.union(parts), FUSING * width, sharp);
    progress.report(0.7);
    area = TopologyPreservingSimplifier.simplify(fused, FLAT * width);
  }

  /**
   * The shape of a 2D network.
   *
   * @param width 0 takes the outline or else the links' widths; any other is that of all links, in
   *     place of both
   */
  public static MaterialShape of(Network network, double width, Progress progress) {
    if (network.dimension() != 2) {
      throw new InputException("A solid is a flat sheet, and this network is 3D. Use springs.");
    }
    if (network.linkCount() == 0) {
      throw new InputException("The network has no links to load. Add some with Edit Network.");
    }
    MeshBudget.requireRoom(network, StrutWidths.of(network, width));
    return new MaterialShape(network, width, progress);
  }

  /** The edge around its largest part; empty unless it was seen. */
  Optional<Polyline> outerEdge() {
    return IntStream.range(0, seen ? area.getNumGeometries() : 0)
        .mapToObj(k -> (Polygon) area.getGeometryN(k))
        .max(Comparator.comparingDouble(Polygon::getArea))
        .map(part -> Arrays.stream(part.getExteriorRing().getCoordinates()))
        .map(points -> new Polyline(points.map(at -> new Vec2(at.x, at.y)).toArray(Vec2[]::new)));
  }

  /** How far the picture shows material from a point in a direction, up to a limit. */
  double seenDepth(Vec2 from, Vec2 direction, double most) {
    int steps = 0;
    while (seen
        && steps < STATIONS
        && isSeenAt(from.plus(most * (steps + 1) / STATIONS, direction))) {
      steps++;
    }
    return most * steps / STATIONS;
  }

  private boolean isSeenAt(Vec2 point) {
    return seenMaterial.locate(new Coordinate(point.x, point.y)) != Location.EXTERIOR;
  }

  /** Whether it comes from a picture. */
  public boolean isSeen() {
    return seen;
  }

  /** How many links had to be added to the picture's outline. */
  public int addedLinks() {
    return addedLinks;
  }

  /** Triangles that fill it. */
  public TriangleMesh triangles(Progress progress) {
    List<Vec2[]> rings = new ArrayList<>();
    for (int k = 0; k < area.getNumGeometries(); k++) {
      Polygon part = (Polygon) area.getGeometryN(k);
      rings.add(ring(part.getExteriorRing().getCoordinates(), true));
      for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
        rings.add(ring(part.getInteriorRingN(hole).getCoordinates(), false));
      }
    }
    return new OutlineMesher(rings, width).mesh(progress);
  }

  /** With the material on the left, and the first point not repeated. */
  private static Vec2[] ring(Coordinate[] closed, boolean outer) {
    int count = closed.length - 1;
    boolean forwards = Orientation.isCCW(closed) == outer;
    return IntStream.range(0, count)
        .mapToObj(k -> closed[forwards ? k : count - k])
        .map(point -> new Vec2(point.x, point.y))
        .toArray(Vec2[]::new);
  }

  /** What an odd number of rings enclose. Where a hole pokes through its shell, it cuts it. */
  private static Geometry enclosed(List<Polyline> rings) {
    List<Geometry> areas =
        rings.stream()
            .filter(ring -> ring.size() > 2)
            .map(ring -> GeometryFixer.fix(SHAPES.createPolygon(coordinates(ring, true))))
            .filter(area -> area.getArea() > 0)
            .sorted(Comparator.comparingDouble(area -> -area.getArea()))
            .collect(Collectors.toList());
    List<IndexedPointInAreaLocator> larger = new ArrayList<>();
    List<List<Geometry>> byDepth = new ArrayList<>();
    for (Geometry area : areas) {
      Coordinate inside = area.getInteriorPoint().getCoordinate();
      long around = larger.stream().filter(a -> a.locate(inside) == Location.INTERIOR).count();
      if (around >= byDepth.size()) {
        byDepth.add(new ArrayList<>());
      }
      byDepth.get((int) Math.min(around, byDepth.size() - 1)).add(area);
      larger.add(new IndexedPointInAreaLocator(area));
    }
    Geometry whole = SHAPES.createPolygon();
    for (int depth = 0; depth < byDepth.size(); depth++) {
      whole =
          OverlayNGRobust.overlay(
              whole,
              OverlayNGRobust.union(byDepth.get(depth)),
              depth % 2 == 0 ? OverlayNG.UNION : OverlayNG.DIFFERENCE);
    }
    return whole;
  }

  private static Coordinate[] coordinates(Polyline line, boolean closed) {
    return IntStream.range(0, line.size() + (closed ? 1 : 0))
        .mapToObj(k -> line.point(k % line.size()))
        .map(point -> new Coordinate(point.x, point.y))
        .toArray(Coordinate[]::new);
  }

  /**
   * A link between fixed nodes may run along a tab's very edge, and a body's brace across a hole.
   */
  private boolean isMissing(int link) {
    boolean held = network.isFixed(network.source(link)) && network.isFixed(network.target(link));
    if (network.bodyOf(link) > 0 || (held && network.centreLine(link).isPresent())) {
      return false;
    }
    Polyline course = network.course(link);
    return IntStream.range(1, STATIONS)
            .mapToObj(k -> course.at(k / (double) STATIONS))
            .filter(at -> !isSeenAt(at))
            .count()
        > 1;
  }

  private Geometry strip(int link, boolean measured) {
    Polyline course = network.course(link);
    Geometry line = SHAPES.createLineString(coordinates(course, false));
    double[] halves = new double[course.size()];
    network.centreLine(link).ifPresent(known -> Arrays.setAll(halves, k -> known.width(k) / 2));
    return measured && Arrays.stream(halves).allMatch(half -> half > 0)
        ? VariableBuffer.buffer(line, halves)
        : line.buffer(widths[link] / 2, ROUND_END);
  }
}
