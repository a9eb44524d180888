package org.floppynet.vision.specimen;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.image.GreyRows;

/** The selected part of a picture, as the grey that shows its network best and as its colours. */
@Internal
public final class SourcePicture {
  public final PictureArea area;
  public final GreyRows grey;

  /** Whether it has two values only, which are taken at their word. */
  public final boolean isMask;

  /** The weights of the bands in the grey. */
  final Colour mix;

  private final ImageProcessor picture;

  /** Red, green and blue, or else the grey alone. */
  private final GreyRows[] bands;

  public SourcePicture(ImageProcessor picture, PictureArea area) {
    this(
        picture,
        area,
        GreyConversion.hasColours(picture) && !GreyConversion.isThresholded(picture)
            ? GreyConversion.principalColour(picture, area.box)
            : new double[] {1});
  }

  private SourcePicture(ImageProcessor picture, PictureArea area, double[] weights) {
    this.picture = picture;
    this.area = area;
    grey =
        weights.length == 1
            ? GreyConversion.best(picture, area.box)
            : GreyConversion.weighted(picture, weights);
    isMask = GreyConversion.isTwoValued(grey, area.box);
    bands =
        isMask || weights.length == 1
            ? new GreyRows[] {grey}
            : new GreyRows[] {
              GreyConversion.weighted(picture, 1, 0, 0),
              GreyConversion.weighted(picture, 0, 1, 0),
              GreyConversion.weighted(picture, 0, 0, 1)
            };
    mix = bands.length == 1 ? new Colour(1) : new Colour(weights);
  }

  /** The same picture in the grey that grows along a change of colour. */
  public SourcePicture along(Colour change) {
    return new SourcePicture(picture, area, change.direction());
  }

  /** The mean colour of a square of pixels around a point. */
  Colour colourAt(Vec2 pixel, int side) {
    Rectangle box = area.box;
    int left = (int) Numbers.clamp(pixel.x - side / 2.0 + 0.5, box.x, box.getMaxX() - side);
    int top = (int) Numbers.clamp(pixel.y - side / 2.0 + 0.5, box.y, box.getMaxY() - side);
    float[] row = new float[side];
    double[] means = new double[bands.length];
    for (int band = 0; band < bands.length; band++) {
      for (int y = top; y < top + side; y++) {
        bands[band].read(left, y, row);
        for (float value : row) {
          means[band] += value / (side * side);
        }
      }
    }
    return new Colour(means);
  }
}
