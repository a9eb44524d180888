package org.floppynet.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;

/** Round values along a scale. */
final class AxisTicks {
  private static final double ROUNDING = 1e-9;

  private AxisTicks() {}

  /** At most this many, in rising order, and two at least. */
  static double[] between(double low, double high, boolean logarithmic, int most) {
    if (logarithmic && high / low >= 5) {
      double[] ticks = decades(low, high, most);
      if (ticks.length > 1) {
        return ticks;
      }
    }
    double[] ticks = {low, high};
    for (double step = roundDown(high - low);
        Double.isFinite(step) && step > 0;
        step = roundDown(0.9 * step)) {
      double first = Math.ceil(low / step - ROUNDING);
      double count = Math.floor(high / step + ROUNDING) - first + 1;
      if (!(count <= most) || first + 1 == first) {
        break;
      }
      double size = step;
      if (count > 1) {
        ticks = IntStream.range(0, (int) count).mapToDouble(k -> (first + k) * size).toArray();
      }
    }
    return ticks;
  }

  private static double[] decades(double low, double high, int most) {
    int first = (int) Math.floor(Math.log10(low));
    int last = (int) Math.min(Double.MAX_EXPONENT, Math.ceil(Math.log10(high)));
    double[][] patterns = {{1, 2, 5}, {1, 3}, {1}};
    for (int coarseness = 0; ; coarseness++) {
      double[] pattern = patterns[Math.min(coarseness, 2)];
      int stride = Math.max(1, coarseness - 1);
      double[] ticks =
          IntStream.rangeClosed(first, last)
              .filter(power -> power % stride == 0)
              .boxed()
              .flatMapToDouble(power -> Arrays.stream(pattern).map(f -> f * Math.pow(10, power)))
              .filter(tick -> tick >= low * (1 - ROUNDING) && tick <= high * (1 + ROUNDING))
              .toArray();
      if (ticks.length <= most) {
        return ticks;
      }
    }
  }

  /** The largest of 1, 2 or 5 times a power of ten that is no larger than a positive value. */
  static double roundDown(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value) + ROUNDING));
    double digit = value / decade + ROUNDING;
    return decade * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
  }

  /** A tick in all its digits, with a true minus sign. */
  static String label(double tick) {
    if (!Double.isFinite(tick)) {
      return "";
    }
    BigDecimal round = BigDecimal.valueOf(tick).round(new MathContext(7)).stripTrailingZeros();
    double size = Math.abs(tick);
    boolean plain = size == 0 || (size >= 1e-4 && size < 1e6);
    return (plain ? round.toPlainString() : Numbers.brief(tick)).replace('-', '\u2212');
  }
}
