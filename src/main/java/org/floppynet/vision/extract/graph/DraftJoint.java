package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.MaterialMap;

/** A node of a {@link DraftNetwork}. */
@Internal
public final class DraftJoint {
  public final List<DraftStrut> struts = new ArrayList<>(4);
  public Vec2 at;

  /** Where the skeleton put it. */
  public Vec2 home;

  /** The radius of the largest disc of material around it. */
  public double radius;

  /** Whether this is where a strut leaves the picture or the selection. */
  public boolean atEdge;

  /** Whether it lies on a rim or a grip. */
  public boolean onHolder;

  public DraftJoint(Vec2 at, double radius) {
    this.at = at;
    home = at;
    this.radius = radius;
  }

  public int degree() {
    return struts.size();
  }

  /** Whether a strut ends here because the picture or the selection does. */
  boolean isCutEnd(MaterialMap material) {
    return degree() == 1 && material.grid.isNearEdge(at, radius + 2);
  }

  /** The mean width of its struts. */
  public double width() {
    double sum = 0;
    for (DraftStrut strut : struts) {
      sum += 2 * strut.halfWidth;
    }
    return sum / degree();
  }

  public DraftJoint neighbour(int k) {
    return struts.get(k).other(this);
  }

  public boolean isLinkedTo(DraftJoint other) {
    return struts.stream().anyMatch(strut -> strut.other(this) == other);
  }

  /** The change of direction at a joint of two struts, in radians. */
  public double turn() {
    return at.minus(neighbour(0).at).angleTo(neighbour(1).at.minus(at));
  }
}
