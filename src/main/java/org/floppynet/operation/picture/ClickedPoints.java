package org.floppynet.operation.picture;

import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/** The points that the user clicked or drew, in pixels from the picture's corner. */
@Internal
public final class ClickedPoints {
  /** ImageJ names a pixel, whose centre lies half a pixel further. */
  private static final double TO_CENTRE = 0.5;

  private static final int MOST_STROKE_POINTS = 12;

  private ClickedPoints() {}

  /** Those of a point selection, in the order of the clicks; none for any other. */
  public static List<Vec2> of(@Nullable Roi selection) {
    if (selection == null || selection.getType() != Roi.POINT) {
      return Collections.emptyList();
    }
    FloatPolygon points = selection.getFloatPolygon();
    return IntStream.range(0, points.npoints)
        .mapToObj(k -> new Vec2(points.xpoints[k] + TO_CENTRE, points.ypoints[k] + TO_CENTRE))
        .collect(Collectors.toList());
  }

  /** An option's text with some of a stroke's points added, each as the middle of its pixel. */
  public static String withStroke(String text, List<Vec2> stroke) {
    return Stream.concat(
            Stream.of(text.trim()).filter(given -> !given.isEmpty()),
            EvenChoice.evenly(stroke, MOST_STROKE_POINTS).stream()
                .map(point -> (int) point.x + ".5," + (int) point.y + ".5"))
        .collect(Collectors.joining(";"));
  }
}
