package org.floppynet.vision.track.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/**
 * The look of a body or a joint at rest, which is fitted to later pictures by the inverse
 * compositional method of Baker and Matthews. Sizes are in cells.
 */
final class RigidPatch {
  private static final int FINE_SAMPLES = 240;
  private static final int COARSE_SAMPLES = 56;
  private static final int MOST_STEPS = 10;

  /** A fit ends when a step moves the patch's rim by less than this. */
  private static final double SETTLED = 0.04;

  /**
   * How hard a patch resists a change of shape, beside how well the picture tells a shift. It must
   * give a little, for rubber and for a body that tilts out of the plane.
   */
  private static final double RIGIDITY = 0.25;

  /** Two shifts, a turn, a swelling and two shears, each by how far it moves the rim. */
  private static final int MOTIONS = 6;

  final Vec2 centre;
  final double radius;
  final PatchSamples coarse;
  private final PatchSamples fine;

  /** For each motion, how the pattern changes. */
  private final double[][] slopes;

  private final DMatrixRMaj inverse = new DMatrixRMaj(MOTIONS, MOTIONS);
  private final double stiffness;

  RigidPatch(List<Vec2> points, Vec2 centre, double radius, SheetView rest) {
    this.centre = centre;
    this.radius = radius;
    List<Vec2> shuffled = new ArrayList<>(points);
    Collections.shuffle(shuffled, new Random(1));
    fine = new PatchSamples(shuffled, FINE_SAMPLES, centre, rest.fine);
    coarse = new PatchSamples(shuffled, COARSE_SAMPLES, centre, rest.coarse());
    double[] alongX = slope(rest.fine, Vec2.X);
    double[] alongY = slope(rest.fine, Vec2.Y);
    slopes = new double[MOTIONS][alongX.length];
    for (int k = 0; k < alongX.length; k++) {
      double x = fine.xs[k] / radius;
      double y = fine.ys[k] / radius;
      slopes[0][k] = alongX[k];
      slopes[1][k] = alongY[k];
      slopes[2][k] = alongY[k] * x - alongX[k] * y;
      slopes[3][k] = alongX[k] * x + alongY[k] * y;
      slopes[4][k] = alongX[k] * x - alongY[k] * y;
      slopes[5][k] = alongX[k] * y + alongY[k] * x;
    }
    // What a change of light explains says nothing of the pose.
    for (double[] slope : slopes) {
      double mean = Arrays.stream(slope).average().orElse(0);
      double gain = Vectors.dot(slope, fine.pattern);
      Arrays.setAll(slope, k -> slope[k] - mean - gain * fine.pattern[k]);
    }
    for (int i = 0; i < MOTIONS * MOTIONS; i++) {
      inverse.set(i, Vectors.dot(slopes[i / MOTIONS], slopes[i % MOTIONS]));
    }
    double shiftWeight = inverse.get(0, 0) + inverse.get(1, 1) + 1e-12;
    stiffness = RIGIDITY * shiftWeight;
    for (int k = 0; k < MOTIONS; k++) {
      // A straight edge or a disc leaves one motion open.
      inverse.add(k, k, k < 3 ? 1e-3 * shiftWeight : stiffness);
    }
    CommonOps_DDRM.invert(inverse);
  }

  private double[] slope(GreyImage rest, Vec2 way) {
    double[] slope = new double[fine.xs.length];
    Arrays.setAll(
        slope,
        k -> {
          Vec2 at = centre.plus(new Vec2(fine.xs[k], fine.ys[k]));
          return (rest.at(at, 0.5, way) - rest.at(at, -0.5, way))
              / (fine.contrast + Double.MIN_NORMAL);
        });
    return slope;
  }

  double roughLikeness(GreyImage picture, Affine2 map) {
    return coarse.likeness(coarse.read(picture, map.apply(centre), map.ex, map.ey));
  }

  /** The best pose near a guess. */
  PatchPose fit(GreyImage picture, Affine2 guess, double expectedScale) {
    Vec2 place = guess.apply(centre);
    Vec2 ex = guess.ex;
    Vec2 ey = guess.ey;
    double[] values = fine.read(picture, place, ex, ey);
    double size = SETTLED;
    for (int step = 0; step < MOST_STEPS && size >= SETTLED; step++) {
      double[] move = move(values, ex.times(1 / expectedScale), ey.times(1 / expectedScale));
      size = Math.sqrt(Vectors.dot(move, move));
      Vectors.scale(move, Math.min(1, SheetView.STRIDE / size) / radius, move);
      place = place.plus(radius * move[0], ex).plus(radius * move[1], ey);
      Vec2 nextX = ex.times(1 + move[3] + move[4]).plus(move[5] + move[2], ey);
      ey = ey.times(1 + move[3] - move[4]).plus(move[5] - move[2], ex);
      ex = nextX;
      values = fine.read(picture, place, ex, ey);
    }
    return new PatchPose(
        Affine2.of(ex, ey, centre, place), picture.contains(place) ? fine.likeness(values) : 0);
  }

  /**
   * One step of Gauss and Newton, in which the axes are drawn back to length 1 and a right angle.
   */
  private double[] move(double[] values, Vec2 ex, Vec2 ey) {
    double norm = Math.sqrt(Vectors.dot(values, values)) + Double.MIN_NORMAL;
    double[] strains = {
      0, 0, 0, (ex.length() + ey.length()) / 2 - 1, (ex.length() - ey.length()) / 2, ex.dot(ey) / 2
    };
    double[] move = new double[MOTIONS];
    for (int k = 0; k < MOTIONS; k++) {
      double pull = -Vectors.dot(slopes[k], values) / norm - stiffness * radius * strains[k];
      for (int row = 0; row < MOTIONS; row++) {
        move[row] += inverse.get(row, k) * pull;
      }
    }
    return move;
  }

  /** The standard error of a point on the rim, if what does not fit is noise. */
  double error(PatchPose pose) {
    // Blur makes about four neighbouring samples one.
    double variance = 4 * (1 - pose.likeness * pose.likeness) / fine.xs.length;
    return Math.sqrt(variance * (inverse.get(0, 0) + inverse.get(1, 1) + inverse.get(2, 2)) / 2);
  }
}
