package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;

/** A link of a {@link DraftNetwork}. */
@Internal
public final class DraftStrut {
  public DraftJoint from;
  public DraftJoint to;

  /** The skeleton's cells from one end to the other. */
  public final List<Vec2> path;

  public double halfWidth;
  public boolean removed;

  /** How far a piece of the rim bows out along its normal, at its middle. */
  public double bulge;

  /** Whether it is a piece of a rim or of the bar along a grip, and so no link. */
  public boolean onHolder;

  /** Whether it shares its edges with a neighbour, so that they say nothing of its line. */
  public boolean isFused;

  public StrutLine fit = StrutLine.NONE;

  public DraftStrut(DraftJoint from, DraftJoint to, List<Vec2> path, double halfWidth) {
    this.from = from;
    this.to = to;
    this.path = path;
    this.halfWidth = halfWidth;
  }

  public DraftJoint other(DraftJoint end) {
    return end == from ? to : from;
  }

  public double length() {
    return from.at.distance(to.at);
  }

  public boolean isLoose() {
    return from.degree() == 1 || to.degree() == 1;
  }

  /** The free end of a loose strut. */
  public DraftJoint tip() {
    return from.degree() == 1 ? from : to;
  }

  public Vec2 middle() {
    return from.at.towards(to.at, 0.5);
  }

  /** The middle cell of its path. */
  public Vec2 midway() {
    return path.get(path.size() / 2);
  }

  public double pathLength() {
    double length = 0;
    for (int k = 1; k < path.size(); k++) {
      length += path.get(k).distance(path.get(k - 1));
    }
    return length;
  }

  /** A copy of the path that starts at this end. */
  List<Vec2> pathFrom(DraftJoint end) {
    List<Vec2> copy = new ArrayList<>(path);
    if (end != from) {
      Collections.reverse(copy);
    }
    return copy;
  }

  /** The direction of the path at its k-th cell, seen over {@code reach} cells each way. */
  Vec2 tangent(int k, int reach) {
    return path.get(Math.max(0, k - reach))
        .directionTo(path.get(Math.min(path.size() - 1, k + reach)));
  }
}
