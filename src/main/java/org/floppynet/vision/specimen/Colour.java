package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;

/** The values of a picture's bands at one place: three, or one in a grey picture. */
@Internal
public final class Colour {
  /** A group that is worth finding holds one of this many evenly spread colours. */
  private static final int MOST_TRIALS = 40;

  private final double[] bands;

  Colour(double... bands) {
    this.bands = bands;
  }

  /** Band by band, of one colour or more. */
  public static Colour median(List<Colour> colours) {
    double[] median = new double[colours.get(0).bands.length];
    double[] values = new double[colours.size()];
    for (int band = 0; band < median.length; band++) {
      for (int k = 0; k < values.length; k++) {
        values[k] = colours.get(k).bands[band];
      }
      median[band] = Numbers.median(values);
    }
    return new Colour(median);
  }

  /** The change from another colour to this one. */
  public Colour minus(Colour other) {
    double[] change = new double[bands.length];
    Arrays.setAll(change, band -> bands[band] - other.bands[band]);
    return new Colour(change);
  }

  /** The part of this change of colour that lies along another. */
  public double along(Colour direction) {
    double product = 0;
    for (int band = 0; band < bands.length; band++) {
      product += bands[band] * direction.bands[band];
    }
    return product / (direction.length() + Double.MIN_NORMAL);
  }

  /** What is left of this colour without its part along another. */
  public Colour across(Colour other) {
    double share = along(other) / (other.length() + Double.MIN_NORMAL);
    double[] rest = new double[bands.length];
    Arrays.setAll(rest, band -> bands[band] - share * other.bands[band]);
    return new Colour(rest);
  }

  double[] direction() {
    return Arrays.stream(bands).map(value -> value / length()).toArray();
  }

  public double length() {
    double squares = 0;
    for (double value : bands) {
      squares += value * value;
    }
    return Math.sqrt(squares);
  }

  public double distance(Colour other) {
    double squares = 0;
    for (int band = 0; band < bands.length; band++) {
      squares += (bands[band] - other.bands[band]) * (bands[band] - other.bands[band]);
    }
    return Math.sqrt(squares);
  }

  public Colour times(double factor) {
    double[] scaled = new double[bands.length];
    Arrays.setAll(scaled, band -> factor * bands[band]);
    return new Colour(scaled);
  }

  /** The middle of the largest group of colours that lie within {@code reach} of one of them. */
  public static Colour commonest(List<Colour> colours, double reach) {
    List<Colour> best = colours.subList(0, 1);
    for (int k = 0; k < colours.size(); k += colours.size() / MOST_TRIALS + 1) {
      List<Colour> group = new ArrayList<>();
      for (Colour colour : colours) {
        if (colour.distance(colours.get(k)) <= reach) {
          group.add(colour);
        }
      }
      best = group.size() > best.size() ? group : best;
    }
    return median(best);
  }

  /** Whether this change of colour takes light away. */
  boolean isDarkening() {
    return Arrays.stream(bands).sum() < -length() / 2;
  }

  int toRgb() {
    int rgb = 0;
    for (double value : bands) {
      rgb = rgb << 8 | (int) Math.round(Numbers.clamp(value, 0, 255));
    }
    return rgb;
  }
}
