package org.floppynet.vision.extract;

import java.util.Comparator;
import java.util.List;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;

/**
 * Moves each joint to where its struts' centre lines meet. A skeleton splits a joint wherever
 * struts meet at a sharp angle; under the fit those parts slide together, and are merged.
 */
final class Fitting {
  private static final int ROUNDS = 7;
  private static final int SWEEPS = 4;

  /** The parts of one joint lie at most this many strut widths apart. */
  private static final double WIDEST_JOINT = 3.2;

  /** Lines that pass within this many strut widths of a point meet there. */
  private static final double MEETING_TOLERANCE = 0.2;

  private final Sketch sketch;
  private final Material material;
  private final Rim rim;

  Fitting(Sketch sketch, Material material, Rim rim) {
    this.sketch = sketch;
    this.material = material;
    this.rim = rim;
  }

  /**
   * With {@code revise}, struts may also be dropped and added on the evidence of the grey values.
   */
  void run(boolean revise, Progress progress) {
    Revision revision = new Revision(sketch, material);
    for (int round = 0; round < ROUNDS; round++) {
      progress.report(round / (double) ROUNDS);
      settle();
      if (revise && round >= 1 && round <= 5) {
        revision.dropUnfounded();
      }
      if (revise && round >= 2 && round <= 4) {
        revision.addMissing();
      }
      mergeJoints(round > 0);
      dropFalseCorners(round > 1);
    }
    settle();
    settle();
    sketch.joints().stream().filter(joint -> joint.degree() == 1).forEach(this::placeTip);
  }

  private void settle() {
    rim.mark(sketch);
    List<Strut> struts = sketch.struts();
    Parallel.forEach(
        struts.size(), k -> struts.get(k).fit = StrutFit.of(struts.get(k), material.sharpest()));
    for (Strut strut : struts) {
      if (strut.fit.support > strut.fit.halfWidth * 2) {
        strut.halfWidth = Math.min(strut.fit.halfWidth, 1.2 * strut.halfWidth);
      }
    }
    List<Joint> joints = sketch.joints();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (Joint joint : joints) {
        Vec target = Meeting.at(joint, 0.4 * joint.width()).point();
        if (material.isSolid(target)
            || (!material.isSolid(joint.at) && material.frame.contains(target))) {
          joint.at = target;
        }
      }
    }
  }

  private void mergeJoints(boolean byLines) {
    List<Strut> struts = sketch.struts();
    struts.sort(Comparator.comparingDouble(Strut::length));
    for (Strut strut : struts) {
      if (!strut.removed) {
        mergeIfOneJoint(strut, byLines);
      }
    }
  }

  private void mergeIfOneJoint(Strut strut, boolean byLines) {
    Joint from = strut.from;
    Joint to = strut.to;
    double width = Math.max(material.width, Math.min(from.width(), to.width()));
    double length = strut.length();
    if (length > Math.max(WIDEST_JOINT * width, from.radius + to.radius)) {
      return;
    }
    if (from.degree() == 1 || to.degree() == 1) {
      Joint root = from.degree() == 1 ? to : from;
      if (length < (strut.other(root).atEdge ? 0.7 : 1.5) * width) {
        root.atEdge |= strut.other(root).atEdge;
        sketch.remove(strut);
      }
      return;
    }
    Meeting meeting = new Meeting(strut.middle(), 2 * width);
    for (Joint end : new Joint[] {from, to}) {
      end.struts.stream().filter(arm -> arm != strut).forEach(arm -> meeting.add(arm, end));
    }
    Vec point = meeting.point();
    boolean near =
        point.distanceToSegment(from.at, to.at) < 1.5 * width
            && isSolidBetween(from.at, point)
            && isSolidBetween(to.at, point);
    boolean bothCorners = from.degree() == 2 && to.degree() == 2;
    boolean touching = length < (bothCorners ? 1.3 : 0.7) * Math.min(width, 1.3 * material.width);
    boolean overlapping = length < 0.8 * (from.radius + to.radius);
    boolean standsAlone = strut.fit.support > 1.5 * width && strut.fit.halfWidth < 0.6 * width;
    double tolerance = (overlapping ? 2 : 1) * MEETING_TOLERANCE * width;
    if (touching
        || (byLines && (near || overlapping) && !standsAlone && meeting.worstMiss() < tolerance)) {
      sketch.contract(strut, near ? point : strut.middle());
    }
  }

  private boolean isSolidBetween(Vec from, Vec to) {
    return from.lineTo(to).stream().skip(1).allMatch(material::isSolid);
  }

  private void dropFalseCorners(boolean settled) {
    double usualLength = sketch.medianLength();
    List<Joint> corners = sketch.joints();
    corners.removeIf(joint -> joint.degree() != 2);
    corners.sort(Comparator.comparingDouble(Fitting::standOff));
    for (Joint joint : corners) {
      double width = Math.max(joint.width(), material.width);
      double shortArm = Math.min(joint.struts.get(0).length(), joint.struts.get(1).length());
      // Close to another joint, a ragged strut looks like a corner, so it takes more to be one.
      boolean cramped =
          settled && shortArm < Math.min(3.5 * width, Math.max(2 * width, 0.3 * usualLength));
      double least =
          cramped
              ? Math.max(0.9 * joint.width(), Math.min(2 * width, 0.1 * usualLength))
              : 0.25 * width;
      if (standOff(joint) < Math.max(0.8, least)) {
        sketch.dissolveIfSimple(joint);
      }
    }
  }

  /** How far a corner lies from the straight line between its neighbours. */
  private static double standOff(Joint corner) {
    return corner.at.distanceToSegment(corner.neighbour(0).at, corner.neighbour(1).at);
  }

  /** A loose end lies half a width inside its tip, or else on the picture's edge. */
  private void placeTip(Joint tip) {
    Strut strut = tip.struts.get(0);
    Vec outwards = strut.other(tip).at.directionTo(tip.at);
    double reach = 4 * strut.halfWidth + 4;
    double toEdge = material.frame.distanceToEdge(tip.at, outwards, reach);
    if (tip.atEdge && toEdge <= reach) {
      tip.at = tip.at.plus(toEdge, outwards);
      return;
    }
    Plane plane = material.smooth;
    double level =
        (plane.at(tip.at, -strut.halfWidth, outwards) + plane.at(tip.at, reach, outwards)) / 2;
    double step = 0.1;
    int steps = 0;
    while (steps * step < reach && plane.at(tip.at, steps * step, outwards) > level) {
      steps++;
    }
    if (steps > 0 && steps * step < reach) {
      tip.at = tip.at.plus(steps * step - strut.halfWidth, outwards);
    }
  }
}
