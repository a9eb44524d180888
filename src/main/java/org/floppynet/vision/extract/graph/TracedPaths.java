package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.HubRestorer;
import org.floppynet.vision.specimen.MaterialMap;

/** The struts of a material as paths from junction to junction: mended, and rid of what is none. */
@Internal
public final class TracedPaths {
  private static final int BRIDGING_ROUNDS = 2;

  /** This many struts show the widths of all. */
  private static final int MOST_MEASURED = 400;

  public final MaterialMap material;
  public final DraftNetwork sketch;

  /** What the first tracing says of the specimen; empty if nothing was traced. */
  public final Optional<SpecimenPicker> specimen;

  private TracedPaths(
      MaterialMap material, DraftNetwork sketch, Optional<SpecimenPicker> specimen) {
    this.specimen = specimen;
    this.material = material;
    this.sketch = sketch;
  }

  /**
   * Traces a material up to its grips, which are cut from its mask. A user's mask is not mended.
   *
   * @param points the user's points on the specimen, in cells
   */
  public static TracedPaths of(
      MaterialMap material, List<Vec2> points, boolean mend, Progress progress) {
    if (mend) {
      HubRestorer.restore(material);
    }
    progress.report(0.2);
    DraftNetwork sketch = traceMask(material);
    Optional<SpecimenPicker> specimen = Optional.empty();
    if (!sketch.struts().isEmpty()) {
      SpecimenPicker picker = new SpecimenPicker(sketch, material, points);
      specimen = Optional.of(picker);
      picker.grips().forEach(material::cutAt);
      sketch = material.grips.isEmpty() ? sketch : traceMask(material);
    }
    if (mend) {
      for (int round = 1; round <= BRIDGING_ROUNDS && GapBridger.build(sketch, material); round++) {
        progress.report(round / (BRIDGING_ROUNDS + 1.0));
        sketch = traceMask(material);
      }
      SpurPruner pruner = new SpurPruner(sketch, material);
      pruner.dropFaint();
      pruner.dropSpecks();
    }
    return new TracedPaths(material, sketch, specimen);
  }

  private static DraftNetwork traceMask(MaterialMap material) {
    DraftNetwork traced = SkeletonTracer.trace(material.mask);
    SpurPruner pruning = new SpurPruner(traced, material);
    pruning.dropSpurs();
    pruning.dropSpecks();
    return traced;
  }

  /** The width, in pixels, that a third of the traced length stays below; NaN if there is none. */
  public double thinWidth() {
    List<Double> widths = new ArrayList<>();
    List<DraftStrut> struts = sketch.struts();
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
    return material.frame.cell
        * Numbers.quantile(widths.stream().mapToDouble(w -> w).toArray(), 1 / 3.0);
  }
}
