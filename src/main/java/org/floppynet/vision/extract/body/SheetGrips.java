package org.floppynet.vision.extract.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;

/**
 * Finds where blocks end on the straight face of a grip or platen of another colour. Between the
 * blocks, the ground then changes its colour at the very line that they end on.
 */
final class SheetGrips {
  /** A block touches a face if it comes this near, in cells and in its radii. */
  private static final double TOUCH_CELLS = 2;

  private static final double TOUCH_RADII = 0.15;

  /** The colours are compared this many times as far before and behind the face. */
  private static final double APART = 1.5;

  /** A face changes the colour by this share of the blocks' contrast, along most of its gaps. */
  private static final double LEAST_STEP = 0.12;

  private static final int LEAST_STATIONS = 6;

  /** A face is touched along at least this share of the sheet's width. */
  private static final double LEAST_SPAN = 0.5;

  private final BlockSheet sheet;
  private final List<GreyImage> bands;
  private final double touch;

  /** The cells of each block that lie along the outside. */
  private final Map<SolidBlock, List<Vec2>> rims = new LinkedHashMap<>();

  private SheetGrips(BlockSheet sheet, List<GreyImage> bands) {
    this.sheet = sheet;
    touch = Math.max(TOUCH_CELLS, TOUCH_RADII * sheet.radius());
    this.bands =
        bands.stream()
            .map(band -> Filters.gaussian(band, Math.max(1.5, touch / 2)))
            .collect(Collectors.toList());
    for (SolidBlock block : sheet.blocks) {
      rims.put(
          block,
          IntStream.of(block.cells)
              .filter(sheet::bordersOutside)
              .mapToObj(sheet.mask.field::centreOf)
              .collect(Collectors.toList()));
    }
  }

  /**
   * For each block that is gripped, the points at which it is held, in cells.
   *
   * @param bands the picture's colours on the sheet's grid
   */
  static Map<SolidBlock, List<Vec2>> of(BlockSheet sheet, List<GreyImage> bands) {
    SheetGrips grips = new SheetGrips(sheet, bands);
    List<Vec2> rim =
        grips.rims.values().stream().flatMap(List::stream).collect(Collectors.toList());
    Map<SolidBlock, List<Vec2>> held = new HashMap<>();
    if (rim.size() < 3) {
      return held;
    }
    Polyline hull = Polygons.convexHull(rim);
    List<Vec2> faces = new ArrayList<>();
    Comparator<Integer> longestFirst =
        Comparator.comparingDouble(side -> -hull.piece(side).length());
    for (int side :
        IntStream.range(0, hull.size() - 1)
            .boxed()
            .sorted(longestFirst)
            .collect(Collectors.toList())) {
      Vec2 outwards = hull.piece(side).unit().normal().times(-1);
      if (hull.piece(side).length() > 2 * sheet.radius()
          && faces.stream().allMatch(face -> face.dot(outwards) < 0.8)
          && grips.isFace(rim, hull.point(side), outwards)) {
        faces.add(outwards);
        grips.addContacts(hull.point(side), outwards, held);
      }
    }
    return held;
  }

  private DoubleSummaryStatistics span(
      List<Vec2> points, Vec2 origin, Vec2 outwards, double depth) {
    return points.stream()
        .map(point -> point.minus(origin).inFrame(outwards))
        .filter(place -> place.x > -depth)
        .mapToDouble(place -> place.y)
        .summaryStatistics();
  }

  private boolean isFace(List<Vec2> rim, Vec2 origin, Vec2 outwards) {
    DoubleSummaryStatistics touched = span(rim, origin, outwards, touch);
    DoubleSummaryStatistics whole = span(rim, origin, outwards, Double.POSITIVE_INFINITY);
    if (touched.getMax() - touched.getMin() < LEAST_SPAN * (whole.getMax() - whole.getMin())) {
      return false;
    }
    Vec2 along = outwards.normal();
    // Beyond a shadow in the gaps lies the same ground as beside the sheet.
    Vec2 inwards = origin.plus(-2 * sheet.radius(), outwards);
    Vec2 left = inwards.plus(whole.getMin() - sheet.radius() / 2, along);
    Vec2 right = inwards.plus(whole.getMax() + sheet.radius() / 2, along);
    int stations = 0;
    int steps = 0;
    for (int k = (int) touched.getMin(); k < touched.getMax(); k++) {
      Vec2 before = origin.plus(k, along).plus(-APART * touch, outwards);
      Vec2 behind = before.plus(2 * APART * touch, outwards);
      if (sheet.mask.grid.contains((int) behind.x, (int) behind.y)
          && IntStream.rangeClosed(-1, 1)
              .allMatch(way -> sheet.mask.field.at(before, way * touch, along) < 0)) {
        double contrast = Medians.of(nearest(before), block -> difference(before, block.centre));
        stations++;
        double step =
            Stream.of(behind, before.towards(behind, 0.7))
                .mapToDouble(
                    at ->
                        Math.min(
                            difference(before, at),
                            Math.min(difference(left, at), difference(right, at))))
                .max()
                .orElse(0);
        steps += step > LEAST_STEP * contrast ? 1 : 0;
      }
    }
    return stations >= LEAST_STATIONS && steps >= BlockSheet.MOSTLY * stations;
  }

  private List<SolidBlock> nearest(Vec2 point) {
    return sheet.blocks.stream()
        .sorted(Comparator.comparingDouble(block -> block.centre.distance(point)))
        .limit(3)
        .collect(Collectors.toList());
  }

  private double difference(Vec2 one, Vec2 other) {
    return Math.sqrt(
        bands.stream().mapToDouble(band -> Math.pow(band.at(one) - band.at(other), 2)).sum());
  }

  /** A tip is held at one point, and a side at both its ends. */
  private void addContacts(Vec2 origin, Vec2 outwards, Map<SolidBlock, List<Vec2>> held) {
    rims.forEach(
        (block, rim) -> {
          DoubleSummaryStatistics span = span(rim, origin, outwards, 3 * touch);
          if (span.getCount() > 0) {
            boolean side = span.getMax() - span.getMin() > 1.5 * block.radius;
            double[] places =
                side
                    ? new double[] {span.getMin() + touch, span.getMax() - touch}
                    : new double[] {span.getAverage()};
            for (double place : places) {
              held.computeIfAbsent(block, any -> new ArrayList<>())
                  .add(origin.plus(new Vec2(-touch, place).fromFrame(outwards)));
            }
          }
        });
  }
}
