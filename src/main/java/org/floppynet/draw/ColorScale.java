package org.floppynet.draw;

import java.awt.Color;
import java.util.Arrays;
import org.floppynet.common.Numbers;

/** Turns numbers into colours that colour-blind readers can order too. NaN is grey. */
public final class ColorScale {
  /** Samples of viridis (van der Walt and Smith). */
  private static final int[] SEQUENTIAL = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  /** ColorBrewer's red-blue (Brewer), from blue. */
  private static final int[] DIVERGING = {
    0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B
  };

  /** A few outliers must not wash out all other colours. */
  private static final double SHOWN_SHARE = 0.98;

  private final int[] anchors;
  private final double low;
  private final double high;
  private final boolean logarithmic;
  private final boolean clips;

  private ColorScale(int[] anchors, double low, double high, boolean logarithmic, boolean clips) {
    this.anchors = anchors;
    this.low = low;
    this.high = high > low ? high : low + 1;
    this.logarithmic = logarithmic;
    this.clips = clips;
  }

  /** From dark at {@code low} to bright at {@code high}. */
  public static ColorScale sequential(double low, double high) {
    return new ColorScale(SEQUENTIAL, low, high, false, false);
  }

  /** Like {@link #sequential}, for positive values that span decades. */
  public static ColorScale logarithmic(double low, double high) {
    return new ColorScale(SEQUENTIAL, low, high, true, false);
  }

  /** Blue below zero and red above, wide enough for all but the most extreme of the values. */
  public static ColorScale centredOnZero(double[] values) {
    double[] sizes = Arrays.stream(values).map(Math::abs).filter(Double::isFinite).toArray();
    double typical = Numbers.quantile(sizes, SHOWN_SHARE);
    double largest = Numbers.quantile(sizes, 1);
    double limit = roundUp(typical > 0 ? typical : largest > 0 ? largest : 1);
    return new ColorScale(DIVERGING, -limit, limit, false, largest > limit);
  }

  private static double roundUp(double value) {
    double step = Math.pow(10, Math.floor(Math.log10(value))) / 2;
    return Math.ceil(value / step) * step;
  }

  public Color color(double value) {
    if (Double.isNaN(value)) {
      return Palette.GREY;
    }
    double held = Math.max(low, Math.min(high, value));
    return at(
        logarithmic ? Math.log(held / low) / Math.log(high / low) : (held - low) / (high - low));
  }

  /** The colour at a share of the bar, from 0 to 1. */
  Color at(double share) {
    double place = share * (anchors.length - 1);
    int below = Math.min((int) place, anchors.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (anchors[below] >> shift) & 0xFF;
      int to = (anchors[below + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return new Color(rgb);
  }

  /** The labels of the bar's left end, middle and right end. */
  String[] labels() {
    return new String[] {
      (clips ? "\u2264" : "") + Numbers.brief(low),
      Numbers.brief(logarithmic ? Math.sqrt(low * high) : (low + high) / 2),
      (clips ? "\u2265" : "") + Numbers.brief(high)
    };
  }
}
