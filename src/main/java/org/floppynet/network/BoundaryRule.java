package org.floppynet.network;

import java.util.BitSet;
import java.util.List;

/** A rule that says, from x and y alone, which nodes are held. */
public enum BoundaryRule {
  /** Leaves the fixed nodes as the picture or the file gave them. */
  AUTO,
  NONE,
  /** The nodes along the convex outline. */
  OUTLINE,
  TOP_BOTTOM,
  LEFT_RIGHT;

  /** How deep a row of nodes is, in median links: less than the gap to a honeycomb's next row. */
  private static final double ROW_DEPTH = 0.35;

  /** A side may be tilted by 20 degrees, since cameras are. */
  private static final double LEAST_ALIGNMENT = Math.cos(Math.toRadians(20));

  /** The same network with the nodes of this rule fixed, and no others. */
  public Network apply(Network network) {
    if (this == AUTO || network.nodeCount() == 0) {
      return network;
    }
    List<ConvexOutline.Side> sides = ConvexOutline.sides(network);
    double depth = network.linkCount() == 0 ? 0 : ROW_DEPTH * network.medianLength();
    BitSet held = new BitSet();
    if (this == OUTLINE) {
      sides.forEach(side -> held.or(side.nodesWithin(network, depth)));
    } else if (this != NONE) {
      double x = this == LEFT_RIGHT ? 1 : 0;
      held.or(fullestRow(network, sides, x, 1 - x, depth));
      held.or(fullestRow(network, sides, -x, x - 1, depth));
    }
    return network.withFixed(held::get);
  }

  private static BitSet fullestRow(
      Network network, List<ConvexOutline.Side> sides, double outX, double outY, double depth) {
    BitSet best = ConvexOutline.Side.facing(network, outX, outY).nodesWithin(network, depth);
    for (ConvexOutline.Side side : sides) {
      if (side.alignment(outX, outY) >= LEAST_ALIGNMENT) {
        BitSet row = side.nodesWithin(network, depth);
        best = row.cardinality() > best.cardinality() ? row : best;
      }
    }
    return best;
  }
}
