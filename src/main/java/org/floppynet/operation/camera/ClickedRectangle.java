package org.floppynet.operation.camera;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.picture.ClickedPoints;
import org.jspecify.annotations.Nullable;

/** Four corners of a rectangle of known size, typed or selected. */
final class ClickedRectangle {
  static final Option<String> CORNERS =
      Option.text(
          "corners",
          "Rectangle's corners",
          "",
          "In place of a board: x,y in pixels of a rectangle's four corners, with ; between them. If empty, a selection of four points is used, and the dialog offers them for the next picture.");

  static final Option<Double> WIDTH =
      Option.autoNumber(
          "width",
          "Rectangle's width (mm)",
          1e-9,
          Double.POSITIVE_INFINITY,
          "The true length of its sides that run across the picture.");

  static final Option<Double> HEIGHT =
      Option.autoNumber(
          "height",
          "Rectangle's height (mm)",
          1e-9,
          Double.POSITIVE_INFINITY,
          "The true length of its sides that run down the picture.");

  /** The sine of a corner's angle, below which three corners are as good as in line. */
  private static final double FLATTEST = 0.1;

  /** Sides whose seen ratio is further than this from the given one may have been swapped. */
  private static final double ODD_RATIO = 1.3;

  /** Clockwise from the top left. */
  final List<Vec2> corners;

  final Vec2 sides;

  ClickedRectangle(ImagePlus picture, Request request) {
    String typed = request.get(CORNERS).trim();
    List<Vec2> points = typed.isEmpty() ? selected(picture.getRoi()) : parsed(typed);
    if (points.size() != 4) {
      throw new InputException(
          (points.isEmpty()
                  ? "Nothing shows the perspective."
                  : "A rectangle has 4 corners, not " + points.size() + ".")
              + " Give a picture of a checkerboard as board, or click the four corners of a rectangle with the multi-point tool."
              + " print_board=true makes a board to print.");
    }
    sides = new Vec2(request.get(WIDTH), request.get(HEIGHT));
    if (Double.isNaN(sides.x + sides.y)) {
      throw new InputException("Give the rectangle's width and height in mm.");
    }
    corners = clockwise(points);
    request.use(
        CORNERS,
        corners.stream()
            .map(p -> Numbers.exact(p.x) + "," + Numbers.exact(p.y))
            .collect(Collectors.joining(";")));
  }

  private static List<Vec2> selected(@Nullable Roi selection) {
    if (selection == null || selection.getType() != Roi.POLYGON) {
      return ClickedPoints.of(selection);
    }
    FloatPolygon corners = selection.getFloatPolygon();
    return IntStream.range(0, corners.npoints)
        .mapToObj(k -> new Vec2(corners.xpoints[k], corners.ypoints[k]))
        .collect(Collectors.toList());
  }

  private static List<Vec2> parsed(String text) {
    String problem = "corners is four times x,y with ; between, not \"" + text + "\".";
    try {
      double[] numbers =
          Arrays.stream(text.replaceAll(";$", "").split("\\s*[,;]\\s*|\\s+", -1))
              .mapToDouble(number -> new BigDecimal(number).doubleValue())
              .toArray();
      if (numbers.length % 2 != 0) {
        throw new InputException(problem);
      }
      return IntStream.range(0, numbers.length / 2)
          .mapToObj(k -> new Vec2(numbers[2 * k], numbers[2 * k + 1]))
          .collect(Collectors.toList());
    } catch (NumberFormatException e) {
      throw new InputException(problem, e);
    }
  }

  private static List<Vec2> clockwise(List<Vec2> points) {
    Vec2 centre = points.stream().reduce(Vec2.ZERO, Vec2::plus).times(0.25);
    List<Vec2> ring = new ArrayList<>(points);
    ring.sort(Comparator.comparingDouble(point -> point.minus(centre).angle()));
    int top = 0;
    for (int k = 0; k < 4; k++) {
      if (!(side(ring, k).cross(side(ring, k + 1)) > FLATTEST)
          || ring.get(k).distance(ring.get((k + 1) % 4)) < 1) {
        throw new InputException(
            "The four points are no view of a rectangle. Click its corners again.");
      }
      top = side(ring, k).x > side(ring, top).x ? k : top;
    }
    Collections.rotate(ring, -top);
    return ring;
  }

  private static Vec2 side(List<Vec2> ring, int k) {
    return ring.get(k % 4).directionTo(ring.get((k + 1) % 4));
  }

  void review(Consumer<String> warn) {
    double across =
        corners.get(0).distance(corners.get(1)) + corners.get(3).distance(corners.get(2));
    double down = corners.get(0).distance(corners.get(3)) + corners.get(1).distance(corners.get(2));
    if (Math.abs(Math.log(across / down * sides.y / sides.x)) > Math.log(ODD_RATIO)) {
      warn.accept(
          "The rectangle looks "
              + Numbers.brief(across / down)
              + " times as wide as high, but was given as "
              + Numbers.brief(sides.x / sides.y)
              + ". Check that width and height are not swapped.");
    }
  }
}
