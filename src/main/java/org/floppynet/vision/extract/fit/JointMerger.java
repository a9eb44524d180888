package org.floppynet.vision.extract.fit;

import java.util.Comparator;
import java.util.List;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.image.PixelGrid;
import org.floppynet.vision.specimen.MaterialMap;

/**
 * Removes the joints that a skeleton has too many of. It splits a joint wherever struts meet at a
 * sharp angle, and bends struts near their ends. Lengths here are in strut widths.
 */
final class JointMerger {
  /** Ends this close are one joint, whatever the lines say. */
  private static final double TOUCHING = 0.7;

  /** The same for the two halves of a rounded corner, or of a block. */
  private static final double BLUNT_CORNER = 1.3;

  /** The parts of one joint lie at most this far apart. */
  private static final double WIDEST_JOINT = 3.2;

  /** Lines that pass this close to a point meet there. */
  private static final double MEETING_TOLERANCE = 0.2;

  /** A strut shows its own two edges over at least this length; so does a loose end. */
  private static final double LEAST_STRUT = 1.5;

  /** A corner stands this far off the straight line. */
  private static final double LEAST_CORNER = 0.25;

  /** The same close to another joint, where a ragged strut easily looks like a corner. */
  private static final double LEAST_CRAMPED_CORNER = 0.9;

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final double usualLength;

  private final boolean blocks;

  JointMerger(DraftNetwork draft, MaterialMap material, boolean blocks) {
    this.draft = draft;
    this.material = material;
    usualLength = draft.medianLength();
    this.blocks = blocks;
  }

  /** Merges joints that touch; with {@code byLines} also those whose struts meet in one point. */
  void mergeJoints(boolean byLines) {
    List<DraftStrut> struts = draft.struts();
    struts.sort(Comparator.comparingDouble(DraftStrut::length));
    for (DraftStrut strut : struts) {
      if (strut.removed) {
        continue;
      }
      double width = Math.max(material.width, Math.min(strut.from.width(), strut.to.width()));
      double widest =
          Math.min(WIDEST_JOINT * width, Math.max(0.7 * usualLength, LEAST_STRUT * width));
      if (strut.isLoose()) {
        dropIfSpur(strut, width);
      } else if (strut.length() < Math.max(widest, strut.from.radius + strut.to.radius)) {
        mergeIfOneJoint(strut, width, byLines);
      }
    }
  }

  private void dropIfSpur(DraftStrut strut, double width) {
    DraftJoint tip = strut.tip();
    if (strut.length() < (tip.atEdge ? TOUCHING : LEAST_STRUT) * width) {
      strut.other(tip).atEdge |= tip.atEdge;
      draft.remove(strut);
    }
  }

  private void mergeIfOneJoint(DraftStrut strut, double width, boolean byLines) {
    DraftJoint from = strut.from;
    DraftJoint to = strut.to;
    LineIntersection meeting = new LineIntersection(strut.middle(), 2 * width);
    for (DraftJoint end : new DraftJoint[] {from, to}) {
      end.struts.stream().filter(arm -> arm != strut).forEach(arm -> meeting.add(arm, end));
    }
    Vec2 point = meeting.point();
    boolean near = isWithinJoint(point, strut, width);
    double least = blocks || (from.degree() == 2 && to.degree() == 2) ? BLUNT_CORNER : TOUCHING;
    boolean touching = strut.length() < least * Math.min(width, 1.3 * material.width);
    boolean overlapping = strut.length() < 0.8 * (from.radius + to.radius);
    boolean standsAlone =
        strut.fit.support > LEAST_STRUT * width && strut.fit.halfWidth < 0.6 * width;
    // The rim is curved, so its lines hold only near their own ends.
    double tolerance =
        (overlapping || from.onHolder || to.onHolder ? 2 : 1) * MEETING_TOLERANCE * width;
    if (touching
        || (byLines && (near || overlapping) && !standsAlone && meeting.worstMiss() < tolerance)) {
      draft.contract(strut, near ? point : strut.middle());
    }
  }

  /** A strut that has no edges of its own may lie anywhere in the joint. */
  private boolean isWithinJoint(Vec2 point, DraftStrut strut, double width) {
    double reach = (strut.fit.support < width ? 2 : 1) * LEAST_STRUT * width;
    return point.distanceToSegment(strut.from.at, strut.to.at) < reach
        && isSolidBetween(strut.from.at, point)
        && isSolidBetween(strut.to.at, point);
  }

  private boolean isSolidBetween(Vec2 from, Vec2 to) {
    return PixelGrid.line(from, to).stream().skip(1).allMatch(material::isSolid);
  }

  /** Until the joints have {@code settled}, a corner next to one may still be on its way there. */
  void dropFalseCorners(boolean settled) {
    List<DraftJoint> corners = draft.joints();
    corners.removeIf(joint -> joint.degree() != 2);
    corners.sort(Comparator.comparingDouble(JointMerger::standOff));
    for (DraftJoint corner : corners) {
      double width = Math.max(corner.width(), material.width);
      double least =
          settled && isCramped(corner, width)
              ? Math.max(
                  LEAST_CRAMPED_CORNER * corner.width(), Math.min(2 * width, 0.1 * usualLength))
              : LEAST_CORNER * width;
      if (standOff(corner) < Math.max(0.8, least)) {
        draft.dissolveIfSimple(corner);
      }
    }
  }

  private boolean isCramped(DraftJoint corner, double width) {
    double shorter = Math.min(corner.struts.get(0).length(), corner.struts.get(1).length());
    return shorter < Math.min(3.5 * width, Math.max(2 * width, 0.3 * usualLength));
  }

  /** How far a corner lies from the straight line between its neighbours. */
  private static double standOff(DraftJoint corner) {
    return corner.at.distanceToSegment(corner.neighbour(0).at, corner.neighbour(1).at);
  }
}
