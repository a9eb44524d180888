package org.floppynet.draw;

import java.awt.Color;
import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;

/** Turns numbers into colours that colour-blind readers can order too. NaN is grey. */
public final class ColorScale {
  /** A few outliers must not wash out all other colours. */
  private static final double SHOWN_SHARE = 0.98;

  /** A line of value zero is this much thinner than usual, and one at a scale's end wider. */
  private static final double THINNEST = 0.4;

  private static final double WIDEST = 1.25;

  final ColorMap map;
  final double low;
  final double high;
  final boolean logarithmic;

  /** Whether the values have a sign, so that zero means that nothing happens. */
  final boolean signed;

  ColorScale(ColorMap map, double low, double high, boolean logarithmic, boolean signed) {
    this.map = map;
    this.low = low;
    this.high = high > low ? high : low + Math.max(1, Math.abs(low) / 1000);
    this.logarithmic = logarithmic && low > 0;
    this.signed = signed;
  }

  /** From dark at {@code low} to bright at {@code high}. */
  public static ColorScale sequential(double low, double high) {
    return new ColorScale(ColorMap.VIRIDIS, low, high, false, false);
  }

  /** Like {@link #sequential}, for positive values that span decades. */
  public static ColorScale logarithmic(double low, double high) {
    return new ColorScale(ColorMap.VIRIDIS, low, high, true, false);
  }

  /** Blue below zero and red above, wide enough for all but the most extreme of the values. */
  public static ColorScale centredOnZero(double[] values) {
    double[] sizes = Arrays.stream(values).map(Math::abs).filter(Double::isFinite).toArray();
    double typical = Numbers.quantile(sizes, SHOWN_SHARE);
    double largest = Numbers.quantile(sizes, 1);
    double limit = roundUp(typical > 0 ? typical : largest > 0 ? largest : 1);
    return new ColorScale(ColorMap.BLUE_GREY_RED, -limit, limit, false, true);
  }

  private static double roundUp(double value) {
    double step = Math.pow(10, Math.floor(Math.log10(value))) / 2;
    return Math.ceil(value / step) * step;
  }

  /** The colour of a value; beyond an end, that end's. */
  public Color color(double value) {
    return Double.isNaN(value) ? Palette.GREY : new ScaledColor(this, value);
  }

  /** With a style's map and range. One end alone sets both ends of a signed scale. */
  @Internal
  public ColorScale styled(FigureStyle style) {
    ColorMap wanted = style.colorMap();
    double from = style.low();
    double to = style.high();
    double newLow = !Double.isNaN(from) ? from : signed && to > 0 ? -to : low;
    double newHigh = !Double.isNaN(to) ? to : signed && from < 0 ? -from : high;
    if (Double.isNaN(from) && newLow >= newHigh) {
      newLow = newHigh - (high - low);
    }
    return new ColorScale(
        wanted == ColorMap.AUTO ? map : wanted, newLow, newHigh, logarithmic, signed);
  }

  /** Where a value lies on the bar, from 0 to 1. */
  double share(double value) {
    double held = Numbers.clamp(value, low, high);
    return logarithmic ? Math.log(held / low) / Math.log(high / low) : (held - low) / (high - low);
  }

  double valueAt(double share) {
    return logarithmic ? low * Math.pow(high / low, share) : low + share * (high - low);
  }

  /** Zero keeps the middle of a diverging map, however far the two ends are from it. */
  int rgb(double value) {
    return map.rgb(map.diverging && signed ? (1 + fromZero(value)) / 2 : share(value));
  }

  /** The width of a line of this value, beside the usual one. */
  double weight(double value) {
    return signed ? THINNEST + (WIDEST - THINNEST) * Math.sqrt(Math.abs(fromZero(value))) : 1;
  }

  private double fromZero(double value) {
    return Numbers.clamp(value, low, high) / Math.max(Math.abs(low), Math.abs(high));
  }
}
