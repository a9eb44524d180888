package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** Lays probes along the outline of the front face, wherever it is a clear edge. */
final class EdgeProbes {
  /** The distance between probes in strut widths, and its least in cells. */
  private static final double SPACING = 0.33;

  private static final double LEAST_SPACING = 2;

  /** A profile starts this many widths inside, so that a side wall's far edge is unlike it. */
  private static final double INSIDE = 0.45;

  /**
   * It ends this many cells outside, so that a wall or a shadow that comes or goes hardly counts.
   */
  private static final int OUTSIDE = 2;

  /** A clear edge falls by this share of its strut's contrast within two cells. */
  private static final double LEAST_FALL = 0.12;

  private EdgeProbes() {}

  /** The probes at those pixels of the outline that pass a test. */
  static List<GreyProfileProbe> of(RestShape shape, FaceMask face, IntPredicate isWanted) {
    GreyImage picture = shape.picture;
    double spacing = Math.max(LEAST_SPACING, SPACING * shape.width);
    int inside = (int) Math.round(INSIDE * shape.width);
    PointGrid taken = new PointGrid(4 * spacing);
    List<GreyProfileProbe> probes = new ArrayList<>();
    int[] outline = IntStream.of(face.pixels()).filter(face::isOnOutline).sorted().toArray();
    for (int index : outline) {
      Vec2 start = face.centreOf(index);
      if (!isWanted.test(index) || !taken.near(start, 0.9 * spacing).isEmpty()) {
        continue;
      }
      Vec2 edge = steepest(picture, start, downhill(picture, start));
      Vec2 outwards = downhill(picture, edge);
      int link = face.owner(index);
      double fall = picture.at(edge, -1, outwards) - picture.at(edge, 1, outwards);
      if (face.contrast(link) > 0 && fall > LEAST_FALL * face.contrast(link)) {
        GreyProfileProbe probe =
            GreyProfileProbe.edge(picture, edge, outwards, link, inside, OUTSIDE, spacing);
        if (probe.liesIn(picture, edge, outwards)) {
          probes.add(probe);
          taken.add(start);
        }
      }
    }
    return probes;
  }

  /** The direction of the steepest fall, by a Sobel filter that is wide enough to calm noise. */
  private static Vec2 downhill(GreyImage picture, Vec2 at) {
    double x = 0;
    double y = 0;
    for (int k = -1; k <= 1; k++) {
      double weight = k == 0 ? 2.5 : 1;
      x += weight * (picture.at(at.x - 1, at.y + k) - picture.at(at.x + 1, at.y + k));
      y += weight * (picture.at(at.x + k, at.y - 1) - picture.at(at.x + k, at.y + 1));
    }
    return new Vec2(x, y).unit();
  }

  /** The first place on the way out at which the fall stops growing. */
  private static Vec2 steepest(GreyImage picture, Vec2 start, Vec2 outwards) {
    double step = 0.25;
    int steps = -2;
    while (steps < 10
        && fall(picture, start.plus((steps + 1) * step, outwards), outwards)
            > fall(picture, start.plus(steps * step, outwards), outwards)) {
      steps++;
    }
    return start.plus(steps * step, outwards);
  }

  private static double fall(GreyImage picture, Vec2 at, Vec2 outwards) {
    return picture.at(at, -0.7, outwards) - picture.at(at, 0.7, outwards);
  }
}
