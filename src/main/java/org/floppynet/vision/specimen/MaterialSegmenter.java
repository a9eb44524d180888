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

  private MaterialSegmenter() {}

  /** Takes the brighter of the picture's two values. */
  public static MaterialMap ofMask(WorkingGrid frame, double width) {
    GreyImage plane = frame.plane;
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    for (float value : plane.values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    ByteProcessor mask = new ByteProcessor(plane.width, plane.height);
    GreyImage height = new GreyImage(plane.width, plane.height);
    for (int i = 0; i < plane.values.length; i++) {
      if (plane.values[i] > least + 0.45 * (most - least) && frame.contains(i)) {
        mask.set(i, 255);
        height.values[i] = most - least;
      }
    }
    return new MaterialMap(
        frame,
        width,
        width,
        smooth(frame, width),
        height,
        mask,
        new StrutLevels(most - least, 0, 0));
  }

  /**
   * Both widths are in cells; {@code thickWidth} is that of the boldest struts. {@code contrast} is
   * theirs, or NaN to find it.
   */
  public static MaterialMap ofGreys(
      WorkingGrid frame,
      double width,
      double thickWidth,
      double contrast,
      double sensitivity,
      Progress progress) {
    GreyImage smooth = smooth(frame, width);
    GroundRelief plain = new GroundRelief(smooth, frame::contains, width, thickWidth, contrast);
    progress.report(0.4);
    boolean noisy = plain.contrast < NOISY * plain.noise;
    GreyImage calm = noisy ? LineFilters.bestStroke(smooth, (int) Math.round(1.7 * width)) : smooth;
    GroundRelief relief =
        noisy ? new GroundRelief(calm, frame::contains, width, thickWidth, contrast) : plain;
    progress.report(0.6);
    GreyImage ridges = LineFilters.ridges(calm, Math.max(0.8, width / 4));
    progress.report(0.8);
    double floor = floor(relief.contrast, 3 * relief.noise, 0.5) / sensitivity;
    double ridgeFloor = ridgeFloor(ridges, relief, frame) / sensitivity;
    ByteProcessor mask = new ByteProcessor(smooth.width, smooth.height);
    boolean standsOut = relief.contrast * sensitivity > LEAST_SIGNAL * relief.noise;
    for (int i = 0; standsOut && i < ridges.values.length; i++) {
      float height = relief.height.values[i];
      boolean body = height > floor && 2 * height > relief.crest.values[i];
      boolean thread = ridges.values[i] > ridgeFloor && 2 * height > floor;
      mask.set(i, (body || thread) && frame.contains(i) ? 255 : 0);
    }
    fillFlaws(mask, relief, width * width);
    double faintest = FAINTEST * plain.contrast / sensitivity;
    return new MaterialMap(
        frame,
        width,
        thickWidth,
        smooth,
        relief.height,
        mask,
        new StrutLevels(relief.contrast, plain.noise, faintest));
  }

  private static GreyImage smooth(WorkingGrid frame, double width) {
    return Filters.gaussian(frame.plane, Math.max(0.8, width / 8));
  }

  /** A share of the typical level, raised above the noise but not beyond the share {@code most}. */
  private static double floor(double typical, double noise, double most) {
    return Math.max(FAINTEST * typical, Math.min(most * typical, Double.isNaN(noise) ? 0 : noise));
  }

  private static double ridgeFloor(GreyImage ridges, GroundRelief relief, WorkingGrid frame) {
    IntPredicate open = i -> relief.crest.values[i] < relief.split && frame.contains(i);
    double spread = ridges.quantile(0.75, open) - ridges.quantile(0.25, open);
    double typical =
        ridges.quantile(0.75, i -> relief.height.values[i] > relief.split && frame.contains(i));
    return floor(typical, 2.5 * spread, 0.5);
  }

  /**
   * Gloss, markers and noise leave holes in a strut. Unlike small cells, they are shallow or tiny.
   */
  private static void fillFlaws(ByteProcessor mask, GroundRelief relief, double widthSquared) {
    IntPredicate shallow = i -> relief.height.values[i] > DEEP * relief.crest.values[i];
    MaskRegions.forEach(
        mask,
        (byte) 0,
        (cells, size) -> {
          boolean tiny = size < 0.05 * widthSquared + 1;
          if (tiny || (size < widthSquared && Arrays.stream(cells, 0, size).allMatch(shallow))) {
            Arrays.stream(cells, 0, size).forEach(i -> mask.set(i, 255));
          }
        });
  }
}
