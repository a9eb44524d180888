package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;

/** The struts of a material as paths from junction to junction: mended, and rid of what is none. */
final class Tracing {
  private static final int BRIDGING_ROUNDS = 2;

  final Material material;
  final Sketch sketch;

  /** How many small pieces beside the network were left out. */
  final int clutter;

  private Tracing(Material material, Sketch sketch, int clutter) {
    this.material = material;
    this.sketch = sketch;
    this.clutter = clutter;
  }

  /** Takes the user's mask at its word. */
  static Tracing ofMask(Material material) {
    return new Tracing(material, traceMask(material), 0);
  }

  static Tracing mended(Material material, Progress progress) {
    Hubs.restore(material);

    progress.report(0.2);
    Sketch sketch = traceMask(material);
    for (int round = 1; round <= BRIDGING_ROUNDS && Bridges.build(sketch, material); round++) {
      progress.report(round / (BRIDGING_ROUNDS + 1.0));
      sketch = traceMask(material);
    }
    Pruning pruning = new Pruning(sketch, material);
    pruning.dropFaint();
    pruning.dropSpecks();
    return new Tracing(material, sketch, pruning.dropClutter());
  }

  private static Sketch traceMask(Material material) {
    Sketch traced = Skeleton.trace(material.mask);
    Pruning pruning = new Pruning(traced, material);
    pruning.dropSpurs();
    pruning.dropSpecks();
    return traced;
  }

  /** The width, in pixels, that a third of the traced length stays below; NaN if there is none. */
  double thinWidth() {
    List<Double> widths = new ArrayList<>();
    for (Strut strut : sketch.struts()) {
      double[] heights = material.prominences(strut);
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
