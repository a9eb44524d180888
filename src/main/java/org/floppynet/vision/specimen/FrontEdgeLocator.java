package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

/**
 * Finds the edge of the specimen's front face to a fraction of a pixel, near a rough guess. It
 * reads where the grey passes from the face's level to the ground's, and allows for the side wall
 * that the camera sees there.
 */
@Internal
public final class FrontEdgeLocator {
  /** The picture is read with about this many pixels across a strut, or all that it has. */
  private static final double PIXELS_ACROSS = 16;

  /** Below this ratio of contrast to noise, the smoothed grid is read instead. */
  private static final double NOISY = 14;

  /** An edge has come to its level this many standard deviations of the blur away. */
  private static final double SETTLED = 2.3;

  /** The least step that is an edge, as a share of the struts' contrast. */
  private static final double FAINTEST = 0.08;

  /** A blur of this many cells hides that the grid is coarse. */
  private static final double BLURRED = 0.6;

  public final boolean isNoisy;
  private final GreyProbe probe;
  private final SideWalls walls;
  private final double leastStep;
  private final double width;

  /** {@code struts} are places on the specimen, from which blur and walls are learnt. */
  public FrontEdgeLocator(MaterialMap material, List<StrutSample> struts) {
    width = material.width;
    isNoisy = material.levels.contrast < NOISY * material.levels.noise;
    probe = isNoisy ? GreyProbe.of(material.smooth) : material.grid.probe(width / PIXELS_ACROSS);
    walls = SideWallFinder.find(probe, struts, width, material.grid.isOfDarkStruts());
    leastStep = FAINTEST * material.levels.contrast;
  }

  /**
   * How far the edge lies outside a guess that is within a cell of it or of its wall; NaN if there
   * is none. {@code depth} is how far the material surely reaches inwards.
   */
  public double offset(Vec2 guess, Vec2 outwards, double depth) {
    return offset(guess, outwards, depth, leastStep);
  }

  /** The same for an edge at which the grey falls by this much at least. */
  double offset(Vec2 guess, Vec2 outwards, double depth, double leastFall) {
    double wall = walls.widthAt(guess, outwards);
    double settled = SETTLED * walls.blur;
    double step = Math.max(0.7 * probe.pixel, walls.blur / 2);
    double inside = Math.min(wall + settled + 1, Math.max(depth, probe.pixel));
    double[] profile = new double[(int) ((inside + wall + settled + 1) / step) + 2];
    probe.addRay(guess.plus(-inside, outwards), outwards.times(step), 1, profile);
    double last = profile.length - 1;
    double edge = 0;
    double start = 0;
    double end = last;
    // The levels are read ever closer to the edge, where a shadow or a neighbour changes them
    // least.
    for (int round = 0; round < 3; round++) {
      double face = mean(profile, start);
      double ground = mean(profile, end);
      if (face - ground < Math.max(leastStep, leastFall)) {
        return Double.NaN;
      }
      edge = walls.crossing(profile, start, end, face, ground, wall) - walls.delay(wall) / step;
      start = Numbers.clamp(edge - settled / step, 0, last);
      end = Numbers.clamp(edge + (wall + settled) / step, start, last);
    }
    return edge * step - inside;
  }

  /** The value at a fractional index, calmed by its neighbours. */
  private static double mean(double[] profile, double index) {
    return (SideWalls.at(profile, index - 0.5) + SideWalls.at(profile, index + 0.5)) / 2;
  }

  /**
   * The grey, from 0 for the ground to 1 for the face, that parts the face from all but its walls.
   */
  double frontLevel() {
    return walls.level < 1 ? 0.7 : 0.55;
  }

  /** Whether side walls were allowed for that do not show. */
  public boolean hasInferredWalls() {
    return walls.areInferred();
  }

  /** The standard deviation of the picture's blur, in cells. */
  double blur() {
    return walls.blur;
  }

  /** Whether the working grid shows the edges as well as the picture does. */
  public boolean isPlainOnGrid() {
    return !walls.areSeen() && walls.blur > BLURRED;
  }

  /** A grip's face, moved onto the edge of its tab's front. */
  public GripFace refined(GripFace face) {
    List<Vec2> edge = new ArrayList<>();
    Vec2 inwards = face.outwards.times(-1);
    int stations = (int) (2 * face.from.distance(face.to) / width);
    for (int k = 0; face.tabDepth > 0 && k < stations; k++) {
      Vec2 point = face.from.towards(face.to, (k + 0.5) / stations);
      double offset = offset(point, inwards, 0.85 * face.tabDepth);
      if (!Double.isNaN(offset)) {
        edge.add(point.plus(offset, inwards));
      }
    }
    return face.through(edge);
  }
}
