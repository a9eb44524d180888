package org.floppynet.testing.lab;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.RandomNetworks;
import org.floppynet.testing.specimen.Sensor;

/** A random network under one nuisance. The seed decides colours, sizes, pitches and light. */
public final class LabPicture {
  private static final int[] PALE = {0xdcd8cc, 0xf0f0f0, 0xe8d060, 0xe9a0b0, 0xf08a30, 0xb8bcc0};
  private static final int[] DARK = {0x303030, 0x18181c, 0x2848a0, 0xa02820, 0x206838, 0x50545a};
  private static final int[] LIGHT_GROUND = {0xdcdcdc, 0xe8e4d4, 0xc8ccd4, 0xd0b890};
  private static final int[] DARK_GROUND = {0x282828, 0x1e6446, 0x203c78, 0x3a3230};

  /** In pixels. */
  public final Network truth;

  public final double strutWidth;
  public final ImageProcessor picture;

  private final SplittableRandom random;
  private final BufferedImage scene;
  private final Graphics2D pen;
  private final Path2D lines = new Path2D.Double();
  private final Area tabs = new Area();

  public LabPicture(Nuisance nuisance, long seed) {
    this(nuisance, 6, false, seed);
  }

  /** With a network that is {@code across} links wide, free or between tabs in grips. */
  public LabPicture(Nuisance nuisance, int across, boolean gripped, long seed) {
    random = new SplittableRandom(100 * seed + nuisance.ordinal());
    strutWidth = random.nextDouble(nuisance == Nuisance.CLEAR_SHEET ? 12 : 8, 20);
    double spacing = strutWidth * random.nextDouble(7, 10);
    int height =
        (int) ((across * 0.87 + random.nextDouble(1.2, 3) + (gripped ? 1.5 : 0)) * spacing);
    int width = (int) ((across + random.nextDouble(1.2, 4)) * spacing);
    Network sheet =
        nuisance == Nuisance.ACUTE_JOINTS
            ? AcuteLattice.squares(random)
            : RandomNetworks.sheet(across, seed % 4 == 3 ? 0 : 0.2, seed);
    double[] placed = sheet.coordinates();
    for (int i = 0; i < placed.length; i++) {
      boolean onTab = gripped && i % 2 == 1 && sheet.isFixed(i / 2);
      placed[i] =
          (onTab ? Math.signum(placed[i]) * across * 0.433 : placed[i]) * spacing
              + (i % 2 == 0 ? width : height) / 2.0;
    }
    truth =
        sheet
            .withCoordinates(placed)
            .withUnit(Network.PIXEL)
            .subnetwork(
                node ->
                    !gripped
                        || Arrays.stream(sheet.neighbours(node))
                            .anyMatch(next -> !sheet.isFixed(next)),
                link ->
                    !(gripped
                        && sheet.isFixed(sheet.source(link))
                        && sheet.isFixed(sheet.target(link))));
    if (gripped) {
      double left = truth.min(0) - 2 * strutWidth;
      double span = truth.max(0) + 2 * strutWidth - left;
      tabs.add(
          new Area(
              new Rectangle2D.Double(left, truth.min(1) - 3 * strutWidth, span, 3 * strutWidth)));
      tabs.add(new Area(new Rectangle2D.Double(left, truth.max(1), span, 3 * strutWidth)));
    }
    for (int link = 0; link < truth.linkCount(); link++) {
      lines.moveTo(truth.x(truth.source(link)), truth.y(truth.source(link)));
      lines.lineTo(truth.x(truth.target(link)), truth.y(truth.target(link)));
    }
    scene = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pen = pen(scene);
    paint(nuisance);
    if (gripped) {
      grips();
    }
    picture = recorded(nuisance);
  }

  private static Graphics2D pen(BufferedImage image) {
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return pen;
  }

  private void paint(Nuisance nuisance) {
    switch (nuisance) {
      case CUTTING_MAT -> {
        ground(one(DARK_GROUND));
        rule(one(0xd0e4c0, 0xffffff, 0xe0d040, 0x90c0a0), random.nextDouble(2.5, 9), 0.3);
        struts(one(PALE));
      }
      case GRAPH_PAPER -> {
        ground(one(0xf0f0ec, 0xe4e0d0));
        rule(one(0x6090d0, 0x404040, 0xe08050, 0x70b080), random.nextDouble(1.2, 4), 0.2);
        struts(one(DARK));
      }
      case TEXTURE -> texture();
      case SHADOW_OF_DARK, TWO_LAMPS -> {
        ground(one(LIGHT_GROUND));
        shadow(nuisance == Nuisance.TWO_LAMPS ? 0.7 : 1);
        if (nuisance == Nuisance.TWO_LAMPS) {
          shadow(0.7);
        }
        struts(one(DARK));
      }
      case SHADOW_OF_PALE -> {
        ground(one(0xbebebe, 0xb4b0a4, 0xa8b0bc));
        shadow(1.2);
        struts(one(0xe8e8e8, 0xf0ecd8, 0xe8d060, 0xe9a0b0));
      }
      case HUE_ALONE -> {
        int pair = random.nextInt(3);
        ground(new Color(new int[] {0x969690, 0x5a9a78, 0x8088b0}[pair]));
        struts(new Color(new int[] {0x90a838, 0xc87060, 0xa08860}[pair]));
        double wave = strutWidth * random.nextDouble(2, 5);
        shade((x, y) -> 1 + 0.2 * Math.sin(x / wave + Math.sin(y / wave)) * Math.cos(y / wave));
      }
      case TRANSLUCENT -> {
        ground(one(LIGHT_GROUND));
        shadow(0.3);
        Color tint = one(0x3060d0, 0xe06020, 0x30a050, 0x404040);
        struts(new Color(tint.getRGB() & 0xffffff | random.nextInt(60, 120) << 24, true));
      }
      case CLEAR_SHEET -> clearSheet();
      case BLACK_WALLS -> blackWalls();
      case PINHOLES, SKELETON -> struts(Color.WHITE);
      default -> marked(nuisance);
    }
  }

  private Color one(int... colours) {
    return new Color(colours[random.nextInt(colours.length)]);
  }

  private void ground(Color colour) {
    pen.setColor(colour);
    pen.fillRect(0, 0, scene.getWidth(), scene.getHeight());
  }

  private Shape material(double width) {
    Area material =
        new Area(
            new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(lines));
    material.add(tabs);
    return material;
  }

  private void grips() {
    Rectangle2D box = tabs.getBounds2D();
    pen.setColor(one(0xa4a4ae, 0x83858c, 0x4c4e55));
    for (double top : new double[] {box.getY() - 4 * strutWidth, box.getMaxY() - 2 * strutWidth}) {
      pen.fill(
          new Rectangle2D.Double(
              box.getX() - strutWidth, top, box.getWidth() + 2 * strutWidth, 6 * strutWidth));
    }
  }

  private void struts(Color colour) {
    pen.setColor(colour);
    pen.fill(material(strutWidth));
  }

  /** Pitch and the most thickness are in strut widths. Every fifth line may be bolder. */
  private void rule(Color colour, double pitch, double most) {
    Graphics2D ruler = pen(scene);
    ruler.setColor(colour);
    ruler.rotate(random.nextBoolean() ? random.nextDouble(-0.03, 0.03) : random.nextDouble(-1, 1));
    double thickness = strutWidth * random.nextDouble(most / 2, most);
    double bolder = random.nextBoolean() ? 1 : 1.6;
    int reach = scene.getWidth() + scene.getHeight();
    int count = (int) (reach / (pitch * strutWidth));
    for (int k = -count; k <= count; k++) {
      ruler.setStroke(new BasicStroke((float) (thickness * (k % 5 == 0 ? bolder : 1))));
      double at = k * pitch * strutWidth;
      ruler.draw(new Line2D.Double(at, -reach, at, reach));
      ruler.draw(new Line2D.Double(-reach, at, reach, at));
    }
  }

  private void texture() {
    boolean wood = random.nextBoolean();
    boolean pale = random.nextBoolean();
    ground(wood ? new Color(pale ? 0x8a5c34 : 0xd0a870) : new Color(pale ? 0x586070 : 0xb8b4a8));
    Color thread = new Color(wood == pale ? 0x201810 : 0x504030);
    for (int k = 0; k < (wood ? 250 : 5000); k++) {
      Color colour = wood || k % 2 == 0 ? thread : Color.WHITE;
      pen.setColor(new Color(colour.getRGB() & 0xffffff | random.nextInt(30, 120) << 24, true));
      pen.setStroke(new BasicStroke((float) (strutWidth * random.nextDouble(0.08, 0.35))));
      Vec2 at = new Vec2(random.nextInt(scene.getWidth()), random.nextInt(scene.getHeight()));
      double heading = wood ? 0.2 : random.nextDouble(7);
      Path2D fibre = new Path2D.Double();
      fibre.moveTo(at.x, at.y);
      for (int step = 0; step < (wood ? 30 : 3); step++) {
        heading += random.nextGaussian() * (wood ? 0.03 : 0.3);
        at = at.plus(strutWidth, Vec2.polar(heading));
        fibre.lineTo(at.x, at.y);
      }
      pen.draw(fibre);
    }
    struts(one(pale ? PALE : DARK));
  }

  private void shadow(double strength) {
    Vec2 shift = Vec2.polar(random.nextDouble(7)).times(strutWidth * random.nextDouble(0.7, 2.6));
    pen.setColor(new Color(0, 0, 0, (int) (255 * strength * random.nextDouble(0.3, 0.5))));
    pen.fill(
        AffineTransform.getTranslateInstance(shift.x, shift.y)
            .createTransformedShape(material(strutWidth * random.nextDouble(1, 1.15))));
  }

  private void clearSheet() {
    boolean pale = random.nextBoolean();
    Color ground = one(pale ? DARK_GROUND : LIGHT_GROUND);
    ground(ground);
    struts(new Color(pale ? 0xc0c4c8 : 0x50545a));
    pen.setColor(ground);
    Shape inside = material(strutWidth * random.nextDouble(0.6, 0.75));
    pen.fill(inside);
    pen.setColor(new Color(128, 128, 128, random.nextInt(10, 50)));
    pen.fill(inside);
  }

  private void blackWalls() {
    ground(one(LIGHT_GROUND));
    int face = random.nextInt(24, 44);
    int wall = face + (random.nextBoolean() ? -1 : 1) * random.nextInt(6, 16);
    pen.setColor(new Color(wall, wall, wall));
    double shrink = strutWidth * random.nextDouble(1, 1.8) / scene.getHeight();
    for (int layer = 1; layer <= 12; layer++) {
      double s = shrink * layer / 12;
      pen.fill(
          new AffineTransform(
                  1 - s, 0, 0, 1 - s, s * scene.getWidth() / 2, s * scene.getHeight() / 2)
              .createTransformedShape(material(strutWidth)));
    }
    struts(new Color(face, face, face));
  }

  private void marked(Nuisance nuisance) {
    boolean pale = random.nextBoolean();
    ground(one(pale ? DARK_GROUND : LIGHT_GROUND));
    struts(pale ? one(0xc8c8c8, 0xd0c8b0, 0xd8c050) : one(DARK));
    if (nuisance == Nuisance.LETTERING) {
      pen.setColor(one(0xffffff, pale ? 0xffff00 : 0, 0xff3020));
      pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, (int) (strutWidth * random.nextInt(3, 6))));
      pen.drawString(
          "2026-03-04 12:" + random.nextInt(10, 60),
          (float) (truth.min(0) + random.nextDouble(8) * strutWidth),
          (float) random.nextDouble(truth.min(1) + 5 * strutWidth, truth.max(1)));
    } else if (nuisance == Nuisance.DOTS || nuisance == Nuisance.SCREWS) {
      Color paint = one(0xd02020, 0x20b030, 0x2040d0, pale ? 0x101010 : 0xffffff);
      double radius = strutWidth * random.nextDouble(0.3, 1);
      for (int node = 0; node < truth.nodeCount(); node++) {
        if (nuisance == Nuisance.DOTS) {
          disc(truth.point(node), radius, paint);
        } else {
          screw(truth.point(node), 0.4 * strutWidth + 0.7 * radius);
        }
      }
    }
  }

  private void screw(Vec2 at, double radius) {
    disc(at, radius, new Color(0x8c9096));
    disc(at, 0.72 * radius, new Color(0x404044));
    disc(at, 0.62 * radius, new Color(0xa8acb0));
    Vec2 slot = Vec2.polar(random.nextDouble(7)).times(0.55 * radius);
    pen.setColor(new Color(0x202020));
    pen.setStroke(new BasicStroke((float) (0.2 * radius)));
    pen.draw(new Line2D.Double(at.x - slot.x, at.y - slot.y, at.x + slot.x, at.y + slot.y));
  }

  private void disc(Vec2 at, double radius, Color colour) {
    pen.setColor(colour);
    pen.fill(new Ellipse2D.Double(at.x - radius, at.y - radius, 2 * radius, 2 * radius));
  }

  private void shade(DoubleBinaryOperator gain) {
    for (int y = 0; y < scene.getHeight(); y++) {
      for (int x = 0; x < scene.getWidth(); x++) {
        int rgb = scene.getRGB(x, y);
        double factor = gain.applyAsDouble(x, y);
        int shaded = 0;
        for (int shift = 0; shift < 24; shift += 8) {
          shaded |= Math.min(255, (int) ((rgb >> shift & 255) * factor)) << shift;
        }
        scene.setRGB(x, y, shaded);
      }
    }
  }

  private ImageProcessor recorded(Nuisance nuisance) {
    if (nuisance == Nuisance.PINHOLES || nuisance == Nuisance.SKELETON) {
      ByteProcessor mask = new ColorProcessor(scene).convertToByteProcessor();
      mask.threshold(127);
      if (nuisance == Nuisance.SKELETON) {
        mask.skeletonize(255);
        return mask;
      }
      return speckled(mask, 0.01, 0, random.nextInt(1, 4));
    }
    Vec2 lamp = new Vec2(random.nextDouble(), random.nextDouble());
    double falloff = random.nextDouble(0.5);
    float[] light = new float[scene.getWidth() * scene.getHeight()];
    for (int i = 0; i < light.length; i++) {
      Vec2 at =
          new Vec2(i % scene.getWidth() / (double) scene.getWidth(), i / (double) light.length);
      light[i] = (float) (1 / (1 + falloff * Math.pow(at.distance(lamp), 2)));
    }
    Sensor sensor =
        new Sensor(
            random.nextDouble(0.6, 1.3), random.nextDouble(1.5, 5), random.nextDouble(0.8, 0.95));
    ImageProcessor photo = Sensor.decode(sensor.record(scene, light, random));
    return nuisance == Nuisance.HOT_PIXELS
        ? speckled(speckled(photo, 0.002, 0xffffff, 1), 0.002, 0, 1)
        : photo;
  }

  /** Covers a share of the picture with squares of one value. */
  private ImageProcessor speckled(ImageProcessor image, double share, int value, int side) {
    for (int k = 0; k < share * image.getPixelCount() / (side * side); k++) {
      int x = random.nextInt(image.getWidth());
      int y = random.nextInt(image.getHeight());
      for (int i = 0; i < side * side; i++) {
        image.putPixel(x + i % side, y + i / side, value);
      }
    }
    return image;
  }
}
