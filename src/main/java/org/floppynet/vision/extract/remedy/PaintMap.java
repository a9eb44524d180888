package org.floppynet.vision.extract.remedy;

import ij.process.ByteProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.DiscMorphology;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.MaskRegions;
import org.floppynet.vision.image.PixelGrid;
import org.floppynet.vision.specimen.Colour;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.RetouchedPicture;
import org.floppynet.vision.specimen.SourcePicture;

/**
 * Where the colours around a traced network are neither the specimen's nor the ground's, nor a
 * blend of them: round dots, and thin strokes such as letters. Lengths are in strut widths.
 */
final class PaintMap {
  private static final double CELLS_PER_WIDTH = 7;
  private static final double MOST_CELLS = 8e6;

  /** Paint differs by this share of the contrast from every blend, or by this beyond its ends. */
  private static final double ASIDE = 0.25;

  private static final double BEYOND_FACE = 0.17;
  private static final double BEYOND_GROUND = 0.1;

  /** A dot's diameter. */
  private static final double LEAST_DOT = 0.45;

  private static final double MOST_DOT = 4.5;

  /** A disc fills 0.79 of its box. */
  private static final double LEAST_FILL = 0.6;

  /**
   * A region that holds more than this many square widths for each width of its length is no
   * stroke.
   */
  private static final double THICKEST_STROKE = 2.5;

  /** Blur and a JPEG carry a colour this many pixels further. */
  private static final double BLUR = 2;

  private static final int DIRECTIONS = 36;

  /** In pixels, as is their usual radius. */
  final List<Vec2> dots = new ArrayList<>();

  final List<Vec2> strokes = new ArrayList<>();
  private final List<Double> radii = new ArrayList<>();
  private final TracedPicture traced;
  private final Colour face;
  private final Rectangle box;
  private final double cell;
  private final double width;

  /** Each cell's share of the way from the ground's colour to the face's. */
  private final GreyImage shares;

  private final ByteProcessor lettering;

  /**
   * @param dot the colour of the joints
   * @param everywhere whether to look beyond the network, which dots may have cut off from its rest
   */
  PaintMap(TracedPicture traced, Colour face, Colour dot, boolean everywhere) {
    this.traced = traced;
    this.face = face;
    double pixels = traced.width(0.5);
    Rectangle around = traced.bounds.getBounds();
    around.grow((int) (8 * pixels), (int) (8 * pixels));
    box = everywhere ? traced.picture().area.box : around.intersection(traced.picture().area.box);
    cell =
        Math.max(
            Math.max(1, pixels / CELLS_PER_WIDTH),
            Math.sqrt(box.getWidth() * box.height / MOST_CELLS));
    width = pixels / cell;
    shares = new GreyImage((int) (box.width / cell) + 1, (int) (box.height / cell) + 1);
    GreyImage foreign = shares.blank();
    GreyImage deep = shares.blank();
    Colour ground = traced.light().ground;
    Colour change = face.minus(ground);
    Colour marker = dot.minus(ground);
    Parallel.forEach(
        shares.height,
        y -> {
          for (int i = y * shares.width; i < (y + 1) * shares.width; i++) {
            Vec2 pixel = toPixels(shares.centreOf(i));
            Colour colour = traced.light().evenColour(traced.picture(), pixel, 1).minus(ground);
            shares.values[i] = (float) (colour.along(change) / change.length());
            // A sheen on the ground says nothing of the light on the specimen.
            foreign.values[i] =
                isForeign(colour, change)
                        && isForeign(traced.picture().colourAt(pixel, 1).minus(ground), change)
                    ? 1
                    : 0;
            deep.values[i] = isDot(colour, marker, change) ? 1 : 0;
          }
        });
    lettering = new ByteProcessor(shares.width, shares.height);
    if (isPaint(marker, change)) {
      MaskRegions.forEach(cleaned(deep), MaterialMap.SOLID, this::noteIfDot);
    }
    MaskRegions.forEach(cleaned(foreign), MaterialMap.SOLID, this::noteIfStroke);
    widenLettering(foreign);
  }

  /** Both are changes from the ground's colour. */
  static boolean isForeign(Colour colour, Colour change) {
    return colour.across(change).length() > ASIDE * change.length()
        || colour.along(change) > (1 + BEYOND_FACE) * change.length();
  }

  /** Thin paint takes its brightness from what lies beneath, so its hue decides if it has one. */
  private static boolean isDot(Colour colour, Colour dot, Colour change) {
    Colour hue = dot.across(change);
    return hue.length() > 2 * ASIDE * change.length()
        ? colour.along(hue) > hue.length() / 2
            && colour.across(change).across(hue).length() < hue.length() / 2
        : colour.distance(dot)
            < Math.min(0.8 * dot.length(), Math.min(colour.length(), colour.distance(change)));
  }

  static boolean isPaint(Colour colour, Colour change) {
    return isForeign(colour, change) || colour.along(change) < -BEYOND_GROUND * change.length();
  }

  /** Without the fringes that a JPEG leaves along edges. */
  private static ByteProcessor cleaned(GreyImage flags) {
    GreyImage kept = DiscMorphology.opened(flags, 1);
    ByteProcessor mask = new ByteProcessor(flags.width, flags.height);
    for (int i = 0; i < kept.values.length; i++) {
      mask.set(i, kept.values[i] > 0 ? 255 : 0);
    }
    return mask;
  }

  private Vec2 toPixels(Vec2 point) {
    return new Vec2(box.x + point.x * cell, box.y + point.y * cell);
  }

  private void noteIfDot(int[] cells, int size) {
    double longer = MaskRegions.extent(cells, size, shares.width);
    if (longer > LEAST_DOT * width
        && longer < MOST_DOT * width
        && size > LEAST_FILL * longer * (longer - 1)) {
      dots.add(toPixels(MaskRegions.centre(cells, size, shares.width)));
      radii.add(cell * Math.sqrt(size / Math.PI));
    }
  }

  private void noteIfStroke(int[] cells, int size) {
    Rectangle bounds = MaskRegions.box(cells, size, shares.width);
    if (size < THICKEST_STROKE * width * Math.max(bounds.width, bounds.height)
        && size > width * width / 4) {
      strokes.add(toPixels(new Vec2(bounds.getCenterX(), bounds.getCenterY())));
      Arrays.stream(cells, 0, size).forEach(i -> lettering.set(i, 255));
    }
  }

  /** Takes in the thin parts of letters, and the blur around all of them. */
  private void widenLettering(GreyImage foreign) {
    GreyImage flags = shares.blank();
    for (int i = 0; i < flags.values.length; i++) {
      flags.values[i] = lettering.get(i);
    }
    GreyImage near = Filters.maximum(flags, (int) (1.5 * width));
    for (int i = 0; i < flags.values.length; i++) {
      flags.values[i] += near.values[i] * foreign.values[i];
    }
    GreyImage wide = Filters.maximum(flags, (int) Math.ceil(BLUR / cell));
    for (int i = 0; i < flags.values.length; i++) {
      lettering.set(i, wide.values[i] > 0 ? 255 : 0);
    }
  }

  double dotRadius() {
    return Numbers.median(radii.stream().mapToDouble(radius -> radius).toArray());
  }

  /** The dots that are about as large as the usual one. */
  List<Vec2> likeDots() {
    double usual = dotRadius();
    return IntStream.range(0, dots.size())
        .filter(k -> Math.abs(Math.log(radii.get(k) / usual)) < 0.4)
        .mapToObj(dots::get)
        .collect(Collectors.toList());
  }

  /** With each dot in the specimen's colour. */
  SourcePicture withoutDots() {
    RetouchedPicture copy = traced.picture().retouched();
    double radius = dotRadius() + BLUR;
    for (Vec2 dot : likeDots()) {
      Colour lit = traced.light().lit(face, dot);
      for (int y = (int) (dot.y - radius); y < dot.y + radius; y++) {
        for (int x = (int) (dot.x - radius); x < dot.x + radius; x++) {
          if (box.contains(x, y) && dot.distance(new Vec2(x + 0.5, y + 0.5)) < radius) {
            copy.paint(x, y, lit);
          }
        }
      }
    }
    return copy.finished();
  }

  /** With the ground in place of the strokes, but for the struts that pass beneath them. */
  SourcePicture withoutStrokes() {
    RetouchedPicture copy = traced.picture().retouched();
    GreyImage beneath = shares.blank();
    Parallel.forEach(
        shares.height,
        y -> {
          for (int i = y * shares.width; i < (y + 1) * shares.width; i++) {
            beneath.values[i] =
                lettering.get(i) == 0 ? shares.values[i] : hiddenShare(shares.centreOf(i));
          }
        });
    Colour ground = traced.light().ground;
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        Vec2 point = new Vec2(x + 0.5 - box.x, y + 0.5 - box.y).times(1 / cell);
        if (isLettered(point)) {
          Colour blend = ground.minus(ground.minus(face).times(beneath.at(point)));
          copy.paint(x, y, traced.light().lit(blend, new Vec2(x, y)));
        }
      }
    }
    return copy.finished();
  }

  /** Whether lettering lies on a pixel. */
  boolean hides(Vec2 pixel) {
    return isLettered(new Vec2(pixel.x - box.x, pixel.y - box.y).times(1 / cell));
  }

  private boolean isLettered(Vec2 point) {
    return lettering.getPixel(PixelGrid.column(point), PixelGrid.row(point)) != 0;
  }

  /** The most that material is seen to run on to both sides of a hidden point, along any line. */
  private float hiddenShare(Vec2 point) {
    double best = 0;
    for (int k = 0; k < DIRECTIONS; k++) {
      Vec2 direction = Vec2.polar(Math.PI * k / DIRECTIONS);
      double ahead = runsOn(point, direction, best);
      best =
          ahead > best
              ? Math.max(best, Math.min(ahead, runsOn(point, direction.times(-1), best)))
              : best;
    }
    return (float) best;
  }

  /** The least share over the next few widths that are seen. */
  private double runsOn(Vec2 point, Vec2 direction, double enough) {
    double least = 1;
    int seen = 0;
    for (int step = 1; seen < 2.5 * width && least > enough; step++) {
      Vec2 next = point.plus(step, direction);
      if (step > 10 * width) {
        return 0;
      }
      if (!isLettered(next)) {
        least = Math.min(least, shares.at(next));
        seen++;
      }
    }
    return least;
  }
}
