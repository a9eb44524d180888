package org.floppynet.operation;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.util.function.Supplier;
import org.floppynet.common.Internal;
import org.floppynet.draw.DataAddresses;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureSvg;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/** A figure with the plane that it lies on, which can become pixels or an SVG drawing. */
@Internal
public final class PlacedFigure {
  /** A larger picture is shrunk for an SVG: this is 600 dots an inch across a page. */
  private static final int MOST_SVG_SIDE = 4096;

  private final String name;
  private final Supplier<ImagePlus> picture;
  private final int plane;
  private final Figure figure;

  /** The network that the picture is only a drawing of. */
  private final @Nullable Network drawn;

  private PlacedFigure(
      String name, Supplier<ImagePlus> picture, int plane, Figure figure, @Nullable Network drawn) {
    this.name = name;
    this.picture = picture;
    this.plane = plane;
    this.figure = figure;
    this.drawn = drawn;
  }

  public static PlacedFigure on(Specimen specimen, Figure figure) {
    return new PlacedFigure(
        specimen.name(),
        specimen::picture,
        specimen.slice(),
        figure,
        specimen.isPhotographed() ? null : specimen.network());
  }

  /** On a plane that is counted from 1. */
  public static PlacedFigure on(ImagePlus picture, int plane, Figure figure) {
    return new PlacedFigure(picture.getTitle(), () -> picture, plane, figure, null);
  }

  public Figure figure() {
    return figure;
  }

  /** Another figure on the same plane. */
  public PlacedFigure with(Figure other) {
    return new PlacedFigure(name, picture, plane, other, drawn);
  }

  /** The same, whose image has this title. */
  public PlacedFigure named(String title) {
    return new PlacedFigure(title, picture, plane, figure, drawn);
  }

  public String name() {
    return name;
  }

  /** The bare picture as a JPEG in a data address, whose longer side is at most this long. */
  public String pictureAddress(int mostSide) {
    return PlaneChoice.shown(
        picture.get(), plane, (shown, slice) -> DataAddresses.jpeg(shown, slice, mostSide));
  }

  public BufferedImage flattened() {
    return PlaneChoice.flatten(picture.get(), plane, figure);
  }

  ImagePlus toImage() {
    return new ImagePlus(name, flattened());
  }

  public FigureSvg toSvg() {
    return toSvg(MOST_SVG_SIDE);
  }

  /** With the picture's longer side at most this many pixels long. */
  public FigureSvg toSvg(int mostSide) {
    return drawn != null
        ? FigureSvg.onSheet(figure, drawn)
        : PlaneChoice.shown(
            picture.get(),
            plane,
            (shown, slice) -> FigureSvg.onPicture(figure, shown, slice, mostSide));
  }
}
