package org.floppynet.vision.extract.fit;

import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.extract.graph.PathStraightener;
import org.floppynet.vision.extract.graph.StrutLine;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.specimen.MaterialMap;

/** Moves each joint to where its struts' centre lines meet, and mends the draft as it settles. */
@Internal
public final class JointFitter {
  private static final int ROUNDS = 7;
  private static final int SWEEPS = 4;

  /** How far a joint moves in one sweep where its lines leave it free, in strut widths. */
  private static final double STEP = 0.4;

  /**
   * At this {@link DraftNetwork#edgeShare()}, the skeleton is taken to be right within a strut
   * width.
   */
  private static final double FAIR_EDGE_SHARE = 0.55;

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final SeenHolders holders;

  public JointFitter(DraftNetwork draft, MaterialMap material, SeenHolders holders) {
    this.draft = draft;
    this.material = material;
    this.holders = holders;
  }

  /**
   * With {@code revise}, struts may also be dropped and added on the evidence of the grey values.
   */
  public void run(boolean revise, Progress progress) {

    // Each step waits until the lines are good enough for it, and leaves rounds to tidy up after
    // it.
    for (int round = 0; round < ROUNDS && !draft.struts().isEmpty(); round++) {
      progress.report(round / (double) ROUNDS);
      settle();
      List<DraftStrut> before = draft.struts();
      if (revise && round >= 1 && round < ROUNDS - 1) {
        LinkReviser.dropUnfounded(draft, material);
      }
      if (revise && (round == 2 || round == 4)) {
        new LinkReviser(draft, material).addMissing();
      }
      JointMerger merging = new JointMerger(draft, material, draft.isOfBlocks(material.width));
      merging.mergeJoints(round >= 1);
      merging.dropFalseCorners(round >= 2);
      if (round >= 2 && round % 2 == 0 && before.equals(draft.struts())) {
        break;
      }
    }
    PathStraightener.restoreCorners(draft, material);
    settle();
    draft.joints().stream()
        .filter(joint -> joint.degree() == 1 && !joint.onHolder)
        .forEach(this::placeTip);
  }

  private void settle() {
    holders.mark(draft);
    refit();
    // Where edges are seldom straight, as around blocks, lines say less than the skeleton does.
    double leash = Math.max(0.03, Math.pow(draft.edgeShare() / FAIR_EDGE_SHARE, 5));
    List<DraftJoint> joints = draft.joints();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (DraftJoint joint : joints) {
        double width = joint.width();
        Vec2 target =
            LineIntersection.at(joint, STEP * width).tiedTo(joint.home, leash * width).point();
        if (material.isSolid(target)
            || (!material.isSolid(joint.at) && material.grid.contains(target))) {
          joint.at = target;
        }
      }
    }
  }

  private void refit() {
    List<DraftStrut> moved = draft.struts();
    moved.removeIf(
        strut -> holders.givesLine(strut) || strut.isFused || strut.fit.isCurrent(strut));
    Parallel.forEach(
        moved.size(), k -> moved.get(k).fit = StrutLine.of(moved.get(k), material.sharpest()));
    for (DraftStrut strut : moved) {
      if (strut.fit.support > 2 * strut.fit.halfWidth) {
        // Growing slowly keeps a strut from swallowing its neighbour.
        strut.halfWidth = Math.min(strut.fit.halfWidth, 1.2 * strut.halfWidth);
      }
    }
  }

  /** A loose end lies half a width inside its tip, or else on the picture's edge. */
  private void placeTip(DraftJoint tip) {
    DraftStrut strut = tip.struts.get(0);
    Vec2 outwards = strut.other(tip).at.directionTo(tip.at);
    double reach = 4 * strut.halfWidth + 4;
    double toEdge = material.grid.distanceToEdge(tip.at, outwards, reach);
    if (tip.atEdge && toEdge <= reach) {
      tip.at = tip.at.plus(toEdge, outwards);
      return;
    }
    GreyImage image = material.smooth;
    double level =
        (image.at(tip.at, -strut.halfWidth, outwards) + image.at(tip.at, reach, outwards)) / 2;
    double step = 0.1;
    int steps = 0;
    while (steps * step < reach && image.at(tip.at, steps * step, outwards) > level) {
      steps++;
    }
    if (steps > 0 && steps * step < reach) {
      tip.at = tip.at.plus(steps * step - strut.halfWidth, outwards);
    }
  }
}
