package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.fit.LinearFit;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;

/** Decides which joints of two struts are hinges, and which only follow a curve. */
final class CornerClassifier {
  /** The gentlest bends go first, in this many steps, so that those that stay are evenly spread. */
  private static final int STEPS = 5;

  /** At a kink, an arc misses the strut's middle by this many times what two lines do. */
  private static final double KINK_EVIDENCE = 1.6;

  private CornerClassifier() {}

  /** Removes the joints that are no nodes. */
  static void apply(DraftNetwork sketch, double strutWidth, ExtractionSettings settings) {
    double leastTurn = Math.toRadians(settings.cornerAngle());
    List<DraftJoint> bends = sketch.joints();
    bends.removeIf(joint -> joint.degree() != 2 || joint.onRim || joint.atEdge);
    List<DraftJoint> kinks =
        bends.stream().filter(CornerClassifier::isKink).collect(Collectors.toList());
    bends.removeAll(new HashSet<>(kinks));
    kinks.removeIf(joint -> joint.turn() >= leastTurn);
    kinks.forEach(sketch::dissolveIfSimple);
    if (settings.curves() == Curves.CHAIN) {
      return;
    }
    for (int step = 1; step <= STEPS; step++) {
      boolean all = step == STEPS && settings.curves() == Curves.LINK;
      for (DraftJoint joint : bends) {
        if (joint.degree() == 2 && (all || sag(joint, strutWidth, leastTurn) * STEPS < step)) {
          sketch.dissolveIfSimple(joint);
        }
      }
    }
  }

  /** How far the fibre would stray from one link, as a share of what the least corner does. */
  private static double sag(DraftJoint joint, double strutWidth, double leastTurn) {
    Vec2 from = joint.neighbour(0).at;
    Vec2 to = joint.neighbour(1).at;
    double farthest =
        joint.struts.stream()
            .flatMap(strut -> strut.path.stream())
            .mapToDouble(cell -> cell.distanceToSegment(from, to))
            .max()
            .orElse(0);
    return farthest / Math.max(0.6 * strutWidth, Math.tan(leastTurn / 2) / 2 * from.distance(to));
  }

  private static boolean isKink(DraftJoint joint) {
    Vec2 tangent = joint.neighbour(0).at.directionTo(joint.neighbour(1).at);
    List<Vec2> seen = new ArrayList<>();
    joint.struts.forEach(strut -> seen.addAll(strut.fit.centres));
    if (seen.size() < 8) {
      return false;
    }
    LinearFit arc = new LinearFit(4);
    LinearFit kink = new LinearFit(3);
    for (Vec2 centre : seen) {
      double along = centre.minus(joint.at).dot(tangent);
      double sideways = centre.minus(joint.at).dot(tangent.normal());
      arc.add(sideways, 1, along, along * along, along * along * along);
      kink.add(sideways, 1, along, Math.abs(along));
    }
    return arc.misfit() > KINK_EVIDENCE * kink.misfit();
  }
}
