package org.floppynet.draw;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Paints a figure and a copy of its picture into one RGB image. Needs no display. Unless the
 * picture has blank room for the legend, the image gains a margin to the right or below.
 */
public final class Flattener {
  /** A smaller picture is enlarged, or its legend could not be read. */
  private static final int LEAST_SIDE = 700;

  private Flattener() {}

  /** One slice, counted from 1, at its own size or a whole multiple of it. */
  public static BufferedImage flatten(ImagePlus picture, int slice, Figure figure) {
    int side = Math.max(picture.getWidth(), picture.getHeight());
    return flatten(picture, slice, figure, side * ((LEAST_SIDE + side - 1) / side));
  }

  /** One slice, scaled so that its longer side has this many pixels. */
  public static BufferedImage flatten(ImagePlus picture, int slice, Figure figure, int side) {
    return paint(background(picture, slice, side), picture, figure);
  }

  /** A new stack of figures over one slice, for an animation or a montage. */
  public static ImagePlus stack(
      ImagePlus picture, int slice, int side, int frames, IntFunction<Figure> figure) {
    ImageProcessor background = background(picture, slice, side);
    List<Figure> figures = IntStream.range(0, frames).mapToObj(figure).collect(Collectors.toList());
    Figure.alignAsFilm(figures);
    ImageStack stack = new ImageStack();
    for (Figure frame : figures) {
      stack.addSlice(new ColorProcessor(paint(background, picture, frame)));
    }
    ImagePlus animation = new ImagePlus("", stack);
    animation.setDimensions(1, 1, frames);
    return animation;
  }

  static ImageProcessor background(ImagePlus picture, int slice, int side) {
    ImageProcessor pixels = picture.getStack().getProcessor(slice);
    if (!(pixels instanceof ColorProcessor)) {
      pixels.setMinAndMax(picture.getDisplayRangeMin(), picture.getDisplayRangeMax());
    }
    double zoom = side / (double) Math.max(picture.getWidth(), picture.getHeight());
    ImageProcessor shown =
        pixels instanceof ColorProcessor ? pixels : new ColorProcessor(pixels.createImage());
    if (zoom != 1) {
      shown.setInterpolationMethod(zoom < 1 ? ImageProcessor.BILINEAR : ImageProcessor.NONE);
      shown =
          shown.resize(
              (int) Math.max(1, Math.round(zoom * picture.getWidth())),
              (int) Math.max(1, Math.round(zoom * picture.getHeight())),
              zoom < 1);
    }
    return shown;
  }

  private static BufferedImage paint(ImageProcessor background, ImagePlus picture, Figure figure) {
    int width = background.getWidth();
    int height = background.getHeight();
    double across = width / (double) picture.getWidth();
    double down = height / (double) picture.getHeight();
    FigurePage page = page(background, figure);
    BufferedImage image =
        new BufferedImage(
            width + (int) Math.ceil(across * (page.bounds().getWidth() - figure.width)),
            height + (int) Math.ceil(down * (page.bounds().getHeight() - figure.height)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = onWhite(image);
    image.getRaster().setDataElements(0, 0, width, height, background.getPixels());
    graphics.setClip(0, 0, width, height);
    graphics.scale(across, down);
    FigureMarks.of(figure, FigureMarks.Detail.PIXELS).forEach(mark -> mark.paint(graphics));
    FigureMarks.doubts(figure).forEach(mark -> mark.paint(graphics));
    graphics.setClip(null);
    page.marks().forEach(mark -> mark.paint(graphics));
    graphics.dispose();
    return image;
  }

  static FigurePage page(ImageProcessor background, Figure figure) {
    double zoom = background.getWidth() / (double) figure.width;
    return FigurePage.forSaving(
        figure,
        box -> {
          for (int y = (int) (zoom * box.getMinY()); y < zoom * box.getMaxY(); y++) {
            for (int x = (int) (zoom * box.getMinX()); x < zoom * box.getMaxX(); x++) {
              if ((~background.getPixel(x, y) & 0xFFFFFF) != 0) {
                return false;
              }
            }
          }
          return true;
        });
  }

  /** Whitens an image, to be drawn on smoothly. */
  static Graphics2D onWhite(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return graphics;
  }
}
