package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.GripFace;
import org.floppynet.vision.specimen.HubRestorer;
import org.floppynet.vision.specimen.MaterialMap;

/** The struts of a material as paths from junction to junction: mended, and rid of what is none. */
@Internal
public final class TracedPaths {
  private static final int BRIDGING_ROUNDS = 2;

  /** How far a letter reaches from its middle, in strut widths. */
  private static final double LETTER = 4;

  /** This many struts show the widths of all. */
  private static final int MOST_MEASURED = 400;

  public final MaterialMap material;
  public final DraftNetwork draft;

  /** What the first tracing says of the specimen; empty if nothing was traced. */
  public final Optional<SpecimenPicker> specimen;

  private TracedPaths(MaterialMap material, DraftNetwork draft, Optional<SpecimenPicker> specimen) {
    this.specimen = specimen;
    this.material = material;
    this.draft = draft;
  }

  /**
   * Traces a material up to its grips, which are cut from its mask. A user's mask is not mended.
   *
   * @param points the user's points on the specimen, in cells
   * @param known faces that another grey showed, which are used if this one shows fewer
   */
  public static TracedPaths of(
      MaterialMap material,
      List<Vec2> points,
      List<GripFace> known,
      boolean mend,
      Progress progress) {
    if (mend) {
      HubRestorer.restore(material);
    }
    progress.report(0.2);
    DraftNetwork draft = traceMask(material);
    Optional<SpecimenPicker> specimen = Optional.empty();
    if (!draft.struts().isEmpty()) {
      SpecimenPicker picker = new SpecimenPicker(draft, material, points);
      specimen = Optional.of(picker);
      List<GripFace> found = picker.grips();
      (found.size() < known.size() ? known : found).forEach(material::cutAt);
      draft = material.grips.isEmpty() ? draft : traceMask(material);
    }
    if (mend) {
      for (int round = 1; round <= BRIDGING_ROUNDS && GapBridger.build(draft, material); round++) {
        progress.report(round / (BRIDGING_ROUNDS + 1.0));
        draft = traceMask(material);
      }
      SpurPruner pruner = new SpurPruner(draft, material);
      pruner.dropFaint();
      pruner.dropSpecks();
    }
    return new TracedPaths(material, draft, specimen);
  }

  private static DraftNetwork traceMask(MaterialMap material) {
    DraftNetwork traced = SkeletonTracer.trace(material.mask);
    SpurPruner pruning = new SpurPruner(traced, material);
    pruning.dropSpurs();
    pruning.dropSpecks();
    return traced;
  }

  /**
   * Drops the paths that run through places which the user calls ground, away from their joints.
   */
  public void dropThrough(List<Vec2> ground) {
    for (DraftStrut strut :
        ground.isEmpty() ? Collections.<DraftStrut>emptyList() : draft.struts()) {
      Polyline path = new Polyline(strut.path);
      if (ground.stream()
          .anyMatch(
              point ->
                  path.distanceTo(point) < strut.halfWidth
                      && Math.min(point.distance(strut.from.at), point.distance(strut.to.at))
                          > material.width)) {
        draft.remove(strut);
      }
    }
    if (!ground.isEmpty()) {
      draft.joints().forEach(draft::dissolveIfPassing);
    }
  }

  /** Drops the loose ends near places that were hidden, where they are what is left of letters. */
  public void dropEndsNear(List<Vec2> hidden) {
    for (int round = 0; round < 3 && !hidden.isEmpty(); round++) {
      for (DraftStrut strut : draft.struts()) {
        if (strut.isLoose()
            && strut.pathLength() < 1.5 * LETTER * material.width
            && !material.isOnGrip(strut.tip().at, 1)
            && hidden.stream()
                .anyMatch(place -> place.distance(strut.tip().at) < LETTER * material.width)) {
          draft.remove(strut);
        }
      }
      draft.joints().forEach(draft::dissolveIfPassing);
    }
  }

  /** The width, in pixels, that a third of the traced length stays below; NaN if there is none. */
  public double thinWidth() {
    List<Double> widths = new ArrayList<>();
    List<DraftStrut> struts = draft.struts();
    for (int number = 0; number < struts.size(); number += struts.size() / MOST_MEASURED + 1) {
      DraftStrut strut = struts.get(number);
      if (material.isOnGrip(strut.midway(), 1)) {
        continue;
      }
      double[] heights = StrutHeights.prominences(material, strut);
      double[] along =
          IntStream.range(0, heights.length)
              .filter(k -> k % 2 == 1 && heights[k] > material.levels.faintest)
              .mapToDouble(
                  k ->
                      material.widthAt(strut.path.get(k), strut.tangent(k, 4).normal(), heights[k]))
              .toArray();
      // A strut with a narrow neck is not a thin strut.
      widths.addAll(Collections.nCopies(along.length, Numbers.quantile(along, 0.7)));
    }
    return material.grid.cell
        * Numbers.quantile(widths.stream().mapToDouble(w -> w).toArray(), 1 / 3.0);
  }
}
