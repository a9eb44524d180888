package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.vision.specimen.HubRestorer;
import org.floppynet.vision.specimen.MaterialMap;

/** The struts of a material as paths from junction to junction: mended, and rid of what is none. */
@Internal
public final class TracedPaths {
  private static final int BRIDGING_ROUNDS = 2;

  public final MaterialMap material;
  public final DraftNetwork sketch;

  /** How many small pieces beside the network were left out. */
  public final int clutter;

  private TracedPaths(MaterialMap material, DraftNetwork sketch, int clutter) {
    this.material = material;
    this.sketch = sketch;
    this.clutter = clutter;
  }

  /** Takes the user's mask at its word. */
  public static TracedPaths ofMask(MaterialMap material) {
    return new TracedPaths(material, traceMask(material), 0);
  }

  public static TracedPaths mended(MaterialMap material, Progress progress) {
    HubRestorer.restore(material);

    progress.report(0.2);
    DraftNetwork sketch = traceMask(material);
    for (int round = 1; round <= BRIDGING_ROUNDS && GapBridger.build(sketch, material); round++) {
      progress.report(round / (BRIDGING_ROUNDS + 1.0));
      sketch = traceMask(material);
    }
    SpurPruner pruning = new SpurPruner(sketch, material);
    pruning.dropFaint();
    pruning.dropSpecks();
    return new TracedPaths(material, sketch, pruning.dropClutter());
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
    for (DraftStrut strut : sketch.struts()) {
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
