package org.floppynet.vision.track.body;

import org.floppynet.common.Internal;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** A strut between bodies, looked for between its ends. */
@Internal
public final class StrutTrace {
  private static final int PIECES = 6;

  /** It is looked for this many of its widths, and this share of its length, to either side. */
  private static final double REACH_IN_WIDTHS = 1;

  private static final double REACH_IN_LENGTHS = 0.06;

  /** A strut shows where it has this share of its first height above the ground. */
  private static final double SHOWING = 0.35;

  /** The same material points at rest and later, in the network's unit. */
  public final Polyline rest;

  public final Polyline later;

  /** Whether it shows all along. */
  public final boolean seen;

  private final double width;

  StrutTrace(PatchSheet sheet, SheetView view, int link, Affine2 atSource, Affine2 atTarget) {
    width = sheet.width;
    Polyline course = sheet.network.course(link).mapped(sheet.rest::toCells).divided(PIECES);
    Vec2 from = atSource.apply(course.point(0));
    Vec2 chord = atTarget.apply(course.point(PIECES)).minus(from);
    Affine2 straight = Affine2.similarity(chord.inFrame(course.chord()), course.point(0), from);
    double reach = REACH_IN_WIDTHS * width + REACH_IN_LENGTHS * chord.length();
    Vec2[] points = new Vec2[PIECES + 1];
    boolean shows = true;
    for (int k = 0; k <= PIECES; k++) {
      double share = k / (double) PIECES;
      points[k] = straight.apply(course.point(k));
      if (k > 0 && k < PIECES) {
        // A beam leaves each end at the angle by which that has turned; a pinned bar stays
        // straight.
        double bow =
            share
                * (1 - share)
                * ((1 - share) * straight.ex.turnTo(atSource.ex)
                    - share * straight.ex.turnTo(atTarget.ex));
        Vec2 across = course.point(k + 1).minus(course.point(k - 1)).unit().normal();
        Vec2 laterAcross = straight.linear(across).unit();
        Vec2 was = crest(sheet.rest.fine, course.point(k), across, width / 2, 0);
        double side = Math.signum(was.y);
        Vec2 between = points[k].plus(bow / 2, chord.normal());
        Vec2 is =
            crest(
                view.fine, between, laterAcross, reach + Math.abs(bow) * chord.length() / 2, side);
        shows &= is.y / was.y > SHOWING;
        points[k] = is.y / was.y > SHOWING ? between.plus(is.x - was.x, laterAcross) : points[k];
      }
    }
    seen = shows;
    rest = course.mapped(sheet.rest::toUnits);
    later = new Polyline(points).mapped(view::toUnits);
  }

  /**
   * The offset and the height of the boldest line across a point.
   *
   * @param side 1 for a bright line, -1 for a dark one, and 0 for either
   */
  private Vec2 crest(GreyImage picture, Vec2 point, Vec2 across, double reach, double side) {
    Vec2 best = Vec2.ZERO;
    double most = 0;
    for (int step = (int) (-4 * reach); step <= 4 * reach; step++) {
      double offset = step / 4.0;
      double height = 0;
      for (int way = -1; way <= 1; way += 2) {
        height +=
            picture.at(point, offset + way * width / 3, across)
                - picture.at(point, offset + way * width, across);
      }
      double worth = side == 0 ? Math.abs(height) : side * height;
      if (worth > most) {
        most = worth;
        best = new Vec2(offset, height);
      }
    }
    return best;
  }
}
