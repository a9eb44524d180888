package org.floppynet.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Numbers as text in every locale alike, and order statistics. NaN means "not measured". */
public final class Numbers {
  private Numbers() {}

  /** Full precision, whole numbers without a point, and an empty text for NaN. */
  public static String exact(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  /** Three significant digits, for messages and legends. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size >= 100 && size < 1e7) {
      return Long.toString(Math.round(value));
    }
    return size == 0 || (size >= 1e-4 && size < 1e7)
        ? rounded.toPlainString()
        : scientific(rounded);
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** The value, or the nearer bound if it lies outside them. */
  public static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  /** The median of the values that are not NaN; NaN if there are none. */
  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** The interpolated quantile, 0 to 1, of the values that are not NaN; NaN if there are none. */
  public static double quantile(double[] values, double share) {
    double[] sorted = Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray();
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double rank = share * (sorted.length - 1);
    int below = (int) rank;
    return rank == below
        ? sorted[below]
        : sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
  }
}
