package org.floppynet.geometry;

import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;

/** A point or a vector in the plane. Immutable. Angles run from x towards y, in radians. */
@Internal
public final class Vec2 {
  public static final Vec2 ZERO = new Vec2(0, 0);
  public static final Vec2 X = new Vec2(1, 0);
  public static final Vec2 Y = new Vec2(0, 1);

  public final double x;
  public final double y;

  public Vec2(double x, double y) {
    this.x = x;
    this.y = y;
  }

  /** The unit vector at an angle. */
  public static Vec2 polar(double angle) {
    return new Vec2(Math.cos(angle), Math.sin(angle));
  }

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 plus(double factor, Vec2 other) {
    return new Vec2(x + factor * other.x, y + factor * other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(factor * x, factor * y);
  }

  /** The point that lies this share of the way to another. */
  public Vec2 towards(Vec2 other, double share) {
    return new Vec2(x + share * (other.x - x), y + share * (other.y - y));
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Vec2 other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** The same direction at length 1; the x axis for the zero vector. */
  public Vec2 unit() {
    double length = length();
    return length > 0 ? new Vec2(x / length, y / length) : X;
  }

  /** The unit vector that points at another point; along x if they coincide. */
  public Vec2 directionTo(Vec2 other) {
    return other.minus(this).unit();
  }

  /** Turned by a quarter. */
  public Vec2 normal() {
    return new Vec2(-y, x);
  }

  /** Turned and scaled by the similarity that takes the x axis into {@code axis}. */
  public Vec2 fromFrame(Vec2 axis) {
    return new Vec2(x * axis.x - y * axis.y, x * axis.y + y * axis.x);
  }

  /** The inverse of {@link #fromFrame}: the parts along and across an axis, as shares of it. */
  public Vec2 inFrame(Vec2 axis) {
    double squared = axis.dot(axis) + Double.MIN_NORMAL;
    return new Vec2(axis.dot(this) / squared, axis.cross(this) / squared);
  }

  public double angle() {
    return Math.atan2(y, x);
  }

  /** The turn from this direction to another, from -pi to pi. */
  public double turnTo(Vec2 other) {
    return Math.atan2(cross(other), dot(other));
  }

  /** The angle to another direction, from 0 to pi. */
  public double angleTo(Vec2 other) {
    return Math.abs(turnTo(other));
  }

  /** Where the nearest point of a segment lies, from 0 at its start to 1 at its end. */
  public double shareOnSegment(Vec2 from, Vec2 to) {
    return Numbers.clamp(minus(from).inFrame(to.minus(from)).x, 0, 1);
  }

  public Vec2 nearestOnSegment(Vec2 from, Vec2 to) {
    return from.towards(to, shareOnSegment(from, to));
  }

  public double distanceToSegment(Vec2 from, Vec2 to) {
    return distance(nearestOnSegment(from, to));
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
