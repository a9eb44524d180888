package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.GripRows;
import org.floppynet.mechanics.Load;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;

/**
 * The material that the fixed nodes stand for. A straight row of them is the face of a grip, which
 * holds all that lies behind it, but for the start of a tab. So does a rim, beyond its nodes. Any
 * other node holds its links to fixed nodes, and the material behind it as seen from its free
 * links.
 */
final class HeldRegion {
  /** The nodes of a face lie within this many strut widths of it. */
  private static final double ON_FACE = 0.5;

  /** How far a node's hold reaches back, in strut widths: over the whole end of a strut. */
  private static final double REACH = 0.8;

  /** Free links whose mean direction is shorter than this leave a node no back. */
  private static final double ONE_SIDED = 0.3;

  /** A held link is taken this much wider, so that none of its edge stays free. */
  private static final double MARGIN = 1.1;

  /** An edge that is more strut widths from the fixed nodes is not that of their rim. */
  private static final double WIDEST_RIM = 5;

  /** Of a tab that shows, so many strut widths are free at most, and its last part is held. */
  private static final double FREE_TAB = 0.75;

  private static final double IN_JAW = 0.15;

  private final MaterialShape shape;
  private final Network network;
  private final List<ToDoubleFunction<Vec2>> parts = new ArrayList<>();

  HeldRegion(MaterialShape shape, Load load) {
    this.shape = shape;
    network = shape.network;
    boolean[] onFace = new boolean[network.nodeCount()];
    GripRows rows =
        (load.rows(network).isPresent() ? load : Load.pull(0)).rows(network).orElse(null);
    for (int row = 0; rows != null && row < 2; row++) {
      addFace(rows, row, onFace);
    }
    if (network.heldBy() == HeldBy.RIM) {
      shape.outerEdge().ifPresent(edge -> addRim(edge, onFace));
    }
    for (int node = 0; node < onFace.length; node++) {
      if (network.isFixed(node) && !onFace[node]) {
        addNode(node);
      }
    }
    for (int link = 0; link < network.linkCount(); link++) {
      int source = network.source(link);
      int target = network.target(link);
      if (network.isFixed(source)
          && network.isFixed(target)
          && !onFace[source]
          && !onFace[target]) {
        addLink(network.course(link), MARGIN * shape.widths[link] / 2);
      }
    }
  }

  private void addFace(GripRows rows, int row, boolean[] onFace) {
    Vec2 outwards = rows.outwards(row);
    int[] members =
        IntStream.range(0, onFace.length)
            .filter(node -> network.isFixed(node) && rows.rowOf(network.point(node)) == row)
            .toArray();
    double level =
        Numbers.median(
            IntStream.of(members).mapToDouble(n -> network.point(n).dot(outwards)).toArray());
    IntToDoubleFunction behind = node -> network.point(node).dot(outwards) - level;
    double slack = ON_FACE * shape.width;
    // Behind a grip that was seen, a stray node is a piece of the apparatus.
    boolean seen = network.heldBy() == HeldBy.GRIPS;
    boolean isFace =
        IntStream.of(members).mapToDouble(behind).allMatch(depth -> depth > -slack)
            && (seen
                || (members.length > 1
                    && IntStream.range(0, onFace.length)
                        .mapToDouble(behind)
                        .allMatch(depth -> depth < slack)));
    if (isFace) {
      double jaw = level + (seen ? freeTab(members, outwards) : 0);
      parts.add(point -> point.dot(outwards) - jaw);
      IntStream.of(members).forEach(node -> onFace[node] = true);
    }
  }

  /** How much of the tab lies free before the jaw, and lets the struts' roots turn a little. */
  private double freeTab(int[] members, Vec2 outwards) {
    double most = (FREE_TAB + IN_JAW) * shape.width;
    double[] depths =
        IntStream.of(members)
            .mapToDouble(node -> shape.seenDepth(network.point(node), outwards, most))
            .toArray();
    return Math.max(0, Numbers.quantile(depths, 0.25) - IN_JAW * shape.width);
  }

  /** The fixed nodes lie on the middle of a rim. */
  private void addRim(Polyline edge, boolean[] onFace) {
    double half =
        Numbers.median(
            IntStream.range(0, network.nodeCount())
                .filter(network::isFixed)
                .mapToDouble(node -> edge.distanceTo(network.point(node)))
                .toArray());
    if (half < WIDEST_RIM * shape.width) {
      parts.add(at -> half - edge.distanceTo(at));
      IntStream.range(0, onFace.length).forEach(node -> onFace[node] = network.isFixed(node));
    }
  }

  private void addNode(int node) {
    Vec2 centre = network.point(node);
    Vec2 sum = Vec2.ZERO;
    int free = 0;
    double widest = 0;
    for (int k = 0; k < network.degree(node); k++) {
      int link = network.linkAt(node, k);
      widest = Math.max(widest, shape.widths[link]);
      if (!network.isFixed(network.otherEnd(link, node))) {
        Polyline course = network.course(link);
        boolean starts = network.source(link) == node;
        sum = sum.plus(starts ? 1 : -1, course.piece(starts ? 0 : course.size() - 2).unit());
        free++;
      }
    }
    Vec2 front = sum.unit();
    double width = widest;
    parts.add(
        sum.length() > ONE_SIDED * free
            ? at -> Math.min(REACH * width - at.distance(centre), centre.minus(at).dot(front))
            : at -> width / 2 - at.distance(centre));
  }

  private void addLink(Polyline course, double half) {
    Vec2 middle = course.at(0.5);
    double reach = course.length() / 2 + 4 * half;
    parts.add(at -> half - (at.distance(middle) > reach ? 4 * half : course.distanceTo(at)));
  }

  /** How deep a point lies in the held material; negative outside it. */
  double depth(Vec2 point) {
    double deepest = Double.NEGATIVE_INFINITY;
    for (ToDoubleFunction<Vec2> part : parts) {
      deepest = Math.max(deepest, part.applyAsDouble(point));
    }
    return deepest;
  }
}
