package org.floppynet.vision.specimen;

import java.util.List;
import java.util.Optional;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.LinearFit;

/**
 * Finds side walls that look like the face, as those of a black specimen do. A strut then seems the
 * wider the further its line passes from the camera's axis, which no usual design does.
 */
final class WallsByWidth {
  private static final int LEAST_STRUTS = 24;

  /** The walls must explain this share of the widths' variance. */
  private static final double LEAST_EXPLAINED = 0.6;

  /** Narrower walls, as a share of the struts' width, do not matter. */
  private static final double LEAST_WALL = 0.1;

  /** The axis is looked for this many steps each way from the specimen's middle. */
  private static final int STEPS = 12;

  private WallsByWidth() {}

  /** The struts must lie within {@code radius} of {@code centre}. */
  static Optional<SideWalls> find(
      List<StrutSample> struts, Vec2 centre, double radius, double blur) {
    if (struts.size() < LEAST_STRUTS) {
      return Optional.empty();
    }
    Vec2 axis = bestAxis(struts, bestAxis(struts, centre, radius / STEPS), radius / STEPS / STEPS);
    LinearFit walls = fit(struts, axis);
    LinearFit even = new LinearFit(1);
    LinearFit graded = new LinearFit(4);
    for (StrutSample strut : struts) {
      Vec2 place = strut.at.minus(centre);
      even.add(2 * strut.halfWidth, 1);
      graded.add(2 * strut.halfWidth, 1, place.x, place.y, strut.at.distance(axis));
    }
    double width = walls.coefficients()[0];
    double shrinking = walls.coefficients()[1];
    boolean found =
        Math.pow(walls.misfit() / even.misfit(), 2) < 1 - LEAST_EXPLAINED
            && walls.misfit() < 0.8 * graded.misfit()
            && shrinking * radius > LEAST_WALL * width
            && shrinking * radius < 1.5 * width;
    return found
        ? Optional.of(new SideWalls(blur, 1, axis, Vec2.ZERO, shrinking))
        : Optional.empty();
  }

  private static Vec2 bestAxis(List<StrutSample> struts, Vec2 around, double step) {
    Vec2 best = around;
    double least = Double.POSITIVE_INFINITY;
    for (int y = -STEPS; y <= STEPS; y += 2) {
      for (int x = -STEPS; x <= STEPS; x += 2) {
        Vec2 axis = around.plus(step, new Vec2(x, y));
        double misfit = fit(struts, axis).misfit();
        if (misfit < least) {
          least = misfit;
          best = axis;
        }
      }
    }
    return best;
  }

  private static LinearFit fit(List<StrutSample> struts, Vec2 axis) {
    LinearFit fit = new LinearFit(2);
    for (StrutSample strut : struts) {
      fit.add(2 * strut.halfWidth, 1, Math.abs(axis.minus(strut.at).dot(strut.across)));
    }
    return fit;
  }
}
