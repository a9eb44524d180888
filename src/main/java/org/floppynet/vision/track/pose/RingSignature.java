package org.floppynet.vision.track.pose;

import java.util.Arrays;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/**
 * The blurred picture on rings around a point, as Fourier series in the angle, so that two of them
 * are correlated at every turn at once.
 */
final class RingSignature {
  /** The rings' radii in link lengths. */
  private static final double[] RINGS = {0.3, 0.55, 0.8, 1.1, 1.45};

  private static final int ANGLES = 48;
  private static final int HARMONICS = 10;
  private static final float[][] COS = new float[HARMONICS][ANGLES];
  private static final float[][] SIN = new float[HARMONICS][ANGLES];

  static {
    for (int m = 0; m < HARMONICS; m++) {
      for (int k = 0; k < ANGLES; k++) {
        COS[m][k] = (float) Math.cos(2 * Math.PI * m * k / ANGLES);
        SIN[m][k] = (float) Math.sin(2 * Math.PI * m * k / ANGLES);
      }
    }
  }

  /** Harmonic by harmonic and ring by ring, with mean 0 and length 1 over all. */
  private final float[] real = new float[HARMONICS * RINGS.length];

  private final float[] imaginary = new float[HARMONICS * RINGS.length];

  RingSignature(GreyImage picture, Vec2 centre, double linkLength) {
    float mean = 0;
    for (int ring = 0; ring < RINGS.length; ring++) {
      double radius = RINGS[ring] * linkLength;
      for (int k = 0; k < ANGLES; k++) {
        float value =
            (float) picture.at(centre.x + radius * COS[1][k], centre.y + radius * SIN[1][k]);
        for (int m = 0; m < HARMONICS; m++) {
          real[m * RINGS.length + ring] += value * COS[m][k];
          imaginary[m * RINGS.length + ring] += value * SIN[m][k];
        }
      }
      mean += real[ring] / RINGS.length;
    }
    for (int ring = 0; ring < RINGS.length; ring++) {
      // The other harmonics stand for a conjugate pair each.
      real[ring] = (real[ring] - mean) / (float) Math.sqrt(2);
    }
    double squares = Float.MIN_NORMAL;
    for (int i = 0; i < real.length; i++) {
      squares += real[i] * real[i] + imaginary[i] * imaginary[i];
    }
    for (int i = 0; i < real.length; i++) {
      real[i] /= (float) Math.sqrt(squares);
      imaginary[i] /= (float) Math.sqrt(squares);
    }
  }

  /** Correlates pairs of surroundings. It keeps its working space, so each thread needs its own. */
  static final class Correlator {
    private final float[] cosines = new float[HARMONICS];
    private final float[] sines = new float[HARMONICS];
    private final float[] byTurn = new float[ANGLES];
    private int bestTurn;

    /** The highest correlation over all turns, or any value below {@code least} if it is lower. */
    double correlate(RingSignature a, RingSignature b, double least) {
      double bound = 0;
      for (int m = 0; m < HARMONICS; m++) {
        float cosine = 0;
        float sine = 0;
        for (int i = m * RINGS.length; i < (m + 1) * RINGS.length; i++) {
          cosine += a.real[i] * b.real[i] + a.imaginary[i] * b.imaginary[i];
          sine += a.real[i] * b.imaginary[i] - a.imaginary[i] * b.real[i];
        }
        cosines[m] = cosine;
        sines[m] = sine;
        bound += m == 0 ? cosine : Math.sqrt(cosine * cosine + sine * sine);
      }
      return bound < least ? bound : highest();
    }

    private double highest() {
      Arrays.fill(byTurn, cosines[0]);
      for (int m = 1; m < HARMONICS; m++) {
        for (int k = 0; k < ANGLES; k++) {
          byTurn[k] += cosines[m] * COS[m][k] + sines[m] * SIN[m][k];
        }
      }
      for (int k = 0; k < ANGLES; k++) {
        bestTurn = byTurn[k] > byTurn[bestTurn] ? k : bestTurn;
      }
      return byTurn[bestTurn];
    }

    /** The direction into which the last correlation's best turn takes the x axis. */
    Vec2 turn() {
      return new Vec2(COS[1][bestTurn], SIN[1][bestTurn]);
    }
  }
}
