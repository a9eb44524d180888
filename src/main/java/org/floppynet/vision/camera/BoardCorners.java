package org.floppynet.vision.camera;

import ij.process.ImageProcessor;
import java.awt.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GaussianResampler;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.image.GreyImage;

/** The inner corners of a checkerboard in a picture, each with its column and row. */
@Internal
public final class BoardCorners {
  /** The longer sides at which the picture is tried, since the size of a square is unknown. */
  private static final int[] SIDES = {900, 450, 1800};

  /** In reduced pixels: the ring on which a corner shows two dark and two light quarters. */
  private static final double RING = 4;

  private static final int RING_POINTS = 16;

  /** A corner lies within this share of a square of where its neighbours would have it. */
  private static final double SLACK = 0.25;

  private static final int SEEDS = 12;
  private static final int FEWEST = 12;

  /** By column and row, the place in pixels. */
  public final Map<Point, Vec2> places;

  private BoardCorners(Map<Point, Vec2> places) {
    this.places = places;
  }

  /** Empty unless at least three columns and rows of corners are seen. */
  public static Optional<BoardCorners> in(ImageProcessor picture, Progress progress) {
    Map<Point, Vec2> best = Collections.emptyMap();
    for (int k = 0; k < SIDES.length; k++) {
      double step =
          Math.max(1, Math.max(picture.getWidth(), picture.getHeight()) / (double) SIDES[k]);
      GreyImage grey =
          GaussianResampler.resample(
              GreyConversion.brightness(picture),
              picture.getWidth(),
              picture.getHeight(),
              new Vec2(1, 1),
              step,
              progress.part(k / 3.0, (k + 1) / 3.0));
      Map<Point, Vec2> grid = largestGrid(saddles(Filters.gaussian(grey, 1.2)), grey);
      // The first size that shows the whole board is kept.
      best = grid.size() > 1.1 * best.size() ? grid : best;
    }
    boolean spread =
        best.keySet().stream().map(p -> p.x).distinct().count() > 2
            && best.keySet().stream().map(p -> p.y).distinct().count() > 2;
    return best.size() >= FEWEST && spread ? Optional.of(new BoardCorners(best)) : Optional.empty();
  }

  /** The points where two dark and two light quarters meet, the boldest first. */
  private static List<Vec2> saddles(GreyImage grey) {
    float[] strength = new float[grey.values.length];
    float most = 0;
    for (int i = grey.width + 1; i < strength.length - grey.width - 1; i++) {
      Symmetric2 bend = grey.hessian(i);
      strength[i] = (float) (bend.xy * bend.xy - bend.xx * bend.yy);
      most = Math.max(most, strength[i]);
    }
    GreyImage strengths = grey.blank();
    System.arraycopy(strength, 0, strengths.values, 0, strength.length);
    float[] peaks = Filters.maximum(strengths, 2).values;
    float least = 0.01f * most;
    return IntStream.range(0, strength.length)
        .filter(i -> strength[i] > least && strength[i] == peaks[i])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -strength[i]))
        .map(i -> centred(grey, grey.centreOf(i)))
        .filter(point -> isCorner(grey, point))
        .collect(Collectors.toList());
  }

  /** The point about which the picture is the same after half a turn, as it is in any view. */
  private static Vec2 centred(GreyImage grey, Vec2 start) {
    Vec2 point = start;
    double h = grey.step / 2;
    for (int round = 0; round < 5; round++) {
      Symmetric2 sum = Symmetric2.diagonal(1e-9);
      Vec2 pull = Vec2.ZERO;
      for (int k = 0; k < 3 * RING_POINTS / 2; k++) {
        Vec2 arm =
            Vec2.polar(2 * Math.PI * k / (3 * RING_POINTS))
                .times(grey.step * RING * (1 + k % 3) / 3);
        Vec2 slope =
            new Vec2(
                    oddness(grey, point.plus(h, Vec2.X), arm)
                        - oddness(grey, point.plus(-h, Vec2.X), arm),
                    oddness(grey, point.plus(h, Vec2.Y), arm)
                        - oddness(grey, point.plus(-h, Vec2.Y), arm))
                .times(1 / grey.step);
        sum = sum.plus(1, slope);
        pull = pull.plus(oddness(grey, point, arm), slope);
      }
      Vec2 move = sum.inverse().times(pull);
      point = move.length() < 2 * grey.step ? point.minus(move) : point;
    }
    return point;
  }

  private static double oddness(GreyImage grey, Vec2 point, Vec2 arm) {
    return grey.at(point.plus(arm)) - grey.at(point.minus(arm));
  }

  private static boolean isCorner(GreyImage grey, Vec2 point) {
    double[] ring = new double[RING_POINTS];
    Arrays.setAll(
        ring, k -> grey.at(point, RING * grey.step, Vec2.polar(2 * Math.PI * k / RING_POINTS)));
    double mean = Arrays.stream(ring).sum() / ring.length;
    double even = 0;
    double odd = 0;
    int changes = 0;
    for (int k = 0; k < ring.length; k++) {
      even += Math.abs(ring[k] - mean);
      odd += Math.abs(ring[k] - ring[(k + ring.length / 2) % ring.length]);
      changes += (ring[k] > mean) != (ring[(k + 1) % ring.length] > mean) ? 1 : 0;
    }
    return changes == 4 && odd < 0.35 * even;
  }

  private static Map<Point, Vec2> largestGrid(List<Vec2> corners, GreyImage grey) {
    Map<Point, Vec2> best = Collections.emptyMap();
    PointGrid all = PointGrid.of(corners.toArray(new Vec2[0]), 8 * RING * grey.step);
    for (int k = 0; k < Math.min(SEEDS, corners.size()); k++) {
      Vec2 seed =
          corners.get(k * corners.size() / Math.max(1, Math.min(2 * SEEDS, corners.size())));
      List<Vec2> arms =
          corners.stream()
              .map(corner -> corner.minus(seed))
              .filter(arm -> arm.length() > RING * grey.step)
              .sorted(Comparator.comparingDouble(Vec2::length))
              .limit(8)
              .filter(arm -> isEdge(grey, seed, seed.plus(arm)))
              .collect(Collectors.toList());
      Optional<Vec2> second =
          arms.stream().filter(arm -> arms.get(0).unit().cross(arm.unit()) > 0.5).findFirst();
      if (second.isPresent()) {
        Map<Point, Vec2> grid = grown(all, grey, seed, arms.get(0), second.get());
        best = grid.size() > best.size() ? grid : best;
      }
    }
    return best;
  }

  /** Whether a dark square lies on one side of a line and a light one on the other, all along. */
  private static boolean isEdge(GreyImage grey, Vec2 from, Vec2 to) {
    Vec2 aside = to.minus(from).normal().times(0.15);
    DoubleSummaryStatistics steps =
        DoubleStream.of(0.3, 0.5, 0.7)
            .map(share -> oddness(grey, from.towards(to, share), aside))
            .summaryStatistics();
    DoubleSummaryStatistics around =
        IntStream.range(0, RING_POINTS)
            .mapToDouble(
                k -> grey.at(from, RING * grey.step, Vec2.polar(2 * Math.PI * k / RING_POINTS)))
            .summaryStatistics();
    double least = (around.getMax() - around.getMin()) / 2;
    return steps.getMin() > least || steps.getMax() < -least;
  }

  /** Steps from corner to corner, each time with the squares' sides as they last were. */
  private static Map<Point, Vec2> grown(
      PointGrid all, GreyImage grey, Vec2 seed, Vec2 right, Vec2 down) {
    Map<Point, Vec2> grid = new LinkedHashMap<>();
    Deque<Step> open = new ArrayDeque<>();
    BitSet taken = new BitSet();
    grid.put(new Point(0, 0), seed);
    open.add(new Step(new Point(0, 0), seed, right, down));
    while (!open.isEmpty()) {
      Step from = open.remove();
      for (int k = 0; k < 4; k++) {
        int sign = k < 2 ? 1 : -1;
        boolean across = k % 2 == 0;
        Point cell =
            new Point(from.cell.x + (across ? sign : 0), from.cell.y + (across ? 0 : sign));
        Vec2 side = across ? from.right : from.down;
        for (int index : all.near(from.place.plus(sign, side), SLACK * side.length())) {
          Vec2 place = all.get(index);
          if (!grid.containsKey(cell) && !taken.get(index) && isEdge(grey, from.place, place)) {
            Vec2 went = place.minus(from.place).times(sign);
            taken.set(index);
            grid.put(cell, place);
            open.add(new Step(cell, place, across ? went : from.right, across ? from.down : went));
          }
        }
      }
    }
    return grid;
  }

  private static final class Step {
    final Point cell;
    final Vec2 place;
    final Vec2 right;
    final Vec2 down;

    Step(Point cell, Vec2 place, Vec2 right, Vec2 down) {
      this.cell = cell;
      this.place = place;
      this.right = right;
      this.down = down;
    }
  }
}
