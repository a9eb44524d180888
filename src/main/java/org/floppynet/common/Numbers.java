package org.floppynet.common;

import java.math.BigDecimal;
import java.math.MathContext;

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
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        known[count++] = value;
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    double rank = share * (count - 1);
    int below = (int) rank;
    double lower = select(known, count, below);
    if (rank == below) {
      return lower;
    }
    double upper = known[below + 1];
    for (int k = below + 2; k < count; k++) {
      upper = known[k] < upper ? known[k] : upper;
    }
    return lower + (rank - below) * (upper - lower);
  }

  /** Hoare's selection: puts the value of this rank in its place, with none smaller after it. */
  private static double select(double[] values, int count, int rank) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      double pivot = values[(low + high) >>> 1];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return values[rank];
  }
}
