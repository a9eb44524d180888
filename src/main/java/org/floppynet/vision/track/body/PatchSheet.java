package org.floppynet.vision.track.body;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.RigidBody;

/**
 * A network at rest as patches that hang together: first its bodies, and then the joints that
 * belong to none. Sizes are in cells.
 */
final class PatchSheet {
  /** The cells are chosen to give the usual body this radius, and a strut at least this width. */
  private static final double BODY_RADIUS = 11;

  private static final double STRUT_WIDTH = 3;

  /** A patch reaches this share of its radius beyond the body, to take in its edge and struts. */
  private static final double MARGIN = 0.28;

  /** It leaves out this share of its radius around a hinge, and takes in this much of a strut. */
  private static final double HINGE = 0.4;

  private static final double STUMP = 0.3;

  /** A joint's patch has this radius, in widths of its struts. */
  private static final double JOINT_RADIUS = 1.8;

  final Network network;
  final List<RigidBody> bodies;
  final List<RigidPatch> patches = new ArrayList<>();

  /** By patch. */
  final List<List<PatchTie>> ties = new ArrayList<>();

  /** By node, the patches that carry it. */
  final List<List<Integer>> carriers = new ArrayList<>();

  final SheetView rest;

  /** In the network's unit. */
  final double cell;

  /** That of the usual strut. */
  final double width;

  /** The usual distance between the centres of patches that hang together. */
  final double pitch;

  private final double[] mix;

  PatchSheet(ImageProcessor picture, Vec2 pixel, Network network) {
    this.network = network;
    bodies = network.bodies();
    double radius =
        Numbers.median(bodies.stream().mapToDouble(body -> radiusOf(body.outline())).toArray());
    double strut = strutWidth(network, radius);
    cell =
        Math.max(Math.min(pixel.x, pixel.y), Math.min(radius / BODY_RADIUS, strut / STRUT_WIDTH));
    width = strut / cell;
    mix = SheetColour.mix(picture, pixel, bodies, MARGIN * radius);
    rest = view(picture, pixel);
    IntStream.range(0, network.nodeCount()).forEach(node -> carriers.add(new ArrayList<>()));
    addBodies();
    for (int node = 0; node < network.nodeCount(); node++) {
      if (carriers.get(node).isEmpty() && network.degree(node) > 0) {
        addJoint(node);
      }
    }
    patches.forEach(patch -> ties.add(new ArrayList<>()));
    for (int node = 0; node < network.nodeCount(); node++) {
      tie(node, node);
    }
    for (int link = 0; link < network.linkCount(); link++) {
      if (network.bodyOf(link) == 0) {
        tie(network.source(link), network.target(link));
        tie(network.target(link), network.source(link));
      }
    }
    pitch = pitch();
  }

  private static double radiusOf(List<Polyline> outline) {
    return Math.sqrt(Polygons.area(outline.get(0)) / Math.PI);
  }

  /** Without struts, one that asks for no finer cells. */
  private static double strutWidth(Network network, double radius) {
    double known =
        network
            .linkData()
            .find(Network.WIDTH)
            .map(
                widths ->
                    Numbers.median(
                        IntStream.range(0, widths.size())
                            .filter(l -> network.bodyOf(l) == 0)
                            .mapToDouble(widths::number)
                            .toArray()))
            .orElse(Double.NaN);
    return known > 0 ? Math.max(known, radius / BODY_RADIUS) : radius * STRUT_WIDTH / BODY_RADIUS;
  }

  SheetView view(ImageProcessor picture, Vec2 pixel) {
    return new SheetView(picture, pixel, mix, cell);
  }

  Vec2 place(int node) {
    return rest.toCells(network.point(node));
  }

  private void addBodies() {
    List<List<Polyline>> outlines =
        bodies.stream()
            .map(
                body ->
                    body.outline().stream()
                        .map(ring -> ring.mapped(rest::toCells))
                        .collect(Collectors.toList()))
            .collect(Collectors.toList());
    for (int k = 0; k < bodies.size(); k++) {
      for (int node : bodies.get(k).nodes()) {
        carriers.get(node).add(k);
      }
    }
    patches.addAll(Parallel.map(bodies.size(), Progress.NONE, k -> bodyPatch(k, outlines)));
  }

  /** The band along a body's border and its markings, without what belongs to its neighbours. */
  private RigidPatch bodyPatch(int body, List<List<Polyline>> outlines) {
    List<Polyline> outline = outlines.get(body);
    double radius = Math.max(2, radiusOf(outline));
    double margin = Math.max(2, MARGIN * radius);
    List<Polyline> borders = outline.stream().map(Polygons::closed).collect(Collectors.toList());
    int[] nodes = bodies.get(body).nodes();
    List<Polyline> others =
        IntStream.of(nodes)
            .boxed()
            .flatMap(node -> carriers.get(node).stream())
            .filter(other -> other != body)
            .map(other -> Polygons.closed(outlines.get(other).get(0)))
            .collect(Collectors.toList());
    List<Vec2> hinges =
        IntStream.of(nodes)
            .filter(node -> carriers.get(node).size() > 1)
            .mapToObj(this::place)
            .collect(Collectors.toList());
    List<Polyline> stumps = stumps(nodes, STUMP * radius);
    Path2D shape = Polygons.shape(outline);
    Rectangle box = shape.getBounds();
    int room = (int) (stumps.isEmpty() ? margin : STUMP * radius + 2 * width) + 1;
    box.grow(room, room);
    Predicate<Vec2> own =
        at -> {
          double away =
              borders.stream().mapToDouble(border -> border.distanceTo(at)).min().orElse(0);
          return shape.contains(at.x, at.y)
              || (away < margin
                  && others.stream()
                      .allMatch(
                          other -> other.distanceTo(at) > away && !Polygons.contains(other, at)))
              || stumps.stream().anyMatch(stump -> stump.distanceTo(at) < 1.3 * width);
        };
    List<Vec2> points = cellsIn(box, own);
    List<Vec2> clear = new ArrayList<>(points);
    // Around a hinge the neighbour turns the other way, and would hold this body back.
    clear.removeIf(at -> hinges.stream().anyMatch(hinge -> hinge.distance(at) < HINGE * radius));
    points.retainAll(new HashSet<>(2 * clear.size() > points.size() ? clear : points));
    Predicate<Vec2> deep =
        at -> borders.stream().allMatch(border -> border.distanceTo(at) > margin);
    // The inside tells a block from a gap, but need not outnumber the border.
    points.removeIf(at -> ((int) at.x + (int) at.y) % 3 != 0 && deep.test(at));
    return new RigidPatch(points, Polygons.centre(outline.get(0)), radius, rest);
  }

  /** The first stretch of each strut at some nodes. */
  private List<Polyline> stumps(int[] nodes, double length) {
    List<Polyline> stumps = new ArrayList<>();
    for (int node : nodes) {
      for (int k = 0; k < network.degree(node); k++) {
        int link = network.linkAt(node, k);
        if (network.bodyOf(link) == 0) {
          Polyline course = network.course(link).mapped(rest::toCells);
          double share = Math.min(0.25, length / course.length());
          stumps.add(
              new Polyline(
                  place(node), course.at(network.source(link) == node ? share : 1 - share)));
        }
      }
    }
    return stumps;
  }

  private void addJoint(int node) {
    Vec2 centre = place(node);
    double radius = JOINT_RADIUS * width;
    Rectangle box = new Rectangle((int) centre.x, (int) centre.y, 1, 1);
    box.grow((int) radius + 1, (int) radius + 1);
    carriers.get(node).add(patches.size());
    patches.add(
        new RigidPatch(cellsIn(box, at -> at.distance(centre) < radius), centre, radius, rest));
  }

  private List<Vec2> cellsIn(Rectangle box, Predicate<Vec2> chosen) {
    Rectangle seen = box.intersection(new Rectangle(rest.fine.width, rest.fine.height));
    List<Vec2> points = new ArrayList<>();
    for (int y = seen.y; y < seen.y + seen.height; y++) {
      for (int x = seen.x; x < seen.x + seen.width; x++) {
        points.add(new Vec2(x + 0.5, y + 0.5));
      }
    }
    points.removeIf(chosen.negate());
    return points;
  }

  private void tie(int from, int to) {
    for (int one : carriers.get(from)) {
      for (int other : carriers.get(to)) {
        if (one != other) {
          double radius = Math.min(patches.get(one).radius, patches.get(other).radius);
          ties.get(one).add(new PatchTie(other, place(from), place(to), radius));
        }
      }
    }
  }

  private double pitch() {
    double[] distances =
        IntStream.range(0, patches.size())
            .boxed()
            .flatMapToDouble(
                k ->
                    ties.get(k).stream()
                        .mapToDouble(
                            tie -> patches.get(tie.to).centre.distance(patches.get(k).centre)))
            .toArray();
    return distances.length > 0 ? Numbers.median(distances) : 2 * patches.get(0).radius;
  }
}
