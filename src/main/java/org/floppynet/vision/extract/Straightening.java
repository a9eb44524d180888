package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.List;

/** Cuts each traced path into straight struts, by the method of Douglas and Peucker. */
final class Straightening {
  private Straightening() {}

  /** Errs towards too many corners, since the fit removes false ones but finds no new ones. */
  static void apply(Sketch sketch, Material material) {
    for (Strut strut : sketch.struts()) {
      sketch.remove(strut);
      double typical = material.width / 2;
      boolean usual = strut.halfWidth > 0.7 * typical && strut.halfWidth < 1.4 * typical;
      cut(sketch, strut.from, strut.to, strut.path, usual ? typical : strut.halfWidth);
    }
    for (Joint joint : sketch.joints()) {
      if (joint.degree() == 1) {
        joint.atEdge =
            material.frame.isNearEdge(
                joint.at, Math.max(joint.radius, joint.struts.get(0).halfWidth) + 2.5);
      }
    }
  }

  private static void cut(Sketch sketch, Joint from, Joint to, List<Vec> path, double halfWidth) {
    int farthest = path.size() / 2;
    double most = 0;
    for (int k = 1; k < path.size() - 1; k++) {
      double distance = path.get(k).distanceToSegment(from.at, to.at);
      if (distance > most) {
        most = distance;
        farthest = k;
      }
    }
    boolean taken = from == to || from.isLinkedTo(to);
    if (path.size() > 2 && (taken || most > Math.max(1.3, 0.55 * halfWidth))) {
      Joint corner = new Joint(path.get(farthest), halfWidth);
      cut(sketch, from, corner, path.subList(0, farthest + 1), halfWidth);
      cut(sketch, corner, to, path.subList(farthest, path.size()), halfWidth);
    } else if (!taken) {
      sketch.add(from, to, new ArrayList<>(path), halfWidth);
    }
  }
}
