package org.floppynet.vision.extract.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.extract.graph.StrutHeights;
import org.floppynet.vision.image.PixelGrid;
import org.floppynet.vision.specimen.MaterialMap;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the {@link LineEvidence} for the straight struts that are there, and for those that may
 * be.
 */
@Internal
public final class LinkReviser {
  /** A missing strut is looked for this far, in median lengths. */
  private static final double FURTHEST = 2.5;

  private static final double LEAST_OPENING = Math.toRadians(35);

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final double reach;

  /** The struts as they lay when this revision began, and those that it has added. */
  private final StrutMap map;

  public LinkReviser(DraftNetwork draft, MaterialMap material) {
    this.draft = draft;
    this.material = material;
    reach = FURTHEST * draft.medianLength();
    map = new StrutMap(material.smooth.width, material.smooth.height);
    draft.struts().forEach(map::add);
  }

  /** Drops the struts that noise explains. */
  static void dropUnfounded(DraftNetwork draft, MaterialMap material) {
    for (DraftStrut strut : draft.struts()) {
      boolean loose = strut.isLoose();
      double height = StrutHeights.quantile(material, strut, 0.5);
      boolean bold =
          height > 6 * material.levels.noise || (!loose && height > 0.6 * material.levels.contrast);
      if (!bold && !material.isOnGrip(strut.midway(), 1)) {
        LineEvidence evidence = new LineEvidence(material, strut.from, strut.to, strut.halfWidth);
        boolean judged = loose || evidence.freeLength > material.width;
        if (judged && evidence.height() < (loose ? 4.5 : 3) * evidence.error()) {
          draft.remove(strut);
        }
      }
    }
  }

  /** Carries struts straight on through their joints, where a faint or dotted line shows. */
  void addMissing() {
    for (DraftStrut strut : draft.struts()) {
      if (strut.fit.support > material.width / 2) {
        carryOn(strut, strut.from);
        carryOn(strut, strut.to);
      }
    }
  }

  private void carryOn(DraftStrut strut, DraftJoint end) {
    DraftStrut added = strut.removed ? null : continued(strut, end);
    while (added != null) {
      added = continued(added, added.to);
    }
  }

  static boolean isOpen(DraftJoint joint, Vec2 direction) {
    return !joint.onHolder
        && joint.struts.stream()
            .allMatch(
                strut -> strut.other(joint).at.minus(joint.at).angleTo(direction) > LEAST_OPENING);
  }

  /** The new strut that carries one on beyond this end; null if none shows. */
  private @Nullable DraftStrut continued(DraftStrut strut, DraftJoint start) {
    Landing landing = landing(strut, start);
    if (landing == null || !isFounded(strut, start, landing.joint)) {
      return null;
    }
    DraftJoint end = landing.joint;
    if (end.degree() == 0) {
      draft.split(landing.strut, end).forEach(map::add);
    }
    DraftStrut added = draft.add(start, end, PixelGrid.line(start.at, end.at), material.width / 2);
    map.add(added);
    return added;
  }

  /** The middles of the lines that would carry a strut on to a joint, and that show a little. */
  public List<Vec2> suspectedLinks() {
    Map<Set<DraftJoint>, Vec2> middles = new LinkedHashMap<>();
    for (DraftStrut strut : draft.struts()) {
      for (DraftJoint start : new DraftJoint[] {strut.from, strut.to}) {
        Landing landing = start.degree() > 1 ? landing(strut, start) : null;
        if (landing != null && landing.joint.degree() > 1 && showsALittle(start, landing.joint)) {
          middles.put(
              new HashSet<>(Arrays.asList(start, landing.joint)),
              start.at.towards(landing.joint.at, 0.5));
        }
      }
    }
    return new ArrayList<>(middles.values());
  }

  private boolean showsALittle(DraftJoint start, DraftJoint end) {
    LineEvidence gap = new LineEvidence(material, start, end, material.width / 2);
    return gap.sureHeight() > 0
        && gap.isSpread()
        && gap.height() > Math.max(0.25 * material.levels.faintest, gap.error());
  }

  /** Where a strut would arrive if it ran straight on beyond this end; null if it cannot. */
  private @Nullable Landing landing(DraftStrut strut, DraftJoint start) {
    Vec2 onwards = strut.other(start).at.directionTo(start.at);
    if (!isOpen(start, onwards)) {
      return null;
    }
    for (int distance = (int) material.width; distance < reach; distance++) {
      Vec2 point = start.at.plus(distance, onwards);
      DraftStrut met = map.near(point, onwards.normal(), 0.7 * material.width);
      if (met != null && met.from != start && met.to != start) {
        DraftJoint joint = jointAt(start, point, met);
        return joint == null ? null : new Landing(met, joint);
      }
    }
    return null;
  }

  /** The joint at which a ray meets a strut: one of its ends, or a new one on it. */
  private @Nullable DraftJoint jointAt(DraftJoint start, Vec2 point, DraftStrut met) {
    DraftJoint nearer = point.distance(met.from.at) < point.distance(met.to.at) ? met.from : met.to;
    double aside = Math.abs(nearer.at.minus(point).dot(start.at.directionTo(point).normal()));
    if (point.distance(nearer.at) < (aside < material.width / 2 ? 3 : 1.5) * material.width) {
      return !start.isLinkedTo(nearer) && isOpen(nearer, start.at.minus(nearer.at)) ? nearer : null;
    }
    double crossing = point.minus(start.at).angleTo(met.to.at.minus(met.from.at));
    return Math.sin(crossing) > Math.sin(LEAST_OPENING)
        ? new DraftJoint(point.nearestOnSegment(met.from.at, met.to.at), met.halfWidth)
        : null;
  }

  private boolean isFounded(DraftStrut behind, DraftJoint start, DraftJoint end) {
    LineEvidence gap = new LineEvidence(material, start, end, material.width / 2);
    if (gap.freeLength > 1
        && gap.isSpread()
        && gap.sureHeight() > Math.max(0.4 * material.levels.faintest, 2.5 * gap.error())) {
      return true;
    }
    return start.degree() == 1
        && gap.freeLength < 3 * material.width
        && isUnbroken(behind, start, end, gap);
  }

  /**
   * Whether a short gap after a loose end is as high as the strut, or noise alone could make it.
   */
  private boolean isUnbroken(
      DraftStrut behind, DraftJoint start, DraftJoint end, LineEvidence gap) {
    double lowest =
        PixelGrid.line(start.at, end.at).stream().mapToDouble(material.relief::at).min().orElse(0);
    double expected = new LineEvidence(material, behind.from, behind.to, behind.halfWidth).height();
    return lowest > expected / 2 || (gap.height() > 0 && gap.height() + 3 * gap.error() > expected);
  }

  private static final class Landing {
    final DraftStrut strut;
    final DraftJoint joint;

    Landing(DraftStrut strut, DraftJoint joint) {
      this.strut = strut;
      this.joint = joint;
    }
  }
}
