package org.floppynet.operation.extract;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.operation.picture.ClickedPoints;
import org.floppynet.vision.extract.ExtractionSettings;
import org.jspecify.annotations.Nullable;

/** Where the user says that the specimen is: by options, or else by the picture's selection. */
final class SpecimenHints {
  static final Option<Optional<Rectangle>> REGION =
      Option.parsed(
              "region",
              "Region (pixels)",
              Option.Kind.TEXT,
              "",
              "x,y,width,height in pixels",
              SpecimenHints::rectangle,
              "x,y,width,height: the network is looked for only there. If empty, an area selection is used.")
          .forExtraction()
          .in(OptionGroup.PICTURE);

  static final Option<List<Point2D>> SPECIMEN =
      Option.parsed(
              "specimen",
              "Points on the specimen",
              Option.Kind.TEXT,
              "",
              "x,y in pixels, with ; between points",
              SpecimenHints::points,
              "x,y in pixels, with ; between points: places on the specimen's material, where something else is taken for it. They show its colour and width. If empty, a point selection is used.")
          .forExtraction();
  static final Option<List<Point2D>> GROUND =
      Option.parsed(
              "ground",
              "Points on the ground",
              Option.Kind.TEXT,
              "",
              "x,y in pixels, with ; between points",
              SpecimenHints::points,
              "x,y in pixels, with ; between points: places on what is not the specimen, such as a shadow, a side wall or a ruled line.")
          .forExtraction();

  private SpecimenHints() {}

  private static Optional<Rectangle> rectangle(String text) {
    if (text.trim().isEmpty()) {
      return Optional.empty();
    }
    double[] box = numbers(text, 4);
    if (box[2] < 1 || box[3] < 1) {
      throw new IllegalArgumentException("An empty region");
    }
    return Optional.of(new Rectangle2D.Double(box[0], box[1], box[2], box[3]).getBounds());
  }

  private static List<Point2D> points(String text) {
    return Arrays.stream(text.split(";", -1))
        .filter(point -> !point.trim().isEmpty())
        .map(point -> numbers(point, 2))
        .<Point2D>map(xy -> new Point2D.Double(xy[0], xy[1]))
        .collect(toList());
  }

  private static double[] numbers(String text, int count) {
    double[] numbers =
        Arrays.stream(text.trim().split("\\s*,\\s*|\\s+", -1))
            .mapToDouble(part -> new BigDecimal(part).doubleValue())
            .toArray();
    if (numbers.length != count) {
      throw new IllegalArgumentException("Not " + count + " numbers");
    }
    return numbers;
  }

  /**
   * @param selection the picture's, unless the command has another use for it
   */
  static ExtractionSettings addTo(
      ExtractionSettings settings, ImagePlus picture, @Nullable Roi selection, Request request) {
    Rectangle whole = new Rectangle(picture.getWidth(), picture.getHeight());
    List<Point2D> ground = request.get(GROUND);
    if (!ground.stream().allMatch(whole::contains)) {
      throw outside(GROUND, whole);
    }
    return settings
        .withGroundPoints(ground)
        .withArea(area(whole, selection, request))
        .withSpecimenPoints(marked(whole, selection, request));
  }

  private static @Nullable Roi area(Rectangle whole, @Nullable Roi selection, Request request) {
    Optional<Rectangle> region = request.get(REGION);
    if (region.isPresent()) {
      if (!whole.intersects(region.get())) {
        throw outside(REGION, whole);
      }
      return new Roi(whole.intersection(region.get()));
    }
    if (selection == null || !selection.isArea()) {
      return null;
    }
    Rectangle box = selection.getBounds();
    request.use(
        REGION,
        (selection.getType() == Roi.RECTANGLE ? "" : "a selection within ")
            + box.x
            + ","
            + box.y
            + ","
            + box.width
            + ","
            + box.height);
    return selection;
  }

  private static List<Point2D> marked(Rectangle whole, @Nullable Roi selection, Request request) {
    List<Point2D> points = new ArrayList<>(request.get(SPECIMEN));
    if (points.isEmpty() && selection instanceof PointRoi) {
      ClickedPoints.of(selection)
          .forEach(point -> points.add(new Point2D.Double(point.x, point.y)));
      request.use(
          SPECIMEN,
          points.stream()
              .map(p -> Numbers.exact(p.getX()) + "," + Numbers.exact(p.getY()))
              .collect(joining(";")));
    }
    if (!points.stream().allMatch(whole::contains)) {
      throw outside(SPECIMEN, whole);
    }
    return points;
  }

  private static InputException outside(Option<?> option, Rectangle whole) {
    return new InputException(
        option.key()
            + " lies outside the picture, which is "
            + whole.width
            + " x "
            + whole.height
            + ". Give it in pixels from the top-left corner.");
  }
}
