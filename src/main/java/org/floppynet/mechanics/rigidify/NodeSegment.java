package org.floppynet.mechanics.rigidify;

import static org.floppynet.common.Vectors.dot;

import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/** The straight line between two nodes, in 2D or 3D. */
final class NodeSegment {
  private final double[] start;
  private final double[] span;

  NodeSegment(Network network, int from, int to) {
    start = network.position(from);
    span = Vectors.minus(network.position(to), start);
  }

  /** The point at a share of the way, from 0 to 1. */
  double[] at(double share) {
    double[] point = new double[start.length];
    Vectors.add(start, share, span, point);
    return point;
  }

  /** Whether it passes a point, between its ends, at less than a clearance. */
  boolean touches(double[] point, double clearance) {
    double share = dot(Vectors.minus(point, start), span) / dot(span, span);
    return isInside(share) && isWithin(at(share), point, clearance);
  }

  /** Whether two segments cross between their ends, or in 3D miss by less than a clearance. */
  boolean crosses(NodeSegment other, double clearance) {
    double[] offset = Vectors.minus(other.start, start);
    double own = dot(span, span);
    double mixed = dot(span, other.span);
    double others = dot(other.span, other.span);
    double determinant = own * others - mixed * mixed;
    double share = (dot(offset, span) * others - dot(offset, other.span) * mixed) / determinant;
    double otherShare = (dot(offset, span) * mixed - dot(offset, other.span) * own) / determinant;
    return isInside(share)
        && isInside(otherShare)
        && isWithin(at(share), other.at(otherShare), clearance);
  }

  /** Whether a shorter segment lies along this one. */
  boolean covers(NodeSegment other, double clearance) {
    return touches(other.at(0.25), clearance) && touches(other.at(0.75), clearance);
  }

  private static boolean isInside(double share) {
    return share > 1e-9 && share < 1 - 1e-9;
  }

  private static boolean isWithin(double[] a, double[] b, double distance) {
    double[] gap = Vectors.minus(a, b);
    return dot(gap, gap) < distance * distance;
  }
}
