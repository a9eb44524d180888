package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Decides which joints of two struts are hinges, and which only follow a curve. */
final class Corners {
  /** A link may stray from its fibre by this share of its length: an arc of 60 degrees. */
  private static final double MOST_SAG = 0.134;

  /** At a kink, an arc misses the strut's middle by this many times what two lines do. */
  private static final double KINK_EVIDENCE = 1.4;

  private Corners() {}

  /** Removes the joints that are no nodes. */
  static void apply(Sketch sketch, ExtractionSettings settings) {
    double leastTurn = Math.toRadians(settings.cornerAngle());
    List<Joint> bends = sketch.joints();
    bends.removeIf(joint -> joint.degree() != 2 || joint.onRim || joint.atEdge);
    bends.removeIf(
        joint -> isKink(joint) ? joint.turn() >= leastTurn : settings.curves() == Curves.CHAIN);
    bends.sort(Comparator.comparingDouble(Joint::turn));
    for (Joint joint : bends) {
      if (!joint.neighbour(0).isLinkedTo(joint.neighbour(1))
          && (joint.turn() < leastTurn || isShallow(joint))) {
        sketch.dissolve(joint);
      }
    }
  }

  private static boolean isShallow(Joint joint) {
    Vec from = joint.neighbour(0).at;
    Vec to = joint.neighbour(1).at;
    double allowed = MOST_SAG * from.distance(to);
    return joint.at.distanceToSegment(from, to) < allowed;
  }

  private static boolean isKink(Joint joint) {
    Vec tangent = joint.neighbour(0).at.directionTo(joint.neighbour(1).at);
    List<Vec> seen = new ArrayList<>();
    joint.struts.forEach(strut -> seen.addAll(strut.fit.centres));
    if (seen.size() < 8) {
      return false;
    }
    LinearFit arc = new LinearFit(3);
    LinearFit kink = new LinearFit(3);
    for (Vec centre : seen) {
      double along = centre.minus(joint.at).dot(tangent);
      double sideways = centre.minus(joint.at).dot(tangent.normal());
      arc.add(sideways, 1, along, along * along);
      kink.add(sideways, 1, along, Math.abs(along));
    }
    return arc.misfit() > KINK_EVIDENCE * kink.misfit();
  }
}
