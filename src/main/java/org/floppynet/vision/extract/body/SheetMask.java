package org.floppynet.vision.extract.body;

import ij.process.ByteProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Parallel;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.MaskRegions;
import org.floppynet.vision.specimen.MaskOutlines;

/** Which cells are material, with hinges and slits that are too thin to reach their full level. */
final class SheetMask {
  /** A thin line counts from this share of the contrast on, and from this many times the noise. */
  private static final double FAINTEST_LINE = 0.14;

  private static final double CLEAR_OF_NOISE = 5;

  /** A line stands out from what lies this many cells to either side. */
  private static final int LINE_REACH = 2;

  /** A hole is a dot, a pin or a flaw below these shares of the usual hole's area and length. */
  private static final double DOT_AREA = 0.25;

  private static final double DOT_LENGTH = 0.4;

  /** The difference of the second moments over their sum, for an ellipse of 2 to 1. */
  private static final double OBLONG = 0.6;

  final SheetGrid grid;
  final ByteProcessor cells;

  /** Above 0 in the material. */
  final GreyImage field;

  /** The ground that reaches the edge of the selection. */
  final BitSet outside = new BitSet();

  private final GreyImage height;
  final int sign;
  final float leniency;

  /**
   * Takes the brighter material for a sign of 1, and the darker for -1.
   *
   * @param leniency by what share of the contrast it may fall short of half its level
   */
  SheetMask(SheetGrid grid, EdgeLevels levels, int sign, double leniency) {
    this.leniency = (float) leniency;
    this.grid = grid;
    this.sign = sign;
    height = levels.height;
    field = height.blank();
    cells = new ByteProcessor(grid.columns, grid.rows);
    float faintest = (float) Math.max(FAINTEST_LINE, CLEAR_OF_NOISE * levels.noise);
    Parallel.forEach(
        grid.rows,
        y -> {
          for (int x = 0, i = y * grid.columns; x < grid.columns; x++, i++) {
            field.values[i] = grid.contains(x, y) ? withThinLines(x, y, faintest) : -0.5f;
            cells.set(i, field.values[i] > 0 ? 255 : 0);
          }
        });
    fillDots();
  }

  /** At a thin hinge both a line of material and one of ground show, and the material wins. */
  private float withThinLines(int x, int y, float faintest) {
    float[] v = height.values;
    int i = y * grid.columns + x;
    float own = sign * v[i];
    if (Math.min(x, y) < LINE_REACH
        || x >= grid.columns - LINE_REACH
        || y >= grid.rows - LINE_REACH) {
      return own + leniency;
    }
    float level = own + leniency;
    float ridge = -1;
    float valley = -1;
    for (int way = 0; way < 4; way++) {
      int step = LINE_REACH * (way == 0 ? 1 : grid.columns + way - 2);
      float one = own - sign * v[i + step];
      float other = own - sign * v[i - step];
      ridge = Math.max(ridge, Math.min(one, other));
      valley = Math.max(valley, -Math.max(one, other));
    }
    if (level <= 0) {
      return ridge > faintest ? ridge - faintest : level;
    }
    return valley > 2 * faintest && ridge < faintest ? 2 * faintest - valley : level;
  }

  private void fillDots() {
    List<int[]> holes = new ArrayList<>();
    MaskRegions.forEach(
        cells,
        (byte) 0,
        (region, size) -> {
          int[] own = Arrays.copyOf(region, size);
          if (IntStream.of(own).allMatch(i -> grid.contains(i % grid.columns, i / grid.columns))) {
            holes.add(own);
          } else {
            IntStream.of(own).forEach(outside::set);
          }
        });
    // Each hole votes with its side, so that neither many specks nor one large gap decide.
    Optional<int[]> usual =
        Medians.weighted(
            holes, hole -> hole.length, hole -> hole.length < 12 ? 0.01 : Math.sqrt(hole.length));
    double area = usual.map(hole -> DOT_AREA * hole.length).orElse(0.0);
    double length = usual.map(hole -> DOT_LENGTH * extent(hole)).orElse(0.0);
    for (int[] hole : holes) {
      if (hole.length < 4
          || (hole.length < area
              && extent(hole) < length
              && (hole.length < area / 3 || !isOblong(hole)))) {
        for (int i : hole) {
          cells.set(i, 255);
          field.values[i] = 0.5f;
        }
      }
    }
  }

  /** A slit that is nearly shut, or half in shadow, is small too. */
  private boolean isOblong(int[] hole) {
    Vec2 centre = MaskRegions.centre(hole, hole.length, grid.columns);
    List<Vec2> arms =
        IntStream.of(hole)
            .mapToObj(i -> field.centreOf(i).minus(centre))
            .collect(Collectors.toList());
    double aligned =
        arms.stream().map(arm -> arm.fromFrame(arm)).reduce(Vec2.ZERO, Vec2::plus).length();
    return aligned > OBLONG * arms.stream().mapToDouble(arm -> arm.dot(arm)).sum();
  }

  private double extent(int[] hole) {
    Rectangle box = boxOf(hole);
    return Math.hypot(box.width, box.height);
  }

  Rectangle boxOf(int[] region) {
    return MaskRegions.box(region, region.length, grid.columns);
  }

  /** Whether a point is nearer to the material's level than to the ground's. */
  boolean isFull(Vec2 point) {
    return sign * height.at(point) + leniency > 0;
  }

  /** The places between cells where the material ends, within a square around a point. */
  List<Vec2> edgePoints(Vec2 centre, double reach) {
    List<Vec2> points = new ArrayList<>();
    for (int y = (int) Math.max(0, centre.y - reach);
        y < Math.min(grid.rows - 1, centre.y + reach);
        y++) {
      for (int x = (int) Math.max(0, centre.x - reach);
          x < Math.min(grid.columns - 1, centre.x + reach);
          x++) {
        int i = y * grid.columns + x;
        if (cells.get(i) != cells.get(i + 1)) {
          points.add(onEdge(new Vec2(x + 1, y + 0.5)));
        }
        if (cells.get(i) != cells.get(i + grid.columns)) {
          points.add(onEdge(new Vec2(x + 0.5, y + 1)));
        }
      }
    }
    return points;
  }

  /** Moves the middle of a cell's side to where the field passes 0, if it does so there. */
  private Vec2 onEdge(Vec2 side) {
    Vec2 across = side.x == Math.floor(side.x) ? Vec2.X : Vec2.Y;
    double before = field.at(side, -0.5, across);
    double after = field.at(side, 0.5, across);
    return before * after < 0 ? side.plus(before / (before - after) - 0.5, across) : side;
  }

  /** The borders of some cells, in the picture's pixels, to within a tolerance in cells. */
  List<Polyline> outline(int[] region, double tolerance) {
    Rectangle box = boxOf(region);
    ByteProcessor part = new ByteProcessor(box.width, box.height);
    IntStream.of(region)
        .forEach(i -> part.set(i % grid.columns - box.x, i / grid.columns - box.y, 255));
    Vec2 corner = new Vec2(box.x, box.y);
    return MaskOutlines.of(
        part, side -> grid.toPicture(onEdge(side.plus(corner))), tolerance * grid.cell);
  }
}
