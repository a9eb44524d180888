package org.floppynet.vision.extract;

import ij.process.ByteProcessor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/** A small picture of bright struts whose network is plain to see. */
final class Drawing {
  static final int WIDTH = 400;
  static final int HEIGHT = 300;
  static final double STRUT = 8;

  private final BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D pen = image.createGraphics();

  Drawing() {
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen(STRUT, 1);
  }

  /** A frame with corners at (50, 50) and (350, 250). */
  static Drawing frame() {
    return new Drawing().line(50, 50, 350, 50, 350, 250, 50, 250, 50, 50);
  }

  Drawing pen(double width, double brightness) {
    pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.setColor(new Color((float) brightness, (float) brightness, (float) brightness));
    return this;
  }

  /** A line through x0, y0, x1, y1 and so on. */
  Drawing line(double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int k = 2; k < points.length; k += 2) {
      path.lineTo(points[k], points[k + 1]);
    }
    return outline(path);
  }

  Drawing outline(Shape shape) {
    pen.draw(shape);
    return this;
  }

  Drawing disc(double x, double y, double radius) {
    pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    return this;
  }

  /** Struts of 190 on a ground of 40, blurred a little, with this much noise. */
  ByteProcessor picture(double noise) {
    ByteProcessor picture = new ByteProcessor(WIDTH, HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      picture.set(i, 40 + 150 * (image.getRGB(i % WIDTH, i / WIDTH) & 255) / 255);
    }
    picture.blurGaussian(0.8);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      picture.set(
          i, (int) Math.max(0, Math.min(255, picture.get(i) + noise * random.nextGaussian())));
    }
    return picture;
  }

  Extraction extract(ExtractionSettings settings) {
    return Extractor.extract(picture(3), settings, Progress.NONE);
  }

  Network network() {
    return extract(ExtractionSettings.DEFAULT).network();
  }

  /** The degrees of the nodes within a pixel and a half of a point. */
  static int[] degreesAt(Network network, double x, double y) {
    return IntStream.range(0, network.nodeCount())
        .filter(node -> Math.hypot(network.x(node) - x, network.y(node) - y) < 1.5)
        .map(network::degree)
        .toArray();
  }
}
