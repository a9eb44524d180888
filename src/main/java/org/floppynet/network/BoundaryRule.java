package org.floppynet.network;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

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

  private static final double RAGGED_ROW_DEPTH = 0.62;
  private static final double ROW_GAP = 0.24;

  /** A side may be tilted by 20 degrees, since cameras are. */
  private static final double LEAST_ALIGNMENT = Math.cos(Math.toRadians(20));

  /** The same network with the nodes of this rule fixed, and no others. */
  public Network apply(Network network) {
    if (this == AUTO || network.nodeCount() == 0) {
      return network;
    }
    List<ConvexOutline.Side> sides = ConvexOutline.sides(network);
    double length = network.linkCount() == 0 ? 0 : network.medianLength();
    BitSet held = new BitSet();
    if (this == OUTLINE) {
      sides.forEach(side -> held.or(side.nodesWithin(network, ROW_DEPTH * length)));
    } else if (this != NONE) {
      double x = this == LEFT_RIGHT ? 1 : 0;
      held.or(fullestRow(network, sides, x, 1 - x, length));
      held.or(fullestRow(network, sides, -x, x - 1, length));
    }
    return network.withFixed(held::get).withHeldBy(this == OUTLINE ? HeldBy.OUTLINE : HeldBy.GIVEN);
  }

  private static BitSet fullestRow(
      Network network, List<ConvexOutline.Side> sides, double outX, double outY, double length) {
    BitSet best = row(network, ConvexOutline.Side.facing(network, outX, outY), length);
    for (ConvexOutline.Side side : sides) {
      if (side.alignment(outX, outY) >= LEAST_ALIGNMENT) {
        BitSet row = row(network, side, length);
        best = row.cardinality() > best.cardinality() ? row : best;
      }
    }
    return best;
  }

  /** The nodes along a side. A ragged row goes deeper than usual, if a clear gap follows it. */
  private static BitSet row(Network network, ConvexOutline.Side side, double length) {
    double[] depths =
        IntStream.range(0, network.nodeCount())
            .mapToDouble(node -> side.depth(network, node))
            .filter(depth -> depth <= length)
            .sorted()
            .toArray();
    for (int k = 0; k < depths.length && depths[k] <= RAGGED_ROW_DEPTH * length; k++) {
      double next = k + 1 < depths.length ? depths[k + 1] : length;
      if (next > ROW_DEPTH * length && next - depths[k] > ROW_GAP * length) {
        return side.nodesWithin(network, depths[k]);
      }
    }
    return side.nodesWithin(network, ROW_DEPTH * length);
  }
}
