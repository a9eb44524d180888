package org.floppynet.vision.specimen;

import ij.process.ByteProcessor;
import java.util.List;
import java.util.function.UnaryOperator;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.PixelGrid;

/** The straight face of a tab, grip or platen, on which struts end. Positions are in cells. */
@Internal
public final class GripFace {
  public final Vec2 from;
  public final Vec2 to;

  /** The unit vector from the specimen into the grip. */
  final Vec2 outwards;

  /** How far the specimen's own material is seen beyond the face. */
  final double tabDepth;

  /** Whether that material is an ordinary row of struts, which merely rests on a platen. */
  public final boolean isStrutRow;

  GripFace(Vec2 from, Vec2 to, Vec2 outwards, double tabDepth, boolean isStrutRow) {
    this.from = from;
    this.to = to;
    this.outwards = outwards;
    this.tabDepth = tabDepth;
    this.isStrutRow = isStrutRow;
  }

  /** The face between two points, with the grip on about this side of it. */
  static GripFace between(Vec2 from, Vec2 to, Vec2 side) {
    Vec2 normal = from.directionTo(to).normal();
    return new GripFace(from, to, normal.times(Math.signum(normal.dot(side))), 0, false);
  }

  /** The same face on another grid. */
  public GripFace moved(WorkingGrid source, WorkingGrid target) {
    UnaryOperator<Vec2> map = point -> target.fromPicture(source.toPicture(point));
    Vec2 start = map.apply(from);
    Vec2 normal = start.directionTo(map.apply(from.plus(outwards)));
    return new GripFace(
        start, map.apply(to), normal, tabDepth * source.cell / target.cell, isStrutRow);
  }

  GripFace asStrutRow() {
    return new GripFace(from, to, outwards, tabDepth, true);
  }

  /** How far a point lies behind the face. */
  public double beyond(Vec2 point) {
    return (point.x - from.x) * outwards.x + (point.y - from.y) * outwards.y;
  }

  /** The same face on the line that fits these points best; itself if they are too few. */
  public GripFace through(List<Vec2> points) {
    if (points.size() < 6) {
      return this;
    }
    GripFace face = this;
    for (int round = 0; round < 5; round++) {
      face = face.drawnTowards(points);
    }
    return face;
  }

  /** One round of least squares, in which far points count less. */
  private GripFace drawnTowards(List<Vec2> points) {
    double usual = Numbers.median(points.stream().mapToDouble(p -> Math.abs(beyond(p))).toArray());
    Symmetric2 products = Symmetric2.diagonal(1e-3);
    Vec2 target = Vec2.ZERO;
    for (Vec2 point : points) {
      double share = point.shareOnSegment(from, to);
      double miss = beyond(point) / (2 * usual + 0.02);
      double weight = 1 / (1 + miss * miss);
      Vec2 shares = new Vec2(1 - share, share);
      products = products.plus(weight, shares);
      target = target.plus(weight * beyond(point), shares);
    }
    Vec2 shift = products.inverse().times(target);
    Vec2 start = from.plus(shift.x, outwards);
    Vec2 end = to.plus(shift.y, outwards);
    Vec2 normal = start.directionTo(end).normal();
    return new GripFace(
        start, end, normal.times(Math.signum(normal.dot(outwards))), tabDepth, isStrutRow);
  }

  /** Empties the cells of a mask that lie deeper than this behind the face. */
  void clearBehind(ByteProcessor mask, double depth) {
    byte[] cells = (byte[]) mask.getPixels();
    int width = mask.getWidth();
    for (int y = 0; y < mask.getHeight(); y++) {
      double first = beyond(new Vec2(0.5, y + 0.5));
      for (int x = 0; x < width; x++) {
        if (first + x * outwards.x > depth) {
          cells[y * width + x] = 0;
        }
      }
    }
  }

  /** Sets the cells of a mask from one depth behind the face to another. */
  public void fill(ByteProcessor mask, double near, double far) {
    int steps = (int) Math.ceil(2 * (far - near));
    int stations = (int) Math.ceil(2 * from.distance(to));
    for (int k = 0; k <= steps; k++) {
      for (int station = 0; station <= stations; station++) {
        Vec2 point =
            from.towards(to, station / (double) stations)
                .plus(near + (far - near) * k / Math.max(1, steps), outwards);
        mask.putPixel(PixelGrid.column(point), PixelGrid.row(point), 255);
      }
    }
  }
}
