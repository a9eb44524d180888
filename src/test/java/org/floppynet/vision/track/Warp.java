package org.floppynet.vision.track;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.NodePlaces;

/** A copy of a picture under a known smooth map, which gives the true strains of a real picture. */
public final class Warp {
  private final ImageProcessor original;
  private final int width;
  private final int height;

  /** From a point of the copy to the point of the original that it shows. */
  private final UnaryOperator<Vec2> back;

  private Warp(ImageProcessor original, int width, int height, UnaryOperator<Vec2> back) {
    this.original = original;
    this.width = width;
    this.height = height;
    this.back = back;
  }

  /** Only turned and shifted, on a canvas that holds all of it. */
  public static Warp turn(ImageProcessor picture, double degrees) {
    Vec2 turn = Vec2.polar(Math.toRadians(-degrees));
    int width =
        (int) (Math.abs(turn.x) * picture.getWidth() + Math.abs(turn.y) * picture.getHeight()) + 20;
    int height =
        (int) (Math.abs(turn.y) * picture.getWidth() + Math.abs(turn.x) * picture.getHeight()) + 20;
    Vec2 middle = new Vec2(picture.getWidth() / 2.0, picture.getHeight() / 2.0);
    Affine2 back =
        Affine2.similarity(turn, new Vec2(width / 2.0 + 5.4, height / 2.0 - 3.7), middle);
    return new Warp(picture, width, height, back::apply);
  }

  /** Stretched by 8%, squeezed by 4% the other way, and waved by a further 5%. */
  public static Warp smooth(ImageProcessor picture) {
    double wave = Math.min(picture.getWidth(), picture.getHeight()) / 8.0;
    return new Warp(
        picture,
        (int) (1.1 * picture.getWidth()),
        picture.getHeight(),
        p ->
            new Vec2(
                p.x / 1.08 + 0.05 * wave * Math.sin((p.x + p.y) / 1.4 / wave),
                p.y / 0.96 + 0.05 * wave * (Math.cos(p.x / wave) - 1)));
  }

  public ImageProcessor picture() {
    if (!(original instanceof ColorProcessor colour)) {
      return resampled(original);
    }
    ColorProcessor copy = new ColorProcessor(width, height);
    for (int channel = 0; channel < 3; channel++) {
      copy.setPixels(channel, resampled(colour.toFloat(channel, null)).convertToFloatProcessor());
    }
    return copy;
  }

  private ImageProcessor resampled(ImageProcessor grey) {
    ImageProcessor source = grey.convertToFloat();
    ImageProcessor copy = source.createProcessor(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Vec2 from = back.apply(new Vec2(x + 0.5, y + 0.5));
        copy.setf(x, y, (float) source.getInterpolatedValue(from.x - 0.5, from.y - 0.5));
      }
    }
    return copy;
  }

  /** The median error of the strains that were measured from the original to the copy. */
  public double medianError(Tracking tracking) {
    Network network = tracking.network();
    return Numbers.median(
        IntStream.range(0, network.linkCount())
            .mapToDouble(link -> Math.abs(tracking.strain(link) - strain(network, link)))
            .toArray());
  }

  /** The true strain of a link of a network on the original. */
  public double strain(Network network, int link) {
    Vec2[] nodes = NodePlaces.of(network);
    return forth(nodes[network.source(link)]).distance(forth(nodes[network.target(link)]))
            / network.length(link)
        - 1;
  }

  /** Inverts the map by Newton's method. */
  private Vec2 forth(Vec2 point) {
    Vec2 guess = point;
    for (int step = 0; step < 8; step++) {
      Vec2 at = back.apply(guess);
      Vec2 ex = back.apply(guess.plus(Vec2.X)).minus(at);
      Vec2 ey = back.apply(guess.plus(Vec2.Y)).minus(at);
      Vec2 miss = point.minus(at);
      guess = guess.plus(1 / ex.cross(ey), new Vec2(miss.cross(ey), ex.cross(miss)));
    }
    return guess;
  }
}
