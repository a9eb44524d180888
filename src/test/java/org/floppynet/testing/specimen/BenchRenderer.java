package org.floppynet.testing.specimen;

import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;

/** Paints a specimen, alone or on a test bench. The seed decides how all of it looks. */
final class BenchRenderer {
  /** The material's colour and the ground's. */
  private static final int[][] COLOURS = {
    {0xd8d4c2, 0x1f1d24}, {0xdc7f98, 0x1f1d24}, {0x2f66b8, 0xc9c6bc}, {0x3fa568, 0x202026},
    {0x26252c, 0xc6c3ba}, {0xd6d0bd, 0x73502f}, {0xe2772c, 0x27384f}, {0xb3302c, 0xd9d9d6},
    {0xe3cf4a, 0x3c4a3e}, {0x55585e, 0xe4e0d2}, {0xe8e8ea, 0x2f5e9c}, {0x1d1d20, 0x9c7b52},
    {0x9fa3a8, 0x17171a}
  };

  private final LoadedLattice loaded;
  private final Camera camera;
  private final boolean bench;
  private final long seed;

  BenchRenderer(LoadedLattice loaded, Camera camera, boolean bench, long seed) {
    this.loaded = loaded;
    this.camera = camera;
    this.bench = bench;
    this.seed = seed;
  }

  byte[] jpeg(int step) {
    SplittableRandom look = new SplittableRandom(seed);
    SplittableRandom shot = new SplittableRandom(seed + 1 + step);
    int[] colours = COLOURS[look.nextInt(COLOURS.length)];
    Color material = new Color(colours[0]);
    BufferedImage scene =
        new BufferedImage(camera.width(), camera.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = pen(scene);
    pen.setColor(new Color(colours[1]));
    pen.fillRect(0, 0, camera.width(), camera.height());
    shade(scene, mottle(look.nextDouble(1.3, 3), look.nextDouble(0.02, 0.08), look));
    shade(scene, mottle(camera.scale() * look.nextDouble(12, 30), 0.07, look));
    Shape face = face(step);
    if (bench) {
      shade(scene, shadow(face, look));
      paintWalls(pen, face, material, look);
    }
    pen.setColor(material);
    pen.fill(face);
    paintGlints(pen, step, look.nextDouble(0.1, 0.7), shot);
    if (bench) {
      if (!loaded.lattice.mount().round()) {
        paintGrips(pen(scene), step, look);
      }
      paintRulerAndLabel(pen(scene), look);
    }
    shade(scene, mottle(1.5, 0.012, look));
    shade(scene, mottle(3 * camera.scale(), 0.02, look));
    double blur = Math.min(look.nextDouble(0.6, 1.5), 0.3 * camera.scale());
    return new Sensor(blur, look.nextDouble(1.5, 5), look.nextDouble(0.75, 0.95))
        .record(scene, light(look, shot.nextDouble(0.97, 1.03)), shot);
  }

  private static Graphics2D pen(BufferedImage image) {
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return pen;
  }

  private Shape face(int step) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    Geometry boundary = loaded.boundary(step);
    for (int k = 0; k < boundary.getNumGeometries(); k++) {
      Coordinate[] ring = boundary.getGeometryN(k).getCoordinates();
      path.moveTo(ring[0].x, ring[0].y);
      for (Coordinate point : ring) {
        path.lineTo(point.x, point.y);
      }
    }
    return path.createTransformedShape(camera.toPixels());
  }

  /** Gains about 1 that vary over this many pixels. */
  private float[] mottle(double grain, double depth, SplittableRandom random) {
    FloatProcessor coarse =
        new FloatProcessor((int) (camera.width() / grain) + 3, (int) (camera.height() / grain) + 3);
    for (int k = 0; k < coarse.getPixelCount(); k++) {
      coarse.setf(k, (float) (1 + depth * random.nextGaussian()));
    }
    coarse.setInterpolationMethod(ImageProcessor.BILINEAR);
    return (float[]) coarse.resize(camera.width(), camera.height()).getPixels();
  }

  private static void shade(BufferedImage scene, float[] gains) {
    int[] pixels = ((DataBufferInt) scene.getRaster().getDataBuffer()).getData();
    for (int k = 0; k < pixels.length; k++) {
      pixels[k] = times(pixels[k], gains[k]);
    }
  }

  private static int times(int rgb, double gain) {
    int result = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      result |= Math.min(255, (int) ((rgb >> shift & 255) * gain + 0.5)) << shift;
    }
    return result;
  }

  private float[] shadow(Shape face, SplittableRandom look) {
    BufferedImage mask =
        new BufferedImage(camera.width(), camera.height(), BufferedImage.TYPE_BYTE_GRAY);
    Vector2D offset =
        new Vector2D(camera.scale() * look.nextDouble(0.6, 1.6), 0).rotate(look.nextDouble(7));
    Graphics2D pen = pen(mask);
    pen.translate(offset.getX(), offset.getY());
    pen.fill(face);
    byte[] covered = ((DataBufferByte) mask.getRaster().getDataBuffer()).getData();
    FloatProcessor gains = new FloatProcessor(camera.width(), camera.height());
    double depth = look.nextDouble(0.25, 0.5);
    for (int k = 0; k < covered.length; k++) {
      gains.setf(k, (float) (1 - depth * (covered[k] & 255) / 255));
    }
    double softness = camera.scale() * look.nextDouble(0.3, 0.7);
    Sensor.blur(gains, softness);
    return (float[]) gains.getPixels();
  }

  /** Deeper layers of the sheet are further off, so they shrink towards the picture's centre. */
  private void paintWalls(Graphics2D pen, Shape face, Color material, SplittableRandom look) {
    pen.setColor(new Color(times(material.getRGB(), look.nextDouble(0.5, 0.75))));
    double shrink = look.nextDouble(0.008, 0.02);
    int layers = (int) Math.ceil(shrink * camera.width() / 4);
    for (int layer = layers; layer > 0; layer--) {
      double s = shrink * layer / layers;
      pen.fill(
          new AffineTransform(1 - s, 0, 0, 1 - s, s * camera.width() / 2, s * camera.height() / 2)
              .createTransformedShape(face));
    }
  }

  private void paintGlints(Graphics2D pen, int step, double perStrut, SplittableRandom shot) {
    List<Strut> struts = loaded.lattice.struts();
    for (int k = 0; k < perStrut * struts.size(); k++) {
      Strut strut = struts.get(shot.nextInt(struts.size()));
      double t = shot.nextDouble();
      Vector2D place = strut.edge(t, 1).weightedSum(strut.edge(t, -1), shot.nextDouble(0.25, 0.75));
      Vector2D seen = camera.see(loaded.follow(place, step));
      pen.setColor(new Color(255, 255, 255, shot.nextInt(30, 130)));
      pen.fill(disc(seen.getX(), seen.getY(), camera.scale() * shot.nextDouble(0.12, 0.35)));
    }
  }

  /** As a path, since Java2D streaks a turned rectangle that leaves the picture. */
  private static Shape box(double x, double y, double width, double height) {
    return new Path2D.Double(new Rectangle2D.Double(x, y, width, height));
  }

  private static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Each grip is drawn with y running outwards from its tab's face. */
  private void paintGrips(Graphics2D pen, int step, SplittableRandom look) {
    Envelope span = loaded.boundary(0).getEnvelopeInternal();
    Mount mount = loaded.lattice.mount();
    double half = span.getWidth() / 2 + look.nextDouble(0.5, 4);
    double bare = look.nextDouble() < 0.2 ? 0 : look.nextDouble(0.8, 2.5);
    double depth = look.nextDouble(9, 14);
    double rod = look.nextDouble(4, 8);
    int bolts = look.nextInt(3, 7);
    int metal = new int[] {0xa4a4ae, 0xb4b6b8, 0x83858c, 0xa89868, 0x4c4e55}[look.nextInt(5)];
    for (int side : new int[] {-1, 1}) {
      Vector2D face = new Vector2D(span.centre().x, side < 0 ? 0 : mount.height());
      face = face.add(mount.move(face, loaded.load).multiply(loaded.strain(step)));
      pen.setTransform(camera.toPixels());
      pen.translate(face.getX(), face.getY());
      pen.scale(1, side);
      pen.setColor(new Color(times(metal, 0.68)));
      pen.fill(box(-rod, depth / 2, 2 * rod, 70));
      pen.setColor(new Color(metal));
      pen.fill(box(-half, bare, 2 * half, depth));
      for (int bolt = 0; bolt < bolts; bolt++) {
        double x = half * ((2.0 * bolt + 1) / bolts - 1);
        pen.setColor(new Color(0x38383c));
        pen.fill(disc(x, bare + depth / 2, 0.22 * depth));
        pen.setColor(new Color(0x0c0c0e));
        pen.fill(disc(x, bare + depth / 2, 0.09 * depth));
      }
    }
  }

  private void paintRulerAndLabel(Graphics2D pen, SplittableRandom look) {
    pen.scale(camera.scale(), camera.scale());
    double width = camera.width() / camera.scale();
    double height = camera.height() / camera.scale();
    boolean rulerLeft = look.nextBoolean();
    double x = rulerLeft ? 3 : width - 16;
    int length = (int) (height * look.nextDouble(0.55, 0.85));
    pen.setColor(new Color(look.nextBoolean() ? 0xdcd8c2 : 0xc4c8cc));
    pen.fill(box(x, 4, 13, length + 6));
    pen.setColor(new Color(0x26241f));
    for (int mm = 0; mm <= length; mm++) {
      double tick = mm % 10 == 0 ? 6 : mm % 5 == 0 ? 4 : 2.5;
      pen.fill(box(x + 13 - tick, 6.9 + mm, tick, 0.2));
      if (mm % 10 == 0) {
        write(pen, String.valueOf(mm / 10), x + 1, 8.3 + mm, 3.6f);
      }
    }
    double left = rulerLeft ? width - 22 : 2;
    double top = look.nextBoolean() ? 3 : height - 13;
    pen.setColor(new Color(new int[] {0xc2b65a, 0xeeeeea, 0x8fc1d8}[look.nextInt(3)]));
    pen.fill(box(left, top, 20, 10));
    pen.setColor(new Color(0x1c1a38));
    write(pen, "S" + look.nextInt(10, 99) + "-B", left + 1.2, top + 7, 5.2f);
  }

  private static void write(Graphics2D pen, String text, double x, double y, float size) {
    Font font = new Font(Font.SANS_SERIF, Font.BOLD, 1).deriveFont(size);
    pen.fill(
        font.createGlyphVector(pen.getFontRenderContext(), text).getOutline((float) x, (float) y));
  }

  /** A lamp off the centre, whose light falls off outwards. */
  private float[] light(SplittableRandom look, double exposure) {
    double lampX = look.nextDouble(0.2, 0.8);
    double lampY = look.nextDouble(0.2, 0.8);
    double falloff = look.nextDouble(0.15, 0.6);
    float[] gains = new float[camera.width() * camera.height()];
    for (int k = 0; k < gains.length; k++) {
      double dx = (double) (k % camera.width()) / camera.width() - lampX;
      double dy = (double) (k / camera.width()) / camera.height() - lampY;
      gains[k] = (float) (1.03 * exposure / (1 + falloff * (dx * dx + dy * dy)));
    }
    return gains;
  }
}
