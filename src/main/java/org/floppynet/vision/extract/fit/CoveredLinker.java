package org.floppynet.vision.extract.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.image.PixelGrid;
import org.floppynet.vision.specimen.MaterialMap;

/** Adds the struts that lettering breaks up: those that show wherever their line can be seen. */
@Internal
public final class CoveredLinker {
  /** A strut is looked for up to this many times the length of the longer links. */
  private static final double FURTHEST = 1.3;

  /** In strut widths: so much of it must be in view, clear of other struts. */
  private static final double LEAST_SEEN = 0.6;

  /** Blur beside a letter may make this share of what is in view look like ground. */
  private static final double MOST_BARE = 0.15;

  /** In strut widths: a hidden joint falls into parts that lie up to this far apart. */
  private static final double ONE_JOINT = 3;

  private static final double STRAIGHT_ON = Math.toRadians(20);

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final Predicate<Vec2> isHidden;
  private boolean hasChanged;

  /** {@code isHidden} tells the cells that lie beneath the lettering. */
  public CoveredLinker(DraftNetwork draft, MaterialMap material, Predicate<Vec2> isHidden) {
    this.draft = draft;
    this.material = material;
    this.isHidden = isHidden;
  }

  /** The draft's struts must be straight. Tells whether the draft has changed. */
  public boolean apply() {
    double reach =
        FURTHEST
            * Numbers.quantile(
                draft.struts().stream().mapToDouble(DraftStrut::length).toArray(), 0.9);
    List<DraftJoint> joints = draft.joints();
    PointGrid grid = PointGrid.of(joints.stream().map(j -> j.at).toArray(Vec2[]::new), reach);
    List<DraftJoint[]> pairs = new ArrayList<>();
    for (int k = 0; k < joints.size(); k++) {
      for (int other : grid.near(joints.get(k).at, reach)) {
        if (other < k) {
          pairs.add(new DraftJoint[] {joints.get(k), joints.get(other)});
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> pair[0].at.distance(pair[1].at)));

    pairs.forEach(pair -> link(pair[0], pair[1]));
    return hasChanged;
  }

  private void link(DraftJoint from, DraftJoint to) {
    List<Vec2> line = PixelGrid.line(from.at, to.at);
    boolean isOneJoint = from.at.distance(to.at) < ONE_JOINT * material.width;
    boolean isOpen =
        LinkReviser.isOpen(from, to.at.minus(from.at))
            && LinkReviser.isOpen(to, from.at.minus(to.at));
    if (!(isOpen || isOneJoint)
        || from.degree() * to.degree() == 0
        || from.isLinkedTo(to)
        || line.stream().noneMatch(isHidden)) {
      return;
    }
    List<DraftStrut> struts = draft.struts();
    int seen = 0;
    int bare = 0;
    for (Vec2 point : line) {
      if (Math.min(point.distance(from.at), point.distance(to.at)) > 1.2 * material.width) {
        if (struts.stream()
            .anyMatch(s -> point.distanceToSegment(s.from.at, s.to.at) < material.width / 2)) {
          return;
        }
        seen += isHidden.test(point) ? 0 : 1;
        bare += isHidden.test(point) || isBold(point) ? 0 : 1;
      }
    }
    boolean isLikely =
        isOneJoint
            || seen > LEAST_SEEN * material.width
            || headsFor(from, to)
            || headsFor(to, from);
    if (isLikely && bare <= MOST_BARE * seen) {
      material.paint(from.at, to.at);
      Vec2 surer = from.degree() > to.degree() ? from.at : to.at;
      DraftStrut strut = draft.add(from, to, line, material.width / 2);
      if (isOneJoint) {
        draft.contract(strut, surer);
      }
      hasChanged = true;
    }
  }

  private static boolean headsFor(DraftJoint tip, DraftJoint goal) {
    return tip.degree() == 1
        && tip.at.minus(tip.neighbour(0).at).angleTo(goal.at.minus(tip.at)) < STRAIGHT_ON;
  }

  private boolean isBold(Vec2 point) {
    return material.relief.at(point) > material.levels.contrast / 2;
  }
}
