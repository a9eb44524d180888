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

  void run(Progress progress) {
    for (int round = 0; round < ROUNDS; round++) {
      progress.report(round / (double) ROUNDS);
      settle();
      mergeJoints(round > 0);
      dropFalseCorners();
    }
    settle();
    settle();
    sketch.joints().stream().filter(joint -> joint.degree() == 1).forEach(this::placeTip);
  }

  private void settle() {
    rim.mark(sketch);
    List<Strut> struts = sketch.struts();
    Parallel.forEach(
        struts.size(), k -> struts.get(k).fit = StrutFit.of(struts.get(k), material.smooth));
    for (Strut strut : struts) {
      if (strut.fit.support > strut.fit.halfWidth * 2) {
        strut.halfWidth = Math.min(strut.fit.halfWidth, 1.2 * strut.halfWidth);
      }
    }
    List<Joint> joints = sketch.joints();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (Joint joint : joints) {
        Vec target = Meeting.at(joint, 0.4 * width(joint)).point();
        if (isOnMaterial(target) || !isOnMaterial(joint.at)) {
          joint.at = target;
        }
      }
    }
  }

  private boolean isOnMaterial(Vec point) {
    return material.isSolid(point);
  }

  /** The mean width of the struts at a joint. */
  private static double width(Joint joint) {
    double sum = 0;
    for (Strut strut : joint.struts) {
      sum += 2 * strut.halfWidth;
    }
    return sum / joint.degree();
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
    double width = Math.max(material.width, Math.min(width(from), width(to)));
    double length = strut.length();
    if (length > WIDEST_JOINT * width) {
      return;
    }
    if (from.degree() == 1 || to.degree() == 1) {
      Joint root = from.degree() == 1 ? to : from;
      if (length < 0.9 * width) {
        boolean leaves = strut.other(root).atEdge;
        sketch.remove(strut);
        root.atEdge = leaves;
      }
      return;
    }
    Meeting meeting = new Meeting(strut.middle(), width);
    for (Joint end : new Joint[] {from, to}) {
      end.struts.stream().filter(arm -> arm != strut).forEach(arm -> meeting.add(arm, end));
    }
    Vec point = meeting.point();
    boolean near = isOnMaterial(point) && point.distanceToSegment(from.at, to.at) < 0.6 * width;
    boolean touching = length < Math.max(0.8 * width, 0.7 * (from.radius + to.radius));
    boolean standsAlone = strut.fit.support > 1.5 * width && strut.fit.halfWidth < 0.6 * width;
    if (touching
        || (byLines && near && !standsAlone && meeting.worstMiss() < MEETING_TOLERANCE * width)) {
      sketch.contract(strut, near ? point : strut.middle());
    }
  }

  private void dropFalseCorners() {
    List<Joint> corners = sketch.joints();
    corners.removeIf(joint -> joint.degree() != 2);
    corners.sort(Comparator.comparingDouble(Fitting::standOff));
    for (Joint joint : corners) {
      if (standOff(joint) < Math.max(0.8, 0.25 * width(joint))
          && !joint.neighbour(0).isLinkedTo(joint.neighbour(1))) {
        sketch.dissolve(joint);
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
