package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.MaterialMap;

/** Cuts each traced path into straight struts, by the method of Douglas and Peucker. */
@Internal
public final class PathStraightener {
  private PathStraightener() {}

  /** Errs towards too many corners, since the fit removes false ones but finds no new ones. */
  public static void apply(DraftNetwork draft, MaterialMap material) {
    for (DraftStrut strut : draft.struts()) {
      draft.remove(strut);
      double typical = material.width / 2;
      boolean usual = strut.halfWidth > 0.7 * typical && strut.halfWidth < 1.4 * typical;
      cut(draft, strut.from, strut.to, strut.path, usual ? typical : strut.halfWidth);
    }
    for (DraftJoint joint : draft.joints()) {
      if (joint.degree() == 1) {
        joint.atEdge =
            material.grid.isNearEdge(
                joint.at, Math.max(joint.radius, joint.struts.get(0).halfWidth) + 2.5);
      }
    }
  }

  /**
   * Where merging has pulled a strut far off its path and off the material, gives it a corner back.
   */
  public static void restoreCorners(DraftNetwork draft, MaterialMap material) {
    for (DraftStrut strut : draft.struts()) {
      int k = farthest(strut.path, strut.from, strut.to);
      Vec2 apex = strut.path.get(k);
      Vec2 foot = apex.nearestOnSegment(strut.from.at, strut.to.at);
      if (apex.distance(foot) > Math.max(1.1 * material.width, 0.15 * strut.length())
          && !material.isSolid(foot)) {
        draft.split(strut, new DraftJoint(apex, strut.halfWidth));
      }
    }
  }

  private static int farthest(List<Vec2> path, DraftJoint from, DraftJoint to) {
    return IntStream.range(1, path.size() - 1)
        .boxed()
        .max(Comparator.comparingDouble(k -> path.get(k).distanceToSegment(from.at, to.at)))
        .orElse(0);
  }

  private static void cut(
      DraftNetwork draft, DraftJoint from, DraftJoint to, List<Vec2> path, double halfWidth) {
    int farthest = farthest(path, from, to);
    double stray = path.get(farthest).distanceToSegment(from.at, to.at);
    boolean taken = from == to || from.isLinkedTo(to);
    if (path.size() > 2 && (taken || stray > Math.max(1.3, 0.55 * halfWidth))) {
      DraftJoint corner = new DraftJoint(path.get(farthest), halfWidth);
      cut(draft, from, corner, path.subList(0, farthest + 1), halfWidth);
      cut(draft, corner, to, path.subList(farthest, path.size()), halfWidth);
    } else if (!taken) {
      draft.add(from, to, new ArrayList<>(path), halfWidth);
    }
  }
}
