package org.floppynet.vision.track.pose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;

/** The turns that lay a regular lattice on itself, each of which gives another way to match it. */
@Internal
public final class LatticeSymmetry {
  private static final int[] DEGREES = {60, 90, 120, 180, 240, 270, 300};

  /** This share of the nodes must come within this many link lengths of a node. */
  private static final double SHARE = 0.85;

  private static final double TOLERANCE = 0.25;

  private LatticeSymmetry() {}

  /** For each such turn of the nodes, the places that they would have taken instead. */
  public static List<Vec2[]> alternatives(Vec2[] nodes, Vec2[] places, double linkLength) {
    Vec2 centre = Arrays.stream(nodes).reduce(Vec2.ZERO, Vec2::plus).times(1.0 / nodes.length);
    PointGrid grid = PointGrid.of(nodes, linkLength);
    List<Vec2[]> alternatives = new ArrayList<>();
    for (int degrees : DEGREES) {
      Vec2[] turned =
          Affine2.similarity(Vec2.polar(Math.toRadians(degrees)), centre, centre).apply(nodes);
      long met =
          Arrays.stream(turned)
              .filter(p -> !grid.near(p, TOLERANCE * linkLength).isEmpty())
              .count();
      if (met >= SHARE * nodes.length) {
        MovingLeastSquares moves = new MovingLeastSquares(nodes, places, node -> true, linkLength);
        alternatives.add(Arrays.stream(turned).map(moves::at).toArray(Vec2[]::new));
      }
    }
    return alternatives;
  }
}
