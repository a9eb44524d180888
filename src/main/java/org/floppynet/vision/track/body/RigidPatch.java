package org.floppynet.vision.track.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.floppynet.common.Numbers;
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
  private static final int POLISHING_ROUNDS = 3;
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

  private final double[] even;
  private final DMatrixRMaj inverse;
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
    even = new double[alongX.length];
    Arrays.fill(even, 1);
    stiffness =
        RIGIDITY * (Vectors.dot(slopes[0], slopes[0]) + Vectors.dot(slopes[1], slopes[1]) + 1e-12);
    inverse = inverse(even);
  }

  /** Of the normal equations, with a weight for each sample. */
  private DMatrixRMaj inverse(double[] weights) {
    DMatrixRMaj matrix = new DMatrixRMaj(MOTIONS, MOTIONS);
    for (int i = 0; i < MOTIONS * MOTIONS; i++) {
      matrix.set(i, weighted(slopes[i / MOTIONS], slopes[i % MOTIONS], weights));
    }
    for (int k = 0; k < MOTIONS; k++) {
      // A straight edge or a disc leaves one motion open.
      matrix.add(k, k, k < 3 ? stiffness / 250 : stiffness);
    }
    CommonOps_DDRM.invert(matrix);
    return matrix;
  }

  private static double weighted(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += weights[k] * a[k] * b[k];
    }
    return sum;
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
    return fit(picture, guess, expectedScale, even, inverse);
  }

  /** A better pose, for which samples count less the worse they match, as where a gap has shut. */
  PatchPose polish(GreyImage picture, PatchPose pose, double expectedScale) {
    PatchPose better = pose;
    for (int round = 0; round < POLISHING_ROUNDS; round++) {
      double[] misses =
          misses(fine.read(picture, better.map.apply(centre), better.map.ex, better.map.ey), even);
      double usual =
          2 * Numbers.median(Arrays.stream(misses).map(Math::abs).toArray())
              + 0.1 / Math.sqrt(misses.length);
      double[] weights =
          Arrays.stream(misses).map(miss -> 1 / (1 + Math.pow(miss / usual, 2))).toArray();
      better = fit(picture, better.map, expectedScale, weights, inverse(weights));
    }
    return better;
  }

  /** What was read, brought to the pattern's level and contrast, less the pattern. */
  private double[] misses(double[] values, double[] weights) {
    double total = Vectors.dot(weights, even);
    double level = Vectors.dot(weights, values) / total;
    double ownLevel = Vectors.dot(weights, fine.pattern) / total;
    double gain =
        Math.sqrt(
            (weighted(fine.pattern, fine.pattern, weights) - total * ownLevel * ownLevel)
                / (Math.abs(weighted(values, values, weights) - total * level * level) + 1e-12));
    double[] misses = new double[values.length];
    for (int k = 0; k < misses.length; k++) {
      misses[k] = gain * (values[k] - level) - (fine.pattern[k] - ownLevel);
    }
    return misses;
  }

  private PatchPose fit(
      GreyImage picture,
      Affine2 guess,
      double expectedScale,
      double[] weights,
      DMatrixRMaj solver) {
    Vec2 place = guess.apply(centre);
    Vec2 ex = guess.ex;
    Vec2 ey = guess.ey;
    double[] values = fine.read(picture, place, ex, ey);
    double size = SETTLED;
    for (int step = 0; step < MOST_STEPS && size >= SETTLED; step++) {
      double[] move =
          move(
              misses(values, weights),
              weights,
              solver,
              ex.times(1 / expectedScale),
              ey.times(1 / expectedScale));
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
  private double[] move(double[] misses, double[] weights, DMatrixRMaj solver, Vec2 ex, Vec2 ey) {
    double[] strains = {
      0, 0, 0, (ex.length() + ey.length()) / 2 - 1, (ex.length() - ey.length()) / 2, ex.dot(ey) / 2
    };
    double[] move = new double[MOTIONS];
    for (int k = 0; k < MOTIONS; k++) {
      double pull = -weighted(slopes[k], misses, weights) - stiffness * radius * strains[k];
      for (int row = 0; row < MOTIONS; row++) {
        move[row] += solver.get(row, k) * pull;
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
