package org.floppynet.testing.scene;

import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import org.floppynet.network.Network;

/** Takes one synthetic photograph of a scene. */
final class Renderer {
  private static final int RIM_PIECES = 720;

  private final Scene scene;
  private final int width;
  private final int height;

  /** What all shots of a scene share. */
  private final SplittableRandom setUp;

  private final SplittableRandom sensor;

  Renderer(Scene scene, int shot) {
    this.scene = scene;
    width = scene.width();
    height = scene.height();
    setUp = new SplittableRandom(31 * scene.seed() + 7);
    sensor = new SplittableRandom(1009 * scene.seed() + shot);
  }

  ImageProcessor render(Network network) {
    FloatProcessor light = light();
    FloatProcessor struts = struts(network);
    return scene.style() == Style.FLUORESCENCE
        ? micrograph(struts, light)
        : asJpeg(photograph(struts, light, network));
  }

  /** How much of each pixel a strut covers; for fibres, times their brightness. */
  private FloatProcessor struts(Network network) {
    FloatProcessor cover = new FloatProcessor(width, height);
    boolean fibres = scene.style() == Style.FLUORESCENCE;
    for (int link = 0; link < network.linkCount(); link++) {
      double[] a = network.position(network.source(link));
      double[] b = network.position(network.target(link));
      stroke(cover, a, b, scene.strutWidth() / 2, fibres ? setUp.nextDouble(0.45, 1) : 1);
    }
    if (scene.rim()) {
      Circle rim = Circle.throughFixedNodes(network);
      for (int k = 0; k < RIM_PIECES; k++) {
        stroke(cover, onRim(rim, k), onRim(rim, k + 1), scene.strutWidth() / 2, 1);
      }
    }
    if (!fibres) {
      roundCorners(cover);
    }
    return cover;
  }

  private static double[] onRim(Circle rim, int piece) {
    double angle = 2 * Math.PI * piece / RIM_PIECES;
    return new double[] {
      rim.x() + rim.radius() * Math.cos(angle), rim.y() + rim.radius() * Math.sin(angle)
    };
  }

  private void roundCorners(FloatProcessor cover) {
    double sigma = scene.strutWidth() / 6;
    cover.blurGaussian(sigma);
    double edgeSlope = 1 / (sigma * Math.sqrt(2 * Math.PI));
    for (int i = 0; i < width * height; i++) {
      cover.setf(i, (float) clamp(0.5 + (cover.getf(i) - 0.5) / edgeSlope, 1));
    }
  }

  private void stroke(FloatProcessor into, double[] a, double[] b, double radius, double value) {
    double dx = b[0] - a[0];
    double dy = b[1] - a[1];
    int left = (int) Math.max(0, Math.min(a[0], b[0]) - radius - 1);
    int right = (int) Math.min(width - 1, Math.max(a[0], b[0]) + radius + 1);
    int bottom = (int) Math.min(height - 1, Math.max(a[1], b[1]) + radius + 1);
    for (int y = (int) Math.max(0, Math.min(a[1], b[1]) - radius - 1); y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        double px = x + 0.5 - a[0];
        double py = y + 0.5 - a[1];
        double along = clamp((px * dx + py * dy) / (dx * dx + dy * dy + 1e-12), 1);
        px -= along * dx;
        py -= along * dy;
        double cover = clamp(radius + 0.5 - Math.sqrt(px * px + py * py), 1);
        into.setf(x, y, (float) Math.max(into.getf(x, y), value * cover));
      }
    }
  }

  /** A lamp to one side, and cloudy patches. */
  private FloatProcessor light() {
    int cells = 7;
    double fall = setUp.nextDouble(0.1, 0.55);
    double towards = setUp.nextDouble(2 * Math.PI);
    FloatProcessor coarse = new FloatProcessor(cells, cells);
    for (int y = 0; y < cells; y++) {
      for (int x = 0; x < cells; x++) {
        double side = ((x - 3) * Math.cos(towards) + (y - 3) * Math.sin(towards)) / cells;
        coarse.setf(x, y, (float) (1 - fall * (0.5 + side) + 0.04 * setUp.nextGaussian()));
      }
    }
    coarse.setInterpolationMethod(ImageProcessor.BILINEAR);
    return (FloatProcessor) coarse.resize(width, height);
  }

  private ShortProcessor micrograph(FloatProcessor fibres, FloatProcessor light) {
    fibres.blurGaussian(setUp.nextDouble(0.8, 1.3));
    double photons = setUp.nextDouble(50, 130);
    double haze = setUp.nextDouble(30, 70);
    ShortProcessor picture = new ShortProcessor(width, height);
    for (int i = 0; i < width * height; i++) {
      double mean = light.getf(i) * (haze + photons * fibres.getf(i));
      picture.set(
          i, (int) clamp(400 + 12 * (mean + Math.sqrt(mean) * sensor.nextGaussian()), 65535));
    }
    picture.resetMinAndMax();
    return picture;
  }

  private ColorProcessor photograph(FloatProcessor struts, FloatProcessor light, Network network) {
    Style style = scene.style();
    double strut = scene.strutWidth();
    FloatProcessor shadow = (FloatProcessor) struts.duplicate();
    shadow.blurGaussian(strut / 4);
    shadow.translate(Math.round(strut * setUp.nextDouble(-0.3, 0.3)), Math.round(strut * 0.25));
    for (int speck = 0; speck < 40; speck++) {
      double[] at = {setUp.nextDouble(width), setUp.nextDouble(height)};
      stroke(struts, at, at, setUp.nextDouble(1, 3), setUp.nextDouble(0.4, 0.9));
    }
    double blur = setUp.nextDouble(0.7, 1.5);
    struts.blurGaussian(blur);
    FloatProcessor gloss = gloss(network);
    gloss.blurGaussian(blur);
    double noise = style.noise * setUp.nextDouble(0.6, 1.6);
    double thread = 2 * Math.PI / setUp.nextDouble(4, 9);
    ColorProcessor picture = new ColorProcessor(width, height);
    for (int y = 0, i = 0; y < height; y++) {
      double weft = style.weave * Math.sin(thread * y);
      for (int x = 0; x < width; x++, i++) {
        double ground = (1 + weft * Math.sin(thread * x)) * (1 - 0.3 * shadow.getf(i));
        double added = 70 * gloss.getf(i) + noise * sensor.nextGaussian();
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
          double colour =
              struts.getf(i) * (style.strutColour >> shift & 255)
                  + (1 - struts.getf(i)) * ground * (style.groundColour >> shift & 255);
          rgb |= (int) clamp(light.getf(i) * colour + added + 0.5, 255) << shift;
        }
        picture.set(i, rgb);
      }
    }
    return picture;
  }

  /** Highlights on a quarter of the links. */
  private FloatProcessor gloss(Network network) {
    FloatProcessor gloss = new FloatProcessor(width, height);
    for (int link = 0; link < network.linkCount(); link += 4) {
      double[] at = network.position(network.source(link));
      double along = setUp.nextDouble();
      for (int axis = 0; axis < 2; axis++) {
        at[axis] += along * (network.coordinate(network.target(link), axis) - at[axis]);
        at[axis] += scene.strutWidth() * setUp.nextDouble(-0.25, 0.25);
      }
      stroke(gloss, at, at, scene.strutWidth() / 7, 1);
    }
    return gloss;
  }

  private ColorProcessor asJpeg(ColorProcessor picture) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, picture.getPixels());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "jpg", bytes);
      BufferedImage read = ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
      return new ColorProcessor(width, height, read.getRGB(0, 0, width, height, null, 0, width));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double clamp(double value, double most) {
    return Math.max(0, Math.min(most, value));
  }
}
