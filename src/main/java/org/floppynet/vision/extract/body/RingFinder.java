package org.floppynet.vision.extract.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.numeric.LinearFit;

/** Finds rings: round holes with a wall of their own, unlike the round cells of a foam. */
final class RingFinder {
  private static final int RAYS = 48;

  /** A ring's hole keeps this close to an ellipse, as a share of its radius; a hexagon has 0.04. */
  private static final double ROUND = 0.024;

  private static final int FEW = 3;
  private static final double SAME_AREA = 0.15;

  /** It may also miss by this many pixels. */
  private static final double EDGE_NOISE = 0.15;

  /** A ring seen askew varies its radius by up to this share. */
  private static final double MOST_OVAL = 0.15;

  /** At most this share of the rays from a ring ends in another round hole. */
  private static final double MOST_SHARED = 0.4;

  /** A joint with a tangent strut lies up to this many walls outside the ring. */
  private static final double JOINT_MARGIN = 0.8;

  private RingFinder() {}

  static List<BodyRegion> rings(Network network) {
    double width = Numbers.median(network.linkData().get(Network.WIDTH).toArray());
    List<Polyline> holes =
        network.materialOutline().stream()
            .filter(ring -> Polygons.area(ring) > width * width && isRound(ring, ROUND))
            .collect(Collectors.toList());
    if (holes.isEmpty()) {
      return new ArrayList<>();
    }
    // Among many rings, a hole of their very size is one too, even if it is a little rough.
    double usual = holes.size() < FEW ? Double.NaN : Medians.of(holes, Polygons::area);
    network.materialOutline().stream()
        .filter(ring -> Math.abs(Polygons.area(ring) / usual - 1) < SAME_AREA)
        .filter(ring -> !isRound(ring, ROUND) && isRound(ring, 2 * ROUND))
        .forEach(holes::add);
    List<BodyRegion> rings = new ArrayList<>();
    for (Polyline hole : holes) {
      Vec2 centre = Polygons.centre(hole);
      double radius = Math.sqrt(Polygons.area(hole) / Math.PI);
      // The outer border of a disc is round too, but has the network within it.
      if (IntStream.range(0, network.nodeCount())
          .noneMatch(n -> network.point(n).distance(centre) < radius / 2)) {
        walled(hole, network.materialOutline(), holes).ifPresent(rings::add);
      }
    }
    // Of many round cells, those in the corners have a wall of their own too.
    return 3 * rings.size() < holes.size() ? Collections.emptyList() : rings;
  }

  private static boolean isRound(Polyline ring, double share) {
    if (ring.size() < 6) {
      return false;
    }
    Vec2 centre = Polygons.centre(ring);
    Polyline even = Polygons.closed(ring).divided(RAYS);
    LinearFit fit = new LinearFit(3);
    for (int k = 0; k < RAYS; k++) {
      Vec2 ray = even.point(k).minus(centre);
      fit.add(ray.length(), 1, Math.cos(2 * ray.angle()), Math.sin(2 * ray.angle()));
    }
    double[] terms = fit.coefficients();
    return fit.misfit() / Math.sqrt(RAYS) < Math.hypot(share * terms[0], EDGE_NOISE)
        && Math.hypot(terms[1], terms[2]) < MOST_OVAL * terms[0];
  }

  private static Optional<BodyRegion> walled(
      Polyline hole, List<Polyline> borders, List<Polyline> holes) {
    Vec2 centre = Polygons.centre(hole);
    double radius = Math.sqrt(Polygons.area(hole) / Math.PI);
    List<Polyline> near =
        borders.stream()
            .filter(border -> !border.equals(hole) && border.distanceTo(centre) < 3 * radius)
            .collect(Collectors.toList());
    List<Polyline> closed = near.stream().map(Polygons::closed).collect(Collectors.toList());
    Polyline inner = Polygons.closed(hole).divided(RAYS);
    double[] walls = new double[RAYS];
    int shared = 0;
    for (int k = 0; k < RAYS; k++) {
      walls[k] = Double.MAX_VALUE;
      boolean round = false;
      for (int other = 0; other < near.size(); other++) {
        double distance = closed.get(other).distanceTo(inner.point(k));
        if (distance < walls[k]) {
          walls[k] = distance;
          round = holes.contains(near.get(other));
        }
      }
      shared += round ? 1 : 0;
    }
    double wall = Numbers.quantile(walls, 0.25);
    if (shared > MOST_SHARED * RAYS || wall > 1.5 * radius) {
      return Optional.empty();
    }
    Polyline outer = hole.mapped(point -> point.plus(wall, centre.directionTo(point)));
    return Optional.of(new BodyRegion(Arrays.asList(outer, hole), wall, JOINT_MARGIN * wall));
  }
}
