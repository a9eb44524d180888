package org.floppynet.vision.extract;

import java.util.Comparator;
import java.util.List;
import org.floppynet.common.Numbers;

/** Takes from a traced skeleton what is no strut: spurs, faint lines and specks. */
final class Pruning {
  /** A loose end is real if it sticks out of its joint by this many strut widths. */
  private static final double LEAST_STUB = 1.2;

  /** A piece on its own is dust unless it is this many strut widths long. */
  private static final double LEAST_PIECE = 4;

  /** Beside a network, a piece with less than this share of its length is clutter. */
  private static final double CLUTTER = 0.1;

  private final Sketch sketch;
  private final Material material;

  Pruning(Sketch sketch, Material material) {
    this.sketch = sketch;
    this.material = material;
  }

  void dropSpurs() {
    boolean changed = true;
    while (changed) {
      changed = false;
      List<Strut> struts = sketch.struts();
      struts.sort(Comparator.comparingInt(strut -> strut.path.size()));
      for (Strut strut : struts) {
        if (!strut.removed && isSpur(strut)) {
          drop(strut);
          changed = true;
        }
      }
    }
  }

  private boolean isSpur(Strut strut) {
    if (strut.from == strut.to) {
      return strut.pathLength() < 3 * material.width;
    }
    Joint tip = strut.from.degree() == 1 ? strut.from : strut.to;
    Joint root = strut.other(tip);
    if (tip.degree() != 1 || root.degree() == 1) {
      return false;
    }
    double stub = strut.pathLength() + tip.radius - root.radius;
    return stub < LEAST_STUB * Math.max(material.width, 2 * strut.halfWidth);
  }

  private void drop(Strut strut) {
    sketch.remove(strut);
    sketch.dissolveIfPassing(strut.from);
    sketch.dissolveIfPassing(strut.to);
  }

  /** Drops struts that do not stand out on both sides. */
  void dropFaint() {
    for (int pass = 0; pass < 3; pass++) {
      List<Strut> struts = sketch.struts();
      struts.removeIf(strut -> !isFaint(strut));
      struts.forEach(sketch::remove);
      sketch.joints().forEach(sketch::dissolveIfPassing);
      dropSpurs();
    }
  }

  private boolean isFaint(Strut strut) {
    boolean loose = strut.from.degree() == 1 || strut.to.degree() == 1;
    double free = strut.pathLength() - strut.from.radius - strut.to.radius;
    if (!loose && free < 1.5 * material.width) {
      return false;
    }
    double[] heights = new double[strut.path.size()];
    for (int k = 0; k < heights.length; k++) {
      Vec across = strut.tangent(k, (int) Math.ceil(material.width)).normal();
      heights[k] =
          material.prominence(
              strut.path.get(k), across, Math.max(strut.halfWidth, material.width / 2));
    }
    return Numbers.quantile(heights, loose ? 0.5 : 0.65) < (loose ? 1.2 : 0.8) * material.faintest;
  }

  void dropSpecks() {
    for (List<Strut> piece : sketch.pieces()) {
      if (length(piece) < LEAST_PIECE * material.width) {
        piece.forEach(sketch::remove);
      }
    }
  }

  /** Drops the small pieces that lie apart from the network, and returns how many. */
  int dropClutter() {
    List<List<Strut>> pieces = sketch.pieces();
    double longest = pieces.stream().mapToDouble(Pruning::length).max().orElse(0);
    pieces.removeIf(piece -> length(piece) >= CLUTTER * longest);
    pieces.forEach(piece -> piece.forEach(sketch::remove));
    return pieces.size();
  }

  private static double length(List<Strut> piece) {
    return piece.stream().mapToDouble(Strut::pathLength).sum();
  }
}
