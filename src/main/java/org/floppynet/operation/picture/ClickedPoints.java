package org.floppynet.operation.picture;

import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/** The points of a point selection, in pixels from the picture's corner. */
@Internal
public final class ClickedPoints {
  /** ImageJ names a pixel, whose centre lies half a pixel further. */
  private static final double TO_CENTRE = 0.5;

  private ClickedPoints() {}

  /** In the order of the clicks; none for any other selection. */
  public static List<Vec2> of(@Nullable Roi selection) {
    if (selection == null || selection.getType() != Roi.POINT) {
      return Collections.emptyList();
    }
    FloatPolygon points = selection.getFloatPolygon();
    return IntStream.range(0, points.npoints)
        .mapToObj(k -> new Vec2(points.xpoints[k] + TO_CENTRE, points.ypoints[k] + TO_CENTRE))
        .collect(Collectors.toList());
  }
}
