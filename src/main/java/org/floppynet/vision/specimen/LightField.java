package org.floppynet.vision.specimen;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.EvenScatter;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.LinearFit;

/**
 * The ground's colour around a specimen, and how the light on it fades. Positions are in pixels.
 */
@Internal
public final class LightField {
  private static final int PLACES = 1200;

  /** Colours within this share of the ground's brightness are taken for it, round by round. */
  private static final double[] TOLERANCES = {0.12, 0.12, 0.1, 0.08, 0.07, 0.06};

  /** A fit says nothing sure of a light that is this many times stronger or weaker. */
  private static final double MOST_GAIN = 1.8;

  /** The noise of a very dark ground, in 8-bit levels, is more than a share of its brightness. */
  private static final double DARKEST = 0.25;

  /** Under the mean light. */
  public final Colour ground;

  /** The share of the box that has about that colour. */
  public final double groundShare;

  private final Rectangle2D box;
  private final double[] terms;

  /** The ground is the commonest colour in the box that is none of those excluded. */
  public LightField(SourcePicture picture, Rectangle2D box, List<Colour> excluded) {
    this.box = box;
    List<Vec2> places = EvenScatter.over(box, PLACES);
    List<Colour> colours =
        places.stream().map(at -> picture.colourAt(at, 2)).collect(Collectors.toList());
    double brightest =
        Numbers.quantile(colours.stream().mapToDouble(Colour::length).toArray(), 0.95);
    List<Colour> allowed = new ArrayList<>(colours);
    allowed.removeIf(
        colour -> excluded.stream().anyMatch(other -> other.distance(colour) < 0.1 * brightest));
    ground = Colour.commonest(allowed.isEmpty() ? colours : allowed, 0.07 * brightest);
    groundShare =
        colours.stream().filter(colour -> colour.distance(ground) < 0.1 * brightest).count()
            / (double) PLACES;
    double scale = Math.max(ground.length(), DARKEST * brightest) + Double.MIN_NORMAL;
    double[] fitted = new double[6];
    for (double tolerance : TOLERANCES) {
      LinearFit fit = new LinearFit(fitted.length);
      for (int k = 0; k < places.size(); k++) {
        Vec2 at = places.get(k);
        if (colours.get(k).distance(ground.times(gain(fitted, at.x, at.y))) < tolerance * scale) {
          double x = across(at.x);
          double y = down(at.y);
          fit.add(
              (colours.get(k).along(ground) - ground.length()) / scale,
              1,
              x,
              y,
              x * x,
              x * y,
              y * y);
        }
      }
      fitted = fit.coefficients();
    }
    terms = fitted;
  }

  private double across(double x) {
    return Numbers.clamp((x - box.getCenterX()) / (box.getWidth() + 1), -0.6, 0.6);
  }

  private double down(double y) {
    return Numbers.clamp((y - box.getCenterY()) / (box.getHeight() + 1), -0.6, 0.6);
  }

  private double gain(double[] t, double column, double row) {
    double x = across(column);
    double y = down(row);
    return Numbers.clamp(
        1 + t[0] + x * (t[1] + t[3] * x + t[4] * y) + y * (t[2] + t[5] * y),
        1 / MOST_GAIN,
        MOST_GAIN);
  }

  double gainAt(double x, double y) {
    return gain(terms, x, y);
  }

  /** The colour at a point as it would be under the mean light. */
  public Colour evenColour(SourcePicture picture, Vec2 at, int side) {
    return picture.colourAt(at, side).times(1 / gainAt(at.x, at.y));
  }

  /** A colour under the light at a point. */
  public Colour lit(Colour colour, Vec2 at) {
    return colour.times(gainAt(at.x, at.y));
  }
}
