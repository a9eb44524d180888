package org.floppynet.vision.camera;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Homography;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** A small piece of the first picture, which can be looked for in a later one. */
final class ScenePatch {
  /** In reduced pixels. */
  static final int REACH = 8;

  private static final int SIDE = 2 * REACH + 1;

  /** A place that correlates less is not this patch. */
  private static final double LEAST_LIKENESS = 0.6;

  /** A peak must fall by this much within a pixel in every direction; along an edge it does not. */
  private static final double LEAST_SHARPNESS = 0.01;

  final Vec2 centre;

  /** How much the brightness changes in the direction in which it changes least. */
  final double texture;

  private final GreyImage first;

  private ScenePatch(GreyImage first, int index) {
    this.first = first;
    centre = first.centreOf(index);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int row = 1 - REACH; row < REACH; row += 2) {
      for (int i = index + row * first.width + 1 - REACH, end = i + SIDE - 2; i < end; i++) {
        double dx = first.values[i + 1] - first.values[i - 1];
        double dy = first.values[i + first.width] - first.values[i - first.width];
        xx += dx * dx;
        xy += dx * dy;
        yy += dy * dy;
      }
    }
    Symmetric2 slopes = new Symmetric2(xx, xy, yy);
    texture = slopes.meanEigenvalue() - slopes.eigenvalueSpread();
  }

  /**
   * The best patch in each square of a grid, the boldest first. A square with none that is free
   * gives none.
   */
  static List<ScenePatch> spreadOver(
      ReducedPicture picture, int squares, BiPredicate<Vec2, Double> isFree) {
    GreyImage grey = picture.grey;
    int side = Math.max(REACH, Math.max(grey.width, grey.height) / squares);
    List<ScenePatch> patches = new ArrayList<>();
    for (int top = REACH; top < grey.height - REACH; top += side) {
      for (int left = REACH; left < grey.width - REACH; left += side) {
        ScenePatch best = null;
        for (int k = 0; k < 9; k++) {
          int x = Math.min(grey.width - REACH - 1, left + k % 3 * side / 3);
          int y = Math.min(grey.height - REACH - 1, top + k / 3 * side / 3);
          Vec2 centre = grey.centreOf(y * grey.width + x);
          if (isFree.test(centre, REACH * grey.step)) {
            picture.prepare(centre, 2 * REACH);
            ScenePatch patch = new ScenePatch(grey, y * grey.width + x);
            best = patch.texture > (best == null ? 0 : best.texture) ? patch : best;
          }
        }
        if (best != null) {
          patches.add(best);
        }
      }
    }
    patches.sort(Comparator.comparingDouble(patch -> -patch.texture));
    return patches;
  }

  /** The likest places, best first, within so many reduced pixels of where a view would have it. */
  List<Vec2> find(ReducedPicture later, Homography view, int range, int most) {
    GreyImage grey = later.grey;
    Vec2 expected = view.apply(centre);
    int column = (int) Math.floor(expected.x / grey.step);
    int row = (int) Math.floor(expected.y / grey.step);
    int left = Math.max(REACH, column - range);
    int top = Math.max(REACH, row - range);
    int width = Math.min(grey.width - REACH, column + range + 1) - left;
    int height = Math.min(grey.height - REACH, row + range + 1) - top;
    if (width < 3 || height < 3) {
      return Collections.emptyList();
    }
    later.prepare(expected, range + REACH);
    float[] pattern = pattern(view.inverse(), expected, grey.step);
    GreyImage likeness = new GreyImage(width, height);
    for (int i = 0; i < width * height; i++) {
      likeness.values[i] = correlation(pattern, grey, left + i % width, top + i / width);
    }
    return IntStream.range(width, width * (height - 1))
        .filter(i -> isPeak(likeness, i))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -likeness.values[i]))
        .limit(most)
        .map(i -> summit(likeness, i).plus(new Vec2(left, top)).times(grey.step))
        .collect(Collectors.toList());
  }

  /** The patch as the later picture would show it, free of its mean and of unit length. */
  private float[] pattern(Homography back, Vec2 expected, double step) {
    Vec2 right = back.linear(expected, new Vec2(step, 0));
    Vec2 down = back.linear(expected, new Vec2(0, step));
    double[] greys = new double[SIDE * SIDE];
    for (int k = 0; k < greys.length; k++) {
      int x = k % SIDE - REACH;
      int y = k / SIDE - REACH;
      greys[k] = first.at(centre.x + x * right.x + y * down.x, centre.y + x * right.y + y * down.y);
    }
    double mean = Arrays.stream(greys).sum() / greys.length;
    Arrays.setAll(greys, k -> greys[k] - mean);
    double length = Math.sqrt(Vectors.dot(greys, greys)) + Double.MIN_NORMAL;
    float[] pattern = new float[greys.length];
    for (int k = 0; k < greys.length; k++) {
      pattern[k] = (float) (greys[k] / length);
    }
    return pattern;
  }

  private static float correlation(float[] pattern, GreyImage grey, int x, int y) {
    float[] values = grey.values;
    float level = values[y * grey.width + x];
    float product = 0;
    float sum = 0;
    float squares = 0;
    for (int row = 0, k = 0; row < SIDE; row++) {
      int start = (y + row - REACH) * grey.width + x - REACH;
      for (int i = start; i < start + SIDE; i++) {
        float value = values[i] - level;
        product += pattern[k++] * value;
        sum += value;
        squares += value * value;
      }
    }
    double spread = squares - sum * sum / pattern.length;
    return spread > 0 ? (float) (product / Math.sqrt(spread)) : 0;
  }

  private static boolean isPeak(GreyImage likeness, int i) {
    int column = i % likeness.width;
    if (likeness.values[i] < LEAST_LIKENESS || column == 0 || column == likeness.width - 1) {
      return false;
    }
    for (int k = 0; k < 9; k++) {
      if (likeness.values[i + (k / 3 - 1) * likeness.width + k % 3 - 1] > likeness.values[i]) {
        return false;
      }
    }
    Symmetric2 bend = likeness.hessian(i);
    return bend.meanEigenvalue() + bend.eigenvalueSpread() < -LEAST_SHARPNESS;
  }

  private static Vec2 summit(GreyImage likeness, int i) {
    float[] v = likeness.values;
    Vec2 slope =
        new Vec2(v[i + 1] - v[i - 1], v[i + likeness.width] - v[i - likeness.width]).times(0.5);
    Vec2 offset = likeness.hessian(i).inverse().times(slope);
    return likeness.centreOf(i).plus(-1 / Math.max(1, offset.length()), offset);
  }
}
