package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the {@link Evidence} for the straight struts that are there, and for those that may be.
 */
final class Revision {
  /** A missing strut is looked for this far, in median lengths. */
  private static final double FURTHEST = 2.5;

  private static final double LEAST_OPENING = Math.toRadians(35);

  private final Sketch sketch;
  private final Material material;
  private final double reach;

  /** The struts as they lay when this revision began, and those that it has added. */
  private final StrutMap map;

  Revision(Sketch sketch, Material material) {
    this.sketch = sketch;
    this.material = material;
    reach = FURTHEST * sketch.medianLength();
    map = new StrutMap(material.smooth.width, material.smooth.height);
    sketch.struts().forEach(map::add);
  }

  /** Drops the struts that noise explains. */
  static void dropUnfounded(Sketch sketch, Material material) {
    for (Strut strut : sketch.struts()) {
      boolean loose = strut.isLoose();
      double height = material.heightOf(strut, 0.5);
      boolean bold =
          height > 6 * material.levels.noise || (!loose && height > 0.6 * material.levels.contrast);
      if (!bold) {
        Evidence evidence = new Evidence(material, strut.from, strut.to, strut.halfWidth);
        boolean judged = loose || evidence.freeLength > material.width;
        if (judged && evidence.height() < (loose ? 4.5 : 3) * evidence.error()) {
          sketch.remove(strut);
        }
      }
    }
  }

  /** Carries struts straight on through their joints, where a faint or dotted line shows. */
  void addMissing() {
    for (Strut strut : sketch.struts()) {
      if (strut.fit.support > material.width / 2) {
        carryOn(strut, strut.from);
        carryOn(strut, strut.to);
      }
    }
  }

  private void carryOn(Strut strut, Joint end) {
    Strut added = strut.removed ? null : continued(strut, end);
    while (added != null) {
      added = continued(added, added.to);
    }
  }

  private static boolean isOpen(Joint joint, Vec direction) {
    return !joint.onRim
        && joint.struts.stream()
            .allMatch(
                strut -> strut.other(joint).at.minus(joint.at).angleTo(direction) > LEAST_OPENING);
  }

  /** The new strut that carries one on beyond this end; null if none shows. */
  private @Nullable Strut continued(Strut strut, Joint start) {
    Landing landing = landing(strut, start);
    if (landing == null || !isFounded(strut, start, landing.joint)) {
      return null;
    }
    Joint end = landing.joint;
    if (end.degree() == 0) {
      sketch.split(landing.strut, end).forEach(map::add);
    }
    Strut added = sketch.add(start, end, start.at.lineTo(end.at), material.width / 2);
    map.add(added);
    return added;
  }

  /** The middles of the lines that would carry a strut on to a joint, and that show a little. */
  List<Vec> suspectedLinks() {
    Map<Set<Joint>, Vec> middles = new LinkedHashMap<>();
    for (Strut strut : sketch.struts()) {
      for (Joint start : new Joint[] {strut.from, strut.to}) {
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

  private boolean showsALittle(Joint start, Joint end) {
    Evidence gap = new Evidence(material, start, end, material.width / 2);
    return gap.sureHeight() > 0
        && gap.isSpread()
        && gap.height() > Math.max(0.25 * material.levels.faintest, gap.error());
  }

  /** Where a strut would arrive if it ran straight on beyond this end; null if it cannot. */
  private @Nullable Landing landing(Strut strut, Joint start) {
    Vec onwards = strut.other(start).at.directionTo(start.at);
    if (!isOpen(start, onwards)) {
      return null;
    }
    for (int distance = (int) material.width; distance < reach; distance++) {
      Vec point = start.at.plus(distance, onwards);
      Strut met = map.near(point, onwards.normal(), 0.7 * material.width);
      if (met != null && met.from != start && met.to != start) {
        Joint joint = jointAt(start, point, met);
        return joint == null ? null : new Landing(met, joint);
      }
    }
    return null;
  }

  /** The joint at which a ray meets a strut: one of its ends, or a new one on it. */
  private @Nullable Joint jointAt(Joint start, Vec point, Strut met) {
    Joint nearer = point.distance(met.from.at) < point.distance(met.to.at) ? met.from : met.to;
    double aside = Math.abs(nearer.at.minus(point).dot(start.at.directionTo(point).normal()));
    if (point.distance(nearer.at) < (aside < material.width / 2 ? 3 : 1.5) * material.width) {
      return !start.isLinkedTo(nearer) && isOpen(nearer, start.at.minus(nearer.at)) ? nearer : null;
    }
    double crossing = point.minus(start.at).angleTo(met.to.at.minus(met.from.at));
    return Math.sin(crossing) > Math.sin(LEAST_OPENING)
        ? new Joint(point.nearestOnSegment(met.from.at, met.to.at), met.halfWidth)
        : null;
  }

  private boolean isFounded(Strut behind, Joint start, Joint end) {
    Evidence gap = new Evidence(material, start, end, material.width / 2);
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
  private boolean isUnbroken(Strut behind, Joint start, Joint end, Evidence gap) {
    double lowest =
        start.at.lineTo(end.at).stream().mapToDouble(material.relief::at).min().orElse(0);
    double expected = new Evidence(material, behind.from, behind.to, behind.halfWidth).height();
    return lowest > expected / 2 || (gap.height() > 0 && gap.height() + 3 * gap.error() > expected);
  }

  private static final class Landing {
    final Strut strut;
    final Joint joint;

    Landing(Strut strut, Joint joint) {
      this.strut = strut;
      this.joint = joint;
    }
  }
}
