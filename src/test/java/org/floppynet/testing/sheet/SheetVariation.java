package org.floppynet.testing.sheet;

import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.network.Network;

/** A sheet of a kind, with its size, colours, light and noise drawn at random. */
public record SheetVariation(HingedSheet sheet, SheetPhoto photo) {
  /** The kinds. The last two have struts, so they are bodies only if the user says so. */
  public enum Kind {
    SQUARES,
    TRIANGLES,
    KIRIGAMI,
    HOLEY,
    RINGS,
    DISCS
  }

  /** Material and ground. The last pair differs in hue alone. */
  private static final int[][] COLOURS = {
    {0xd0d0d0, 0x282828}, {0x202020, 0xe0e0d8}, {0xc03028, 0xe8e8e8},
    {0xe8d040, 0x304880}, {0x3060c0, 0xd8c8a0}, {0x90b030, 0x908c88}
  };

  public static SheetVariation of(Kind kind, long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed + kind.ordinal());
    int columns = random.nextInt(3, 9);
    int rows = random.nextInt(3, 7);
    SheetPhoto photo = new SheetPhoto();
    photo.scale = random.nextDouble(32, 90);
    double hinge = Math.max(3 / photo.scale, random.nextDouble(0.04, 0.14));
    HingedSheet sheet =
        switch (kind) {
          case SQUARES -> HingedSheet.squares(columns, rows, random.nextDouble(8, 45), hinge);
          case TRIANGLES ->
              HingedSheet.triangles(columns + 3, rows, random.nextDouble(0, 45), hinge);
          case KIRIGAMI ->
              HingedSheet.kirigami(
                  columns, rows, Math.max(2 / photo.scale, random.nextDouble(0.02, 0.12)), hinge);
          case HOLEY -> HingedSheet.holey(columns, rows, hinge + random.nextDouble(0.08));
          case RINGS, DISCS -> HingedSheet.chiral(columns, rows, hinge, kind == Kind.DISCS, 0);
        };
    photo.degrees = random.nextBoolean() ? random.nextDouble(-3, 3) : random.nextDouble(-45, 45);
    Rectangle2D box =
        sheet
            .material()
            .createTransformedArea(AffineTransform.getRotateInstance(Math.toRadians(photo.degrees)))
            .getBounds2D();
    double margin = random.nextDouble(0.6, 3);
    photo.width = (int) (photo.scale * (2 * Math.max(box.getMaxX(), -box.getMinX()) + margin));
    photo.height = (int) (photo.scale * (2 * Math.max(box.getMaxY(), -box.getMinY()) + margin));
    int[] colours = COLOURS[(int) (seed % COLOURS.length)];
    photo.material = new Color(colours[0]);
    photo.ground = new Color(colours[1]);
    photo.shading = random.nextDouble(0.45);
    photo.shadow = random.nextInt(3) == 0 ? random.nextDouble(0.08) : 0;
    photo.blur = random.nextDouble(0.5, 1.2);
    photo.noise = random.nextDouble(1, 10);
    photo.seed = seed;
    return new SheetVariation(sheet, photo);
  }

  public ColorProcessor picture() {
    return photo.of(sheet);
  }

  /** The root mean square distance from each true hinge to the nearest node, in pixels. */
  public double hingeError(Network network) {
    return Math.sqrt(
        sheet.hinges().stream()
            .map(photo::pixel)
            .mapToDouble(
                hinge ->
                    IntStream.range(0, network.nodeCount())
                        .mapToDouble(n -> network.point(n).distance(hinge))
                        .min()
                        .orElse(Double.NaN))
            .map(distance -> distance * distance)
            .average()
            .orElse(Double.NaN));
  }
}
