package org.floppynet.vision.extract.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.vision.specimen.MaterialMap;

/** Takes from a traced skeleton what is no strut: spurs, faint lines and specks. */
final class SpurPruner {
  /** A loose end is real if it sticks out of its joint by this many strut widths. */
  private static final double LEAST_STUB = 1.2;

  /** The same for a strut that leaves the picture. */
  private static final double LEAST_CUT_STUB = 0.6;

  /** A loose end of fewer strut widths than this must be even to be believed. */
  private static final double SHORT_END = 5;

  /** A piece on its own is dust unless it is this many strut widths long. */
  private static final double LEAST_PIECE = 4;

  private final DraftNetwork draft;
  private final MaterialMap material;

  SpurPruner(DraftNetwork draft, MaterialMap material) {
    this.draft = draft;
    this.material = material;
  }

  void dropSpurs() {
    boolean changed = true;
    while (changed) {
      changed = false;
      List<DraftStrut> struts = draft.struts();
      struts.sort(Comparator.comparingInt(strut -> strut.path.size()));
      for (DraftStrut strut : struts) {
        if (!strut.removed && isSpur(strut)) {
          drop(strut);
          changed = true;
        }
      }
    }
  }

  private boolean isSpur(DraftStrut strut) {
    if (strut.from == strut.to) {
      return strut.pathLength() < 3 * material.width;
    }
    DraftJoint tip = strut.tip();
    DraftJoint root = strut.other(tip);
    if (tip.degree() != 1 || root.degree() == 1) {
      return false;
    }
    double stub = strut.pathLength() + tip.radius - root.radius;
    return stub
        < (tip.isCutEnd(material) ? LEAST_CUT_STUB : LEAST_STUB)
            * Math.max(material.width, 2 * strut.halfWidth);
  }

  private void drop(DraftStrut strut) {
    draft.remove(strut);
    draft.dissolveIfPassing(strut.from);
    draft.dissolveIfPassing(strut.to);
  }

  /** Drops struts that do not stand out on both sides. */
  void dropFaint() {
    Set<DraftStrut> sound = new HashSet<>();
    for (int pass = 0; pass < 3; pass++) {
      List<DraftStrut> struts = draft.struts();
      struts.removeIf(strut -> sound.contains(strut) && !strut.isLoose());
      List<Boolean> faint = Parallel.map(struts.size(), Progress.NONE, k -> isFaint(struts.get(k)));
      IntStream.range(0, struts.size())
          .filter(k -> !faint.get(k))
          .forEach(k -> sound.add(struts.get(k)));
      IntStream.range(0, struts.size())
          .filter(faint::get)
          .mapToObj(struts::get)
          .forEach(draft::remove);
      draft.joints().forEach(draft::dissolveIfPassing);
      dropSpurs();
    }
  }

  private boolean isFaint(DraftStrut strut) {
    boolean loose = strut.isLoose();
    double free = strut.pathLength() - strut.from.radius - strut.to.radius;
    if ((!loose && free < 1.5 * material.width) || material.isOnGrip(strut.midway(), 1)) {
      return false;
    }
    double[] heights = StrutHeights.prominences(material, strut);
    if (loose
        && free < SHORT_END * material.width
        && !strut.from.isCutEnd(material)
        && !strut.to.isCutEnd(material)) {
      return !isEven(strut, heights) || !isLikeItsNeighbours(strut);
    }
    // The mean speaks for a row of dots, the quantile for a line that is hidden in part.
    double mean = 0;
    for (double height : heights) {
      mean += Numbers.clamp(height, 0, material.levels.contrast) / heights.length;
    }
    return Math.max(mean, Numbers.quantile(heights, loose ? 0.5 : 0.65))
        < (loose ? 1.2 : 0.8) * material.levels.faintest;
  }

  /** A glint or a speck beside a strut is brighter in one place than a real loose end is. */
  private boolean isEven(DraftStrut strut, double[] heights) {
    int from = strut.from.degree() == 1 ? 1 : (int) (strut.from.radius + 1.5);
    int to = heights.length - (strut.to.degree() == 1 ? 1 : (int) (strut.to.radius + 1.5));
    double[] free =
        Arrays.copyOfRange(
            heights, Math.min(from, heights.length), Math.max(Math.min(from, heights.length), to));
    return Numbers.quantile(free, 0.25)
        > Math.max(material.levels.faintest, 0.5 * Numbers.quantile(free, 0.9));
  }

  private boolean isLikeItsNeighbours(DraftStrut loose) {
    DraftJoint root = loose.other(loose.tip());
    DoubleSummaryStatistics others =
        root.struts.stream()
            .filter(strut -> strut != loose)
            .mapToDouble(strut -> StrutHeights.quantile(material, strut, 0.5))
            .summaryStatistics();
    return others.getCount() == 0
        || (StrutHeights.quantile(material, loose, 0.3) > 0.5 * others.getMin()
            && StrutHeights.quantile(material, loose, 0.8) < 1.3 * others.getMax());
  }

  void dropSpecks() {
    for (List<DraftStrut> piece : draft.pieces()) {
      if (length(piece) < LEAST_PIECE * material.width) {
        piece.forEach(draft::remove);
      }
    }
  }

  private static double length(List<DraftStrut> piece) {
    return piece.stream().mapToDouble(DraftStrut::pathLength).sum();
  }
}
