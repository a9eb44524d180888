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
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.MaterialSegmenter;
import org.floppynet.vision.specimen.PictureArea;
import org.floppynet.vision.specimen.SourcePicture;
import org.floppynet.vision.specimen.WorkingGrid;

/** A small picture of bright struts whose network is plain to see. */
public final class Drawing {
  public static final int WIDTH = 400;
  public static final int HEIGHT = 300;
  public static final double STRUT = 8;

  private final BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D pen = image.createGraphics();

  public Drawing() {
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen(STRUT, 1);
  }

  /** A frame with corners at (50, 50) and (350, 250). */
  public static Drawing frame() {
    return new Drawing().line(50, 50, 350, 50, 350, 250, 50, 250, 50, 50);
  }

  /** That frame with a brace, over a grid of wires that are as wide and a little darker. */
  public static Drawing overWires() {
    Drawing drawing = new Drawing().pen(8, 0.6);
    for (int k = 0; k < 5; k++) {
      drawing.line(20 + 88 * k, -9, 20 + 88 * k, 309).line(-9, 15 + 88 * k, 409, 15 + 88 * k);
    }
    return drawing.pen(8, 1).line(50, 50, 350, 50, 350, 250, 50, 250, 50, 50, 350, 250);
  }

  public Drawing pen(double width, double brightness) {
    pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.setColor(new Color((float) brightness, (float) brightness, (float) brightness));
    return this;
  }

  /** A line through x0, y0, x1, y1 and so on. */
  public Drawing line(double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int k = 2; k < points.length; k += 2) {
      path.lineTo(points[k], points[k + 1]);
    }
    return outline(path);
  }

  public Drawing outline(Shape shape) {
    pen.draw(shape);
    return this;
  }

  public Drawing disc(double x, double y, double radius) {
    pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    return this;
  }

  public Drawing fill(Shape shape) {
    pen.fill(shape);
    return this;
  }

  /** Turns all that is drawn from now on about the middle of the picture. */
  public Drawing turn(double degrees) {
    pen.rotate(Math.toRadians(degrees), WIDTH / 2.0, HEIGHT / 2.0);
    return this;
  }

  /** The material as the first stages find it, in cells of one pixel. */
  public MaterialMap material() {
    ByteProcessor picture = picture(3);
    SourcePicture source =
        new SourcePicture(picture, new PictureArea(picture, Optional.empty(), 1));
    return MaterialSegmenter.ofGreys(
        new WorkingGrid(source, 1, 1), STRUT, STRUT, Double.NaN, 1, Progress.NONE);
  }

  /** Struts of 190 on a ground of 40, blurred a little, with this much noise. */
  public ByteProcessor picture(double noise) {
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

  public Extraction extract(ExtractionSettings settings) {
    return Extractor.extract(picture(3), settings, Progress.NONE);
  }

  public Network network() {
    return extract(ExtractionSettings.DEFAULT).network();
  }

  /** The degrees of the nodes within a pixel and a half of a point. */
  public static int[] degreesAt(Network network, double x, double y) {
    return IntStream.range(0, network.nodeCount())
        .filter(node -> Math.hypot(network.x(node) - x, network.y(node) - y) < 1.5)
        .map(network::degree)
        .toArray();
  }
}
