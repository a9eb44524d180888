package org.floppynet.vision.track;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.GripPair;
import org.floppynet.vision.track.view.NodePlaces;

/**
 * What was applied to a specimen, read from its fixed nodes: the pull and shear between two grips,
 * or the radial strain of a rim. The signs are those of a simulated load.
 */
final class GripMotion {
  static final GripMotion UNKNOWN = new GripMotion(Double.NaN, Double.NaN, false);

  /** The nodes of a rim lie within this share of its radius of a circle. */
  private static final double ROUND = 0.05;

  /** This share of the nodes of each grip, or of the rim, must have been found. */
  private static final double LEAST_FOUND = 0.3;

  /** A row of nodes that changes its length by more than this lies on no grip. */
  private static final double MOST_GIVE = 0.05;

  final double strain;
  final double shear;
  final boolean radial;

  private GripMotion(double strain, double shear, boolean radial) {
    this.strain = strain;
    this.shear = shear;
    this.radial = radial;
  }

  /** The places of nodes that were not found are NaN. */
  static GripMotion of(Network network, Vec2[] places) {
    int[] fixed = IntStream.range(0, places.length).filter(network::isFixed).toArray();
    if (fixed.length < 2 || network.heldBy() == HeldBy.OUTLINE) {
      return UNKNOWN;
    }
    Vec2[] rest = NodePlaces.of(network);
    Optional<GripPair> grips =
        network.heldBy() == HeldBy.RIM ? Optional.empty() : GripPair.of(network);
    if (grips.isPresent()) {
      return betweenGrips(rest, places, grips.get());
    }
    Group rim = new Group(rest, places, fixed);
    return rim.isFound && (network.heldBy() == HeldBy.RIM || isRound(rest, fixed))
        ? new GripMotion(rim.turning.length() / rim.squares - 1, Double.NaN, true)
        : UNKNOWN;
  }

  private static GripMotion betweenGrips(Vec2[] rest, Vec2[] places, GripPair grips) {
    Group first = new Group(rest, places, grips.first);
    Group second = new Group(rest, places, grips.second);
    Vec2 axis = grips.axis;
    if (!first.isFound || !second.isFound) {
      return UNKNOWN;
    }
    Vec2 before = second.restCentre.minus(first.restCentre);
    Vec2 after = second.centre.minus(first.centre);
    // Only the grips' own rows tell a shear from a turn of the camera.
    if (first.squares + second.squares < 0.005 * before.dot(before)) {
      return new GripMotion(after.length() / before.length() - 1, Double.NaN, false);
    }
    if (!first.isRigid() || !second.isRigid()) {
      return UNKNOWN;
    }
    Vec2 move = after.inFrame(first.turning.plus(second.turning).unit()).minus(before);
    Vec2 sideways = axis.y > axis.x ? axis.normal().times(-1) : axis.normal();
    double gap = before.dot(axis);
    return new GripMotion(move.dot(axis) / gap, move.dot(sideways) / gap, false);
  }

  private static boolean isRound(Vec2[] rest, int[] fixed) {
    Vec2 centre = new Group(rest, rest, fixed).restCentre;
    // Each step moves the centre to where the nodes, at their mean radius, would have it.
    for (int step = 0; step < 30; step++) {
      Vec2 from = centre;
      double radius =
          IntStream.of(fixed).mapToDouble(n -> rest[n].distance(from)).average().orElse(0);
      centre =
          IntStream.of(fixed)
              .mapToObj(n -> rest[n].plus(radius, rest[n].directionTo(from)))
              .reduce(Vec2.ZERO, Vec2::plus)
              .times(1.0 / fixed.length);
    }
    Vec2 found = centre;
    DoubleSummaryStatistics radii =
        IntStream.of(fixed).mapToDouble(n -> rest[n].distance(found)).summaryStatistics();
    return fixed.length > 4 && radii.getMax() - radii.getMin() < 2 * ROUND * radii.getAverage();
  }

  /** Those of some nodes that were found, with the similarity that fits their moves. */
  private static final class Group {
    final boolean isFound;
    Vec2 restCentre = Vec2.ZERO;
    Vec2 centre = Vec2.ZERO;

    /** Their summed squared distances from the centre, and the image of the x axis times that. */
    double squares;

    Vec2 turning = Vec2.ZERO;

    Group(Vec2[] rest, Vec2[] places, int[] nodes) {
      int[] found = IntStream.of(nodes).filter(n -> !Double.isNaN(places[n].x)).toArray();
      isFound = found.length >= LEAST_FOUND * nodes.length;
      for (int node : found) {
        restCentre = restCentre.plus(1.0 / found.length, rest[node]);
        centre = centre.plus(1.0 / found.length, places[node]);
      }
      for (int node : found) {
        Vec2 before = rest[node].minus(restCentre);
        Vec2 after = places[node].minus(centre);
        squares += before.dot(before);
        turning = turning.plus(new Vec2(before.dot(after), before.cross(after)));
      }
    }

    boolean isRigid() {
      return Math.abs(turning.length() - squares) <= MOST_GIVE * squares;
    }
  }
}
