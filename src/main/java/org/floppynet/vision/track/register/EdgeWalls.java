package org.floppynet.vision.track.register;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.LinearFit;
import org.floppynet.vision.image.GreyImage;

/**
 * Side walls that look so like the face that the probes lie on their far edges. Such a wall widens
 * as its edge turns towards the camera's axis or moves away from it, which is no move of material.
 */
final class EdgeWalls {
  private static final int LEAST_PROBES = 60;
  private static final int ROUNDS = 5;
  private static final double FAINT = 1e-9;

  /** Walls must bring the probes' usual distance from the front face down to this share. */
  private static final double EXPLAINED = 0.7;

  /** A probe tells of its strut's wall if it is this many widths clear of other struts. */
  private static final double CLEAR = 0.6;

  /** An edge at p that faces along n has a wall as wide as (shift - shrinking p) . n. */
  private final Vec2 shift;

  private final double shrinking;

  /** That of the first picture. */
  private final Vec2 size;

  static final EdgeWalls NONE = new EdgeWalls(Vec2.ZERO, 0, Vec2.ZERO);

  private EdgeWalls(Vec2 shift, double shrinking, Vec2 size) {
    this.shift = shift;
    this.shrinking = shrinking;
    this.size = size;
  }

  /** Learns them from how far the probes lie outside the front face, which the network gives. */
  static EdgeWalls of(RestShape shape, List<GreyProfileProbe> edges) {
    List<GreyProfileProbe> probes =
        edges.stream().filter(edge -> isOnFlank(shape, edge)).collect(Collectors.toList());
    if (probes.size() < LEAST_PROBES) {
      return NONE;
    }
    double[] outside = probes.stream().mapToDouble(probe -> outside(shape, probe)).toArray();
    Vec2 size = sizeOf(shape.picture);
    // The first guess only says which edges have a wall: those that face the picture's middle.
    EdgeWalls walls = new EdgeWalls(size.times(FAINT / 2), FAINT, size);
    for (int round = 0; round < ROUNDS; round++) {
      walls = walls.refitted(probes, outside);
    }
    return spread(walls.misses(probes, outside)) < EXPLAINED * spread(NONE.misses(probes, outside))
        ? walls
        : NONE;
  }

  private static boolean isOnFlank(RestShape shape, GreyProfileProbe edge) {
    Vec2 node = shape.network.point(shape.nearerEnd(edge.link, edge.rest));
    return shape.layout.clearance(edge.rest, edge.link) > CLEAR * shape.width
        && edge.rest.distance(node) > 1.5 * shape.width
        && outside(shape, edge) < shape.width;
  }

  private static double outside(RestShape shape, GreyProfileProbe edge) {
    return shape.network.course(edge.link).distanceTo(edge.rest)
        - shape.widthAt(edge.link, edge.rest) / 2;
  }

  private static Vec2 sizeOf(GreyImage picture) {
    return new Vec2(picture.width, picture.height);
  }

  /** One round of least squares, without the probes that are far off. */
  private EdgeWalls refitted(List<GreyProfileProbe> probes, double[] outside) {
    double[] misses = misses(probes, outside);
    double limit = 5 * spread(misses);
    LinearFit fit = new LinearFit(4);
    for (int k = 0; k < misses.length; k++) {
      GreyProfileProbe probe = probes.get(k);
      Vec2 facing = widthAt(probe.rest, probe.normal) > 0 ? probe.normal : Vec2.ZERO;
      if (Math.abs(misses[k]) <= limit) {
        fit.add(outside[k], facing.x, facing.y, -facing.dot(probe.rest), 1);
      }
    }
    double[] terms = fit.coefficients();
    return new EdgeWalls(new Vec2(terms[0], terms[1]), terms[2], size);
  }

  /** What the walls leave unexplained, about its median. */
  private double[] misses(List<GreyProfileProbe> probes, double[] outside) {
    double[] misses = new double[outside.length];
    Arrays.setAll(misses, k -> outside[k] - widthAt(probes.get(k).rest, probes.get(k).normal));
    double usual = Numbers.median(misses);
    return Arrays.stream(misses).map(miss -> miss - usual).toArray();
  }

  private static double spread(double[] misses) {
    return Numbers.quantile(Arrays.stream(misses).map(Math::abs).toArray(), 0.75);
  }

  private double widthAt(Vec2 point, Vec2 outwards) {
    return Math.max(0, shift.plus(-shrinking, point).dot(outwards));
  }

  /** How much wider a probe's wall is now. In a picture of another size the axis is unknown. */
  double growth(GreyProfileProbe probe, Vec2 at, Vec2 outwards, GreyImage picture) {
    return size.x == picture.width && size.y == picture.height
        ? widthAt(at, outwards) - widthAt(probe.rest, probe.normal)
        : 0;
  }
}
