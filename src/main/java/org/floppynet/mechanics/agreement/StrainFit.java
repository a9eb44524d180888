package org.floppynet.mechanics.agreement;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.network.Network;

/**
 * Measured strains held against predicted ones, with no factor fitted between them. Links between
 * two fixed nodes are left out, and so are those that lack either number.
 */
@Internal
public final class StrainFit {
  /** A link differs if it is off by more than so many standard errors. */
  public static final double LIMIT = 2;

  /**
   * What a good model still misses, as shares of a link's own predicted strain and of the root mean
   * square over all links: the widths, the joints and the grips are known only so well.
   */
  private static final double OWN_ERROR = 0.08;

  private static final double COMMON_ERROR = 0.08;

  private final double[] measured;
  private final double[] predicted;
  private final double[] errors;
  private final int[] compared;

  /** Takes each link's two strains, and the standard error that is known of their difference. */
  public StrainFit(Network network, double[] measured, double[] predicted, double[] knownErrors) {
    this.measured = measured.clone();
    this.predicted = predicted.clone();
    compared =
        IntStream.range(0, measured.length)
            .filter(l -> !network.isFixed(network.source(l)) || !network.isFixed(network.target(l)))
            .filter(l -> Double.isFinite(measured[l] - predicted[l]))
            .toArray();
    double typical = Math.sqrt(mean(l -> predicted[l] * predicted[l]));
    errors = new double[measured.length];
    Arrays.fill(errors, Double.NaN);
    for (int link : compared) {
      errors[link] =
          Math.hypot(
              knownErrors[link], Math.hypot(OWN_ERROR * predicted[link], COMMON_ERROR * typical));
    }
  }

  private double mean(IntToDoubleFunction value) {
    return Arrays.stream(compared).mapToDouble(value).average().orElse(Double.NaN);
  }

  /**
   * The share of the measured strains' variance that the prediction explains; it may be below 0.
   */
  public double rSquared() {
    double centre = mean(link -> measured[link]);
    double variance = mean(link -> Math.pow(measured[link] - centre, 2));
    return variance > 0
        ? 1 - mean(l -> Math.pow(measured[l] - predicted[l], 2)) / variance
        : Double.NaN;
  }

  /**
   * How many standard errors a link deformed more than predicted, in the sense that its load has;
   * NaN if it is not compared. A soft or cracked link is above 0, in tension and in compression.
   */
  public double excess(int link) {
    double sense = measured[link] + predicted[link] < 0 ? -1 : 1;
    return sense * (measured[link] - predicted[link]) / errors[link];
  }

  /** 1 or -1 if the link deformed more or less than predicted, beyond its error; else 0 or NaN. */
  public double differs(int link) {
    return Math.abs(excess(link)) <= LIMIT ? 0 : Math.signum(excess(link));
  }
}
