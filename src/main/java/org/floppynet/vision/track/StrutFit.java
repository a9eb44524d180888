package org.floppynet.vision.track;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

/**
 * Where one link's strut wants its two ends, and how surely: one Gauss-Newton step that registers
 * its {@link Strip} with a later picture, using the mean of both pictures' slopes. Light, width and
 * bending are fitted along with the ends, so they widen the error but do not bias it.
 */
final class StrutFit {
  /** The unknowns: each end along and across, then the {@link Bend}, then gain and level. */
  private static final int ENDS = 4;

  private static final int BOW = 6;
  private static final int UNKNOWNS = 10;

  /** The number of samples that share their noise, because the pictures are smoothed. */
  private static final double SHARED_NOISE = 7;

  /** A residual of this many standard deviations counts half: dust, glints. */
  private static final double OUTLIER = 2.5;

  /** The usual change of a strut's width or shear. */
  private static final double DISTORTION = 0.07;

  /** In pixels: the bending that even a stiff strut seems to have. */
  private static final double LEAST_BENDING = 0.03;

  /** In pixels: the error that no picture is free of. */
  private static final double LEAST_ERROR = 0.025;

  /**
   * Slopes along a link that correlate less are noise, which says nothing of where its ends are.
   */
  private static final double LEAST_TEXTURE = 0.6;

  /** A strut that correlates less has no say. */
  private static final double LEAST_CORRELATION = 0.25;

  final double correlation;
  final double visibility;
  final double noise;
  final double gain;

  private final Strip strip;
  private final int[] nodes;
  private final Vec2 source;
  private final Vec2 target;
  private final Vec2 along;
  private final Bend bend;

  /** The standard deviations of bow and wave that were expected. */
  private final double[] bendSpreads;

  private final DMatrixRMaj covariance = new DMatrixRMaj(UNKNOWNS, UNKNOWNS);
  private final DMatrixRMaj step = new DMatrixRMaj(UNKNOWNS, 1);

  /** Turns errors of the ends into independent ones of variance 1; zero if the strut has no say. */
  private final DMatrixRMaj whitening = new DMatrixRMaj(ENDS, ENDS);

  /**
   * Fits a strut near its place in a layout.
   *
   * @param hinging by how many radians the joint at each end opened or closed
   * @param suppleness how far struts bend in this picture, as a share of their length
   */
  StrutFit(
      Strip strip, Layout layout, Bend bend, Raster picture, double[] hinging, double suppleness) {
    this.strip = strip;
    this.bend = bend;
    // A bend that shows is let go, as under a Cauchy prior.
    double usual = Math.max(LEAST_BENDING * strip.step, suppleness * strip.length);
    bendSpreads = new double[] {Math.hypot(usual, bend.bow), Math.hypot(usual / 2, bend.wave)};
    nodes = new int[] {layout.network.source(strip.link), layout.network.target(strip.link)};
    source = layout.source(strip.link);
    target = layout.target(strip.link);
    along = target.minus(source).unit();
    Reading reading = new Reading(strip, layout, bend, picture);
    correlation = reading.correlation;
    visibility = reading.visibility;
    noise = reading.noise;
    gain = reading.gain;
    if (correlation > LEAST_CORRELATION && solve(reading)) {
      whiten(slip(reading.texture(false), hinging[0]), slip(reading.texture(true), hinging[1]));
    }
  }

  private boolean solve(Reading reading) {
    DMatrixRMaj gradient = new DMatrixRMaj(UNKNOWNS, 1);
    accumulate(reading, covariance.data, gradient.data);

    double far = 10 * (strip.length + strip.step);
    double[] spreads = {far, far, far, far, DISTORTION, DISTORTION, bendSpreads[0], bendSpreads[1]};
    double[] values = {0, 0, 0, 0, bend.widening, bend.shear, bend.bow, bend.wave};
    for (int k = 0; k < spreads.length; k++) {
      covariance.add(k, k, 1 / (spreads[k] * spreads[k]));
      gradient.data[k] -= values[k] / (spreads[k] * spreads[k]);
    }
    if (!CommonOps_DDRM.invertSPD(covariance, covariance)) {
      return false;
    }
    CommonOps_DDRM.mult(covariance, gradient, step);
    return true;
  }

  /** Fills the normal matrix and its right side. */
  private void accumulate(Reading reading, double[] normal, double[] gradient) {
    double[] row = new double[UNKNOWNS];
    int i = 0;
    for (double station : strip.stations) {
      for (int k = 0; k < strip.offsets.length; k++, i++) {
        if (reading.weights[i] < 0.01) {
          continue;
        }
        double slopeAlong = (gain * strip.slopesAlong[i] + reading.slopesAlong[i]) / 2;
        double slopeAcross = (gain * strip.slopesAcross[i] + reading.slopesAcross[i]) / 2;
        row[0] = (1 - station) * slopeAlong;
        row[1] = (1 - station) * slopeAcross;
        row[2] = station * slopeAlong;
        row[3] = station * slopeAcross;
        row[4] = strip.offsets[k] * slopeAcross;
        row[5] = strip.offsets[k] * slopeAlong;
        row[BOW] = Bend.bowShape(station) * slopeAcross;
        row[BOW + 1] = Bend.waveShape(station) * slopeAcross;
        row[8] = reading.greys[i] - reading.level + reading.residual(i) / 2;
        row[9] = 1;
        double residual = reading.residual(i);
        double weight =
            reading.weights[i] / SHARED_NOISE / (noise + residual * residual / (OUTLIER * OUTLIER));
        for (int a = 0; a < UNKNOWNS; a++) {
          double weighted = weight * row[a];
          gradient[a] += weighted * residual;
          for (int b = 0; b <= a; b++) {
            normal[a * UNKNOWNS + b] += weighted * row[b];
          }
        }
      }
    }
    for (int a = 0; a < UNKNOWNS; a++) {
      for (int b = 0; b < a; b++) {
        normal[b * UNKNOWNS + a] = normal[a * UNKNOWNS + b];
      }
    }
  }

  /** How far an end may really be from where the marks along the strut put it. */
  private double slip(double texture, double hinging) {
    double doubt = (1 - texture) / Math.max(texture - LEAST_TEXTURE, 1e-3);
    return Math.hypot(doubt * strip.step, hinging * strip.strutWidth / 4);
  }

  private void whiten(double sourceSlip, double targetSlip) {
    DMatrixRMaj ends = CommonOps_DDRM.extract(covariance, 0, ENDS, 0, ENDS);
    double least = LEAST_ERROR * strip.step;
    double[] errors = {Math.hypot(sourceSlip, least), least, Math.hypot(targetSlip, least), least};
    for (int k = 0; k < ENDS; k++) {
      ends.add(k, k, errors[k] * errors[k]);
    }
    CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    if (cholesky.decompose(ends)) {
      cholesky.getT(whitening);
      TriangularSolver_DDRM.invertLower(whitening.data, ENDS);
    }
  }

  /** The bow that the picture alone shows beyond its noise, as a share of the link's length. */
  double evidentBow() {
    double variance = covariance.get(BOW, BOW);
    double precision = 1 / variance - 1 / (bendSpreads[0] * bendSpreads[0]);
    double bow = (bend.bow + step.data[BOW]) / variance / precision;
    double excess = bow * bow - 2 / precision;
    return precision > 0 && excess > 0 ? Math.sqrt(excess) / strip.length : 0;
  }

  /** How far the ends are from where they were when this fit was made. */
  double staleness(Vec2[] places) {
    return Math.max(places[nodes[0]].distance(source), places[nodes[1]].distance(target));
  }

  /** What the strut wants of the ends beyond their places, in standard errors. */
  private double[] misfits(Vec2[] places) {
    Vec2 first = places[nodes[0]].minus(source);
    Vec2 second = places[nodes[1]].minus(target);
    double[] moved = {along.dot(first), along.cross(first), along.dot(second), along.cross(second)};
    double[] misfits = new double[ENDS];
    for (int row = 0; row < ENDS; row++) {
      for (int k = 0; k <= row; k++) {
        misfits[row] += whitening.get(row, k) * (step.data[k] - moved[k]);
      }
    }
    return misfits;
  }

  /** The sum of the squared standard errors by which the ends miss the strut. */
  double misfit(Vec2[] places) {
    return Arrays.stream(misfits(places)).map(misfit -> misfit * misfit).sum();
  }

  /** The inverse variance with which the strut alone places one of its ends in a direction. */
  double hold(int node, Vec2 direction) {
    double sum = 0;
    for (int row = 0; row < ENDS; row++) {
      sum += Math.pow(factor(row, node == nodes[0] ? 0 : 1).dot(direction), 2);
    }
    return sum;
  }

  private Vec2 factor(int row, int end) {
    return along
        .times(whitening.get(row, 2 * end))
        .plus(whitening.get(row, 2 * end + 1), along.normal());
  }

  /** Adds the strut's equations for the moves from the given places. */
  void addTo(Adjustment adjustment, Vec2[] places, double weight) {
    double[] misfits = misfits(places);
    double scale = Math.sqrt(weight);
    for (int row = 0; row < ENDS; row++) {
      Vec2[] factors = {factor(row, 0).times(scale), factor(row, 1).times(scale)};
      adjustment.add(new Adjustment.Equation(nodes, factors, scale * misfits[row]));
    }
  }

  /** The likeliest bend, given that the ends went to these places. */
  Bend bendAt(Vec2[] places) {
    double[] misfits = misfits(places);
    double[] change = Arrays.copyOfRange(step.data, ENDS, UNKNOWNS);
    for (int row = 0; row < ENDS; row++) {
      for (int end = 0; end <= row; end++) {
        for (int k = 0; k < change.length; k++) {
          change[k] -= covariance.get(ENDS + k, end) * whitening.get(row, end) * misfits[row];
        }
      }
    }
    double most = 0.15 * strip.length;
    return new Bend(
        Numbers.clamp(bend.widening + change[0], -0.4, 0.4),
        Numbers.clamp(bend.shear + change[1], -0.6, 0.6),
        Numbers.clamp(bend.bow + change[2], -most, most),
        Numbers.clamp(bend.wave + change[3], -most / 2, most / 2));
  }
}
