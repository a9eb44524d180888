package org.floppynet.vision.track.body;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/**
 * A strut between bodies, looked for between its ends. A beam leaves each end at the angle by which
 * that has turned, and a pinned bar stays straight, so all shapes between and beyond these are
 * tried.
 */
@Internal
public final class StrutTrace {
  private static final int PIECES = 12;

  /** The shapes go from a bar to this many times the beam's bow, in this many steps. */
  private static final double MOST_BOW = 2;

  private static final int BOWS = 20;

  /** A strut shows where it has this share of its first height above the ground. */
  private static final double SHOWING = 0.3;

  /** The same material points at rest and later, in the network's unit. */
  public final Polyline rest;

  public final Polyline later;

  /** Whether it shows along all of its free part. */
  public final boolean seen;

  private final double width;

  StrutTrace(PatchSheet sheet, SheetView view, int link, Affine2 atSource, Affine2 atTarget) {
    width = sheet.width;
    Polyline course = sheet.network.course(link).mapped(sheet.rest::toCells).divided(PIECES);
    double[] heights = heights(sheet.rest.fine, course);
    Polyline best =
        IntStream.rangeClosed(0, BOWS)
            .mapToObj(step -> bent(course, atSource, atTarget, MOST_BOW * step / BOWS))
            .max(
                Comparator.comparingDouble(
                    shape -> Vectors.dot(heights, heights(view.fine, shape))))
            .orElse(course);
    Vec2[] points = new Vec2[PIECES + 1];
    Arrays.setAll(points, best::point);
    boolean shows = true;
    // Near its ends it runs into the bodies.
    for (int k = PIECES / 4; k <= PIECES - PIECES / 4; k++) {
      double offset = crest(view.fine, best, k, heights[k], width);
      shows &= height(view.fine, best, k, offset) / heights[k] > SHOWING;
      points[k] =
          points[k].plus(
              offset - crest(sheet.rest.fine, course, k, heights[k], width / 2), across(best, k));
    }
    seen = shows;
    rest = course.mapped(sheet.rest::toUnits);
    later = new Polyline(points).mapped(view::toUnits);
  }

  private static Polyline bent(Polyline course, Affine2 atSource, Affine2 atTarget, double bow) {
    Vec2 from = atSource.apply(course.point(0));
    Vec2 chord = atTarget.apply(course.point(PIECES)).minus(from);
    Affine2 straight = Affine2.similarity(chord.inFrame(course.chord()), course.point(0), from);
    double first = bow * PatchPose.turn(straight, atSource);
    double last = bow * PatchPose.turn(straight, atTarget);
    Vec2[] points = new Vec2[PIECES + 1];
    for (int k = 0; k <= PIECES; k++) {
      double share = k / (double) PIECES;
      points[k] =
          straight
              .apply(course.point(k))
              .plus(share * (1 - share) * ((1 - share) * first - share * last), chord.normal());
    }
    return new Polyline(points);
  }

  private double[] heights(GreyImage picture, Polyline line) {
    return IntStream.rangeClosed(0, PIECES)
        .mapToDouble(k -> k % PIECES == 0 ? 0 : height(picture, line, k, 0))
        .toArray();
  }

  private static Vec2 across(Polyline line, int k) {
    return line.point(k - 1).directionTo(line.point(k + 1)).normal();
  }

  /** How far a strut that runs this far beside a point of a line stands out. */
  private double height(GreyImage picture, Polyline line, int k, double offset) {
    double height = 0;
    for (int way = -1; way <= 1; way += 2) {
      height += picture.at(line.point(k), offset + way * width / 3, across(line, k));
      height -= picture.at(line.point(k), offset + way * width, across(line, k));
    }
    return height;
  }

  /** The offset within reach at which it stands out most, in the direction of a sign. */
  private double crest(GreyImage picture, Polyline line, int k, double sign, double reach) {
    return IntStream.rangeClosed(-16, 16)
        .mapToObj(step -> reach * step / 16)
        .max(Comparator.comparingDouble(offset -> sign * height(picture, line, k, offset)))
        .orElse(0.0);
  }
}
