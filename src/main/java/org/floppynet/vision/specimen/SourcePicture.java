package org.floppynet.vision.specimen;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.image.GreyRows;
import org.jspecify.annotations.Nullable;

/** The selected part of a picture, as the grey that shows its network best and as its colours. */
@Internal
public final class SourcePicture {
  public final PictureArea area;

  /** The grey that decides what is material. */
  public final GreyRows grey;

  /** Whether it has two values only, which are taken at their word. */
  public final boolean isMask;

  /** The grey in which edges are placed; it is a plain mix of the bands wherever one will do. */
  final GreyRows edgeGrey;

  /** The weights of the bands in the grey. */
  final Colour mix;

  /** Whether the grey leaves out shadows or lines, which the colours still show. */
  final boolean isCleaned;

  private final ImageProcessor picture;
  private final GreyRows unfiltered;
  private final @Nullable WidthFilter filter;

  /** Red, green and blue, or else the grey alone. */
  private final GreyRows[] bands;

  public SourcePicture(ImageProcessor picture, PictureArea area) {
    this.picture = picture;
    this.area = area;
    boolean coloured = GreyConversion.hasColours(picture) && !GreyConversion.isThresholded(picture);
    double[] weights =
        coloured ? GreyConversion.principalColour(picture, area.box) : new double[] {1};
    grey =
        coloured
            ? GreyConversion.weighted(picture, weights)
            : GreyConversion.best(picture, area.box);
    edgeGrey = grey;
    unfiltered = grey;
    filter = null;
    isCleaned = false;
    isMask = GreyConversion.isTwoValued(grey, area.box);
    bands =
        isMask || !coloured
            ? new GreyRows[] {grey}
            : new GreyRows[] {
              GreyConversion.weighted(picture, 1, 0, 0),
              GreyConversion.weighted(picture, 0, 1, 0),
              GreyConversion.weighted(picture, 0, 0, 1)
            };
    mix = bands.length == 1 ? new Colour(1) : new Colour(weights);
  }

  private SourcePicture(
      SourcePicture base,
      Colour mix,
      GreyRows unfiltered,
      @Nullable GreyRows edges,
      @Nullable WidthFilter filter,
      boolean isCleaned) {
    picture = base.picture;
    area = base.area;
    isMask = base.isMask;
    bands = base.bands;
    this.mix = mix;
    this.unfiltered = unfiltered;
    this.filter = filter;
    this.isCleaned = isCleaned;
    grey = filter == null ? unfiltered : filter.applyTo(unfiltered, area);
    edgeGrey = edges == null ? grey : edges;
  }

  public boolean hasColours() {
    return bands.length > 1;
  }

  private GreyRows mixed(Colour change) {
    double[] weights = change.direction();
    return hasColours()
        ? GreyConversion.weighted(picture, weights)
        : weights[0] > 0 ? bands[0] : bands[0].negated();
  }

  /** The same picture in the grey that grows along a change of colour. */
  public SourcePicture along(Colour change) {
    return new SourcePicture(this, change, mixed(change), null, filter, filter != null);
  }

  /** The same along a change of hue, in which shadows vanish. */
  public SourcePicture inHue(Colour hue) {
    return new SourcePicture(this, hue, mixed(hue), null, filter, true);
  }

  /**
   * The same picture in a grey that is bright on the faces' colours alone. The others must differ
   * from each face, and all are as under the mean light.
   */
  public SourcePicture keyed(LightField light, List<Colour> faces, List<Colour> others) {
    Colour change = faces.get(0).minus(light.ground);
    boolean oneWay =
        faces.size() == 1
            && others.stream()
                .map(faces.get(0)::minus)
                .allMatch(step -> step.along(change) > step.length() / 2);
    return new SourcePicture(
        this,
        change,
        new ColourKey(bands, light, faces, others),
        oneWay && filter == null ? mixed(change) : null,
        filter,
        true);
  }

  /** The same picture through this filter, in place of any other. */
  public SourcePicture filtered(WidthFilter other) {
    return new SourcePicture(this, mix, unfiltered, null, other, true);
  }

  public RetouchedPicture retouched() {
    return new RetouchedPicture(bands, area);
  }

  /** The grey of the pixel at a point, or of the nearest one. */
  public double greyAt(Vec2 pixel) {
    return grey.nearest(pixel, area.box);
  }

  /** The part of a colour that the grey shows. */
  public double greyOf(Colour colour) {
    return colour.along(mix);
  }

  /** The mean colour of a square of pixels around a point. */
  public Colour colourAt(Vec2 pixel, int side) {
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
