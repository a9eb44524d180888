package org.floppynet.vision.specimen;

import ij.process.ByteProcessor;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.MaskRegions;

/**
 * Separates struts from ground. A cell is solid if it reaches half the height of the nearest crest,
 * which gives a strut its true width in any light, or if it lies on a ridge, which keeps a faint
 * strut attached to a bold one.
 */
@Internal
public final class MaterialSegmenter {
  /** The faintest strut, as a share of the typical one. */
  private static final double FAINTEST = 0.2;

  /** Below this ratio of contrast to noise, the picture is first averaged along its lines. */
  private static final double NOISY = 6.5;

  /** Noise alone reaches nearly this ratio, after that averaging. */
  private static final double LEAST_SIGNAL = 4.8;

  /** A real cell reaches down to this share of the struts around it. */
  private static final double DEEP = 0.3;

  /** A dot or pinhole is at most this many strut widths across. */
  private static final double WIDEST_DOT = 0.9;

  /** A crest counts up to this many times the contrast, or a hot pixel would cut its strut. */
  private static final double GLINT = 1.6;

  private MaterialSegmenter() {}

  /** Takes the brighter of the picture's two values. */
  public static MaterialMap ofMask(WorkingGrid grid, double width) {
    GreyImage image = grid.image;
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    for (float value : image.values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    ByteProcessor mask = new ByteProcessor(image.width, image.height);
    GreyImage height = new GreyImage(image.width, image.height);
    for (int i = 0; i < image.values.length; i++) {
      if (image.values[i] > least + 0.45 * (most - least) && grid.contains(i)) {
        mask.set(i, 255);
        height.values[i] = most - least;
      }
    }
    fillFlaws(mask, width, i -> false);
    return new MaterialMap(
        grid, width, width, smooth(grid, width), height, mask, new StrutLevels(most - least, 0, 0));
  }

  /**
   * Both widths are in cells; {@code thickWidth} is that of the boldest struts. {@code contrast} is
   * theirs, or NaN to find it.
   */
  public static MaterialMap ofGreys(
      WorkingGrid grid,
      double width,
      double thickWidth,
      double contrast,
      double sensitivity,
      Progress progress) {
    GreyImage smooth = smooth(grid, width);
    GroundRelief plain = new GroundRelief(smooth, grid::contains, width, thickWidth, contrast);
    progress.report(0.4);
    boolean noisy = plain.contrast < NOISY * plain.noise;
    GreyImage calm = noisy ? LineFilters.bestStroke(smooth, (int) Math.round(1.7 * width)) : smooth;
    GroundRelief relief =
        noisy ? new GroundRelief(calm, grid::contains, width, thickWidth, contrast) : plain;
    progress.report(0.6);
    GreyImage ridges = LineFilters.ridges(calm, Math.max(0.8, width / 4));
    progress.report(0.8);
    double floor = floor(relief.contrast, 3 * relief.noise, 0.5) / sensitivity;
    double ridgeFloor = ridgeFloor(ridges, relief, grid) / sensitivity;
    ByteProcessor mask = new ByteProcessor(smooth.width, smooth.height);
    double glint = GLINT * relief.contrast;
    boolean standsOut = relief.contrast * sensitivity > LEAST_SIGNAL * relief.noise;
    for (int i = 0; standsOut && i < ridges.values.length; i++) {
      float height = relief.height.values[i];
      boolean body = height > floor && 2 * height > Math.min(relief.crest.values[i], glint);
      boolean thread = ridges.values[i] > ridgeFloor && 2 * height > floor;
      mask.set(i, (body || thread) && grid.contains(i) ? 255 : 0);
    }
    fillFlaws(mask, width, i -> relief.height.values[i] > DEEP * relief.crest.values[i]);
    double faintest = FAINTEST * plain.contrast / sensitivity;
    return new MaterialMap(
        grid,
        width,
        thickWidth,
        smooth,
        relief.height,
        mask,
        new StrutLevels(relief.contrast, plain.noise, faintest));
  }

  private static GreyImage smooth(WorkingGrid grid, double width) {
    return Filters.gaussian(grid.image, Math.max(0.8, width / 8));
  }

  /** A share of the typical level, raised above the noise but not beyond the share {@code most}. */
  private static double floor(double typical, double noise, double most) {
    return Math.max(FAINTEST * typical, Math.min(most * typical, Double.isNaN(noise) ? 0 : noise));
  }

  private static double ridgeFloor(GreyImage ridges, GroundRelief relief, WorkingGrid grid) {
    IntPredicate open = i -> relief.crest.values[i] < relief.split && grid.contains(i);
    double spread = ridges.quantile(0.75, open) - ridges.quantile(0.25, open);
    double typical =
        ridges.quantile(0.75, i -> relief.height.values[i] > relief.split && grid.contains(i));
    return floor(typical, 2.5 * spread, 0.5);
  }

  /**
   * Gloss and noise leave holes in a strut, which unlike small cells are shallow or tiny. A pinhole
   * or a painted dot is deep, but narrower than a strut in every direction.
   */
  private static void fillFlaws(ByteProcessor mask, double width, IntPredicate shallow) {
    MaskRegions.forEach(
        mask,
        (byte) 0,
        (cells, size) -> {
          if (size < width * width + 1
              && (MaskRegions.extent(cells, size, mask.getWidth()) < WIDEST_DOT * width
                  || size < 0.05 * width * width
                  || Arrays.stream(cells, 0, size).allMatch(shallow))) {
            Arrays.stream(cells, 0, size).forEach(i -> mask.set(i, 255));
          }
        });
  }
}
