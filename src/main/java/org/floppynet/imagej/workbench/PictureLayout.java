package org.floppynet.imagej.workbench;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;
import org.floppynet.operation.kept.KeptFrame;
import org.jspecify.annotations.Nullable;

/** Where a network's nodes and links lie on one picture, in its pixels. */
final class PictureLayout {
  private final Network network;
  private final Vec2[] nodes;
  private final IntFunction<Polyline> courseOf;
  private final @Nullable Polyline[] courses;
  private final boolean[] lost;

  private PictureLayout(
      Network network, Vec2[] nodes, boolean[] lost, IntFunction<Polyline> courseOf) {
    this.network = network;
    this.nodes = nodes;
    this.lost = lost;
    this.courseOf = courseOf;
    courses = new Polyline[network.linkCount()];
  }

  static PictureLayout atRest(Network network, Placement placement) {
    Vec2[] nodes = new Vec2[network.nodeCount()];
    Arrays.setAll(
        nodes,
        node -> {
          Point2D pixel = placement.toPixels(network.position(node));
          return new Vec2(pixel.getX(), pixel.getY());
        });
    return new PictureLayout(
        network, nodes, new boolean[nodes.length], link -> placement.course(network, link));
  }

  /** The same network in a frame. A lost node lies as its neighbours suggest, to be dragged. */
  PictureLayout in(KeptFrame frame) {
    Vec2[] found = new Vec2[nodes.length];
    Arrays.setAll(found, frame::pixel);
    boolean[] missing = new boolean[nodes.length];
    IntStream.range(0, nodes.length).forEach(node -> missing[node] = Double.isNaN(found[node].x));
    Vec2[] later = nodes.clone();
    if (IntStream.range(0, nodes.length).anyMatch(node -> !missing[node])) {
      MovingLeastSquares moves =
          new MovingLeastSquares(nodes, found, node -> !missing[node], linkLength());
      Arrays.setAll(later, node -> missing[node] ? moves.at(nodes[node]) : found[node]);
    }
    return new PictureLayout(
        network,
        later,
        missing,
        link -> {
          Polyline rest = course(link);
          Vec2 start = later[network.source(link)];
          Vec2 chord = later[network.target(link)].minus(start);
          Affine2 map = Affine2.similarity(chord.inFrame(rest.chord()), rest.point(0), start);
          return rest.mapped(map::apply);
        });
  }

  /** A typical link's length in pixels. */
  double linkLength() {
    return Numbers.median(
        IntStream.range(0, network.linkCount())
            .mapToDouble(link -> nodes[network.source(link)].distance(nodes[network.target(link)]))
            .toArray());
  }

  Vec2 node(int node) {
    return nodes[node];
  }

  IntStream lostNodes() {
    return IntStream.range(0, lost.length).filter(node -> lost[node]);
  }

  Polyline course(int link) {
    Polyline course = courses[link];
    if (course == null) {
      course = courseOf.apply(link);
      courses[link] = course;
    }
    return course;
  }

  Vec2 centre(SharedSelection selection) {
    return selection.ofNode ? nodes[selection.index] : course(selection.index).at(0.5);
  }

  /** What lies within reach of a pixel. A node leaves the middle of its links to them. */
  SharedSelection at(Vec2 pixel, double reach) {
    SharedSelection found = SharedSelection.NONE;
    double least = reach;
    for (int link = 0; link < courses.length; link++) {
      Vec2 from = nodes[network.source(link)];
      // No strut is so curved that it strays twice its chord from its end.
      if (from.distance(pixel) < reach + 2 * from.distance(nodes[network.target(link)])) {
        double distance = course(link).distanceTo(pixel);
        if (distance < least) {
          least = distance;
          found = SharedSelection.of(false, link);
        }
      }
    }
    least = found.isLink() ? Math.min(reach, course(found.index).length() / 4) : reach;
    for (int node = 0; node < nodes.length; node++) {
      if (nodes[node].distance(pixel) < least) {
        least = nodes[node].distance(pixel);
        found = SharedSelection.of(true, node);
      }
    }
    return found;
  }
}
