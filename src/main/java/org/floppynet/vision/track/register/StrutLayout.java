package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** Struts along some courses, which knows how near a point comes to them. */
final class StrutLayout {
  private final Polyline[] courses;
  private final double[][] widths;
  private final double typicalWidth;

  /** The middles of the pieces of all links, with the link and the piece of each. */
  private final PointGrid middles;

  private final List<int[]> pieces = new ArrayList<>();
  private double reach;

  /** By link; 0 until it is needed. */
  private final double[] middleClearances;

  /** Each piece of each course has a width. */
  StrutLayout(Polyline[] courses, double[][] widths, double typicalWidth, double typicalLength) {
    this.courses = courses;
    this.widths = widths;
    this.typicalWidth = typicalWidth;
    middleClearances = new double[courses.length];
    middles = new PointGrid(typicalLength);
    for (int link = 0; link < courses.length; link++) {
      for (int k = 0; k < widths[link].length; k++) {
        middles.add(courses[link].point(k).plus(0.5, courses[link].piece(k)));
        pieces.add(new int[] {link, k});
        reach = Math.max(reach, (courses[link].piece(k).length() + widths[link][k]) / 2);
      }
    }
    reach = Math.min(reach, typicalLength) + typicalWidth;
  }

  Polyline course(int link) {
    return courses[link];
  }

  /** Whether a link's middle has come to lie in another strut. One strut proves neither of them. */
  boolean isOnAnother(int link, StrutLayout rest) {
    return isBuried(link) && !rest.isBuried(link);
  }

  private boolean isBuried(int link) {
    if (middleClearances[link] == 0) {
      middleClearances[link] = clearance(courses[link].at(0.5), link);
    }
    return middleClearances[link] < 0;
  }

  /** Whether another strut reaches into a section where it was looked for. */
  boolean crowds(GreyProfileProbe section, ProbeSighting seen) {
    return DoubleStream.of(-1, 1, -0.3, 0.3)
        .anyMatch(
            side ->
                clearance(seen.origin.plus(side * section.reach(), seen.normal), section.link) < 1);
  }

  /**
   * 1 or -1 for the side of a section's normal that is clear of other struts and more so; else 0.
   */
  int freeSide(GreyProfileProbe section, ProbeSighting seen) {
    double ahead = clearance(seen.origin.plus(section.reach(), seen.normal), section.link);
    double behind = clearance(seen.origin.plus(-section.reach(), seen.normal), section.link);
    return Math.max(ahead, behind) < 1 ? 0 : ahead > behind ? 1 : -1;
  }

  /**
   * How far a point lies outside the struts; at most a typical width.
   *
   * @param except a link that does not count, nor does one that doubles it; or -1
   */
  double clearance(Vec2 point, int except) {
    double least = typicalWidth;
    for (int index : middles.near(point, reach)) {
      int link = pieces.get(index)[0];
      int k = pieces.get(index)[1];
      if (except < 0 || courses[link].point(1).distance(courses[except].point(1)) > 0) {
        double distance =
            point.distanceToSegment(courses[link].point(k), courses[link].point(k + 1));
        least = Math.min(least, distance - widths[link][k] / 2);
      }
    }
    return least;
  }
}
