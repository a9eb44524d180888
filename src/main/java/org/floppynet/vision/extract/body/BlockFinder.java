package org.floppynet.vision.extract.body;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;
import org.floppynet.vision.specimen.PictureArea;
import org.jspecify.annotations.Nullable;

/**
 * Finds a sheet of hinged blocks. It reads the picture in a few greys, each with either polarity,
 * and takes the reading in which blocks close the most loops.
 */
@Internal
public final class BlockFinder {
  /**
   * The picture is shrunk to this many cells, or to the second number if its blocks prove small.
   */
  private static final double USUAL_CELLS = 1e6;

  private static final double MOST_CELLS = 6e6;

  /** The radius, in cells, at which a block's hinges show. */
  private static final double AMPLE_RADIUS = 12;

  /** Brightness, yellow against blue, and red against green. */
  private static final double[][] COLOUR_AXES = {{0.33, 0.34, 0.33}, {0.5, 0.5, -1}, {1, -1, 0}};

  /** A colour axis is tried if it spans this share of the brightness's range. */
  private static final double LEAST_COLOUR = 0.15;

  /** Blocks that are not plain are read again, with necks dimmer by this share of the contrast. */
  private static final double DIM_NECKS = 0.3;

  private final ImageProcessor picture;
  private final PictureArea area;
  private final int[] signs;
  private final List<Vec2> points;

  /**
   * @param sign 1 for bright material, -1 for dark, and 0 for either
   * @param points the user's points on the specimen, in pixels
   */
  public BlockFinder(ImageProcessor picture, PictureArea area, int sign, List<Vec2> points) {
    this.picture = picture;
    this.area = area;
    this.points = points;
    signs = sign == 0 ? new int[] {1, -1} : new int[] {sign};
  }

  /**
   * The blocks, if there are any.
   *
   * @param plainOnly whether they must be blocks with no struts, beyond doubt
   */
  public Optional<FoundBlocks> find(boolean plainOnly, Progress progress) {
    SheetGrid grid = grid(USUAL_CELLS);
    Predicate<BlockSheet> fit = plainOnly ? BlockSheet::isPlain : BlockSheet::isPossible;
    List<GreyRows> greys = greys();
    BlockSheet best = null;
    GreyRows bestGrey = greys.get(0);
    for (int k = 0; k < greys.size(); k++) {
      EdgeLevels levels = EdgeLevels.of(grid.read(greys.get(k)));
      // The polarity speaks of brightness, so it says nothing of a hue.
      int[] tried = k == 0 ? signs : new int[] {1, -1};
      for (BlockSheet sheet :
          Parallel.map(tried.length, progress.part(0, 0), s -> sheet(grid, levels, tried[s], 0))) {
        if (fit.test(sheet) && isBetter(sheet, best) && (k == 0 || hasPolarity(sheet))) {
          best = sheet;
          bestGrey = greys.get(k);
        }
      }
      progress.report((k + 1.0) / (greys.size() + 1));
    }
    if (best != null && !best.isPlain()) {
      BlockSheet dim = sheet(grid, EdgeLevels.of(grid.read(bestGrey)), best.mask.sign, DIM_NECKS);
      best = fit.test(dim) && isBetter(dim, best) ? dim : best;
    }
    if (best != null && best.radius() < AMPLE_RADIUS && grid.cell > 1) {
      SheetGrid finer =
          grid(Math.min(MOST_CELLS, USUAL_CELLS * Math.pow(1.5 * AMPLE_RADIUS / best.radius(), 2)));
      BlockSheet again =
          sheet(finer, EdgeLevels.of(finer.read(bestGrey)), best.mask.sign, best.mask.leniency);
      best = fit.test(again) ? again : best;
    }
    return Optional.ofNullable(best)
        .map(
            sheet ->
                new FoundBlocks(
                    sheet,
                    brightness(sheet),
                    SheetGrips.of(
                        sheet,
                        greys.stream().map(sheet.mask.grid::read).collect(Collectors.toList()))));
  }

  private static boolean isBetter(BlockSheet sheet, @Nullable BlockSheet other) {
    return other == null || sheet.merit() > other.merit();
  }

  private boolean hasPolarity(BlockSheet sheet) {
    return signs.length == 2 || brightness(sheet) == signs[0];
  }

  /** 1 if the blocks are brighter than what lies beside their hinges, and else -1. */
  private int brightness(BlockSheet sheet) {
    GreyRows grey =
        GreyConversion.isThresholded(picture)
            ? GreyConversion.best(picture, area.box)
            : GreyConversion.weighted(picture, COLOUR_AXES[0]);
    GreyImage cells = sheet.mask.grid.read(grey);
    Rectangle box = sheet.mask.boxOf(sheet.blocks.stream().mapToInt(b -> b.cells[0]).toArray());
    IntPredicate within = i -> box.contains(i % cells.width, i / cells.width);
    double ground = cells.quantile(0.5, within.and(i -> sheet.mask.cells.get(i) == 0));
    return Medians.of(sheet.blocks, block -> cells.at(block.centre)) < ground ? -1 : 1;
  }

  private SheetGrid grid(double cells) {
    return new SheetGrid(
        area, Math.max(1, Math.sqrt(area.box.width * (double) area.box.height / cells)));
  }

  private BlockSheet sheet(SheetGrid grid, EdgeLevels levels, int sign, double leniency) {
    return new BlockSheet(
        new SheetMask(grid, levels, sign, leniency),
        points.stream().map(grid::fromPicture).collect(Collectors.toList()));
  }

  private List<GreyRows> greys() {
    List<GreyRows> greys = new ArrayList<>();
    if (GreyConversion.isThresholded(picture) || !GreyConversion.hasColours(picture)) {
      greys.add(GreyConversion.best(picture, area.box));
      return greys;
    }
    for (double[] axis : COLOUR_AXES) {
      greys.add(GreyConversion.weighted(picture, axis));
    }
    double least = LEAST_COLOUR * range(greys.get(0));
    greys.subList(1, greys.size()).removeIf(grey -> range(grey) < least);
    return greys;
  }

  private double range(GreyRows grey) {
    GreyImage small = grid(1e4).read(grey);
    return small.quantile(0.98, i -> true) - small.quantile(0.02, i -> true);
  }
}
