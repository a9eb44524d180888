package org.floppynet.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;

/** Two or more points joined by straight pieces, read by the share of its length. Immutable. */
@Internal
public final class Polyline {
  private final Vec2[] points;

  /** The length up to each point. */
  private final double[] lengths;

  public Polyline(List<Vec2> points) {
    this(points.toArray(new Vec2[0]));
  }

  public Polyline(Vec2... points) {
    if (points.length < 2) {
      throw new IllegalArgumentException("A line needs two points");
    }
    this.points = points.clone();
    lengths = new double[points.length];
    for (int k = 1; k < points.length; k++) {
      lengths[k] = lengths[k - 1] + points[k].distance(points[k - 1]);
    }
  }

  public int size() {
    return points.length;
  }

  public Vec2 point(int k) {
    return points[k];
  }

  public double length() {
    return lengths[lengths.length - 1];
  }

  /** From the first point to the last. */
  public Vec2 chord() {
    return points[points.length - 1].minus(points[0]);
  }

  /** The point at a share of the length, from 0 to 1. */
  public Vec2 at(double share) {
    double wanted = Numbers.clamp(share, 0, 1) * length();
    int found = Arrays.binarySearch(lengths, wanted);
    if (found >= 0) {
      return points[found];
    }
    int k = Math.min(points.length - 1, -found - 1);
    return points[k - 1].towards(
        points[k], (wanted - lengths[k - 1]) / (lengths[k] - lengths[k - 1]));
  }

  /** The same course in this many pieces, evenly spaced along it. */
  public Polyline divided(int pieces) {
    Vec2[] even = new Vec2[pieces + 1];
    Arrays.setAll(even, k -> at(k / (double) pieces));
    return new Polyline(even);
  }

  /** The line through the images of its points. */
  public Polyline mapped(UnaryOperator<Vec2> map) {
    return new Polyline(Arrays.stream(points).map(map).toArray(Vec2[]::new));
  }

  /** From the k-th point to the next. */
  public Vec2 piece(int k) {
    return points[k + 1].minus(points[k]);
  }

  /** The number of the piece that passes nearest to a point. */
  public int nearestPiece(Vec2 point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1; k < points.length; k++) {
      double distance = point.distanceToSegment(points[k - 1], points[k]);
      if (distance < least) {
        least = distance;
        nearest = k - 1;
      }
    }
    return nearest;
  }

  public Vec2 nearestTo(Vec2 point) {
    int k = nearestPiece(point);
    return point.nearestOnSegment(points[k], points[k + 1]);
  }

  public double distanceTo(Vec2 point) {
    return point.distance(nearestTo(point));
  }
}
