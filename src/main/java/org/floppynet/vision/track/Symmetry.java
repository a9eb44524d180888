package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The turns that lay a regular lattice on itself, each of which gives another way to match it. */
final class Symmetry {
  private static final int[] DEGREES = {60, 90, 120, 180, 240, 270, 300};

  /** This share of the nodes must come within this many link lengths of a node. */
  private static final double SHARE = 0.85;

  private static final double TOLERANCE = 0.25;

  private Symmetry() {}

  /** For each such turn of the nodes, the places that they would have taken instead. */
  static List<Vec[]> alternatives(Vec[] nodes, Vec[] places, double linkLength) {
    Vec centre = Arrays.stream(nodes).reduce(Vec.ZERO, Vec::plus).times(1.0 / nodes.length);
    PointGrid grid = PointGrid.of(nodes, linkLength);
    List<Vec[]> alternatives = new ArrayList<>();
    for (int degrees : DEGREES) {
      Vec[] turned =
          Affine.similarity(Vec.polar(1, Math.toRadians(degrees)), centre, centre).apply(nodes);
      long met =
          Arrays.stream(turned)
              .filter(p -> !grid.near(p, TOLERANCE * linkLength).isEmpty())
              .count();
      if (met >= SHARE * nodes.length) {
        Interpolation moves = new Interpolation(nodes, places, node -> true, linkLength);
        alternatives.add(Arrays.stream(turned).map(moves::at).toArray(Vec[]::new));
      }
    }
    return alternatives;
  }
}
