package org.floppynet.vision.extract;

import ij.process.ByteProcessor;
import org.floppynet.common.Numbers;

/** Which cells of a frame belong to struts, with the grey values that this was decided on. */
final class Material {
  static final byte SOLID = (byte) 255;

  final Frame frame;

  /** The typical strut width, in cells. */
  final double width;

  final Plane smooth;

  /** The height above the ground. */
  final Plane relief;

  final ByteProcessor mask;
  final Levels levels;

  Material(
      Frame frame, double width, Plane smooth, Plane relief, ByteProcessor mask, Levels levels) {
    this.frame = frame;
    this.width = width;
    this.smooth = smooth;
    this.relief = relief;
    this.mask = mask;
    this.levels = levels;
  }

  /** Decides a disc anew, over a level ground, by half the height of its middle. */
  void reground(Vec centre, double radius, double ground) {
    double half = (smooth.at(centre) - ground) / 2;
    int reach = (int) radius;
    for (int y = centre.row() - reach; y <= centre.row() + reach; y++) {
      for (int x = centre.column() - reach; x <= centre.column() + reach; x++) {
        Vec point = new Vec(x, y);
        double height = smooth.at(point) - ground;
        if (height > half && point.distance(centre) < radius && frame.contains(point)) {
          relief.values[y * relief.width + x] = (float) height;
          mask.set(x, y, 255);
        }
      }
    }
  }

  /** Adds a thin line to the mask. */
  void paint(Vec from, Vec to) {
    mask.setValue(255);
    mask.setLineWidth(2);
    mask.drawLine(from.column(), from.row(), to.column(), to.row());
  }

  /**
   * Blur lets a shadow shift an edge, so edges are read unsmoothed where shrinking has calmed the
   * noise.
   */
  Plane sharpest() {
    return frame.cell >= 1.5 && levels.noise < 0.06 * levels.contrast ? frame.plane : smooth;
  }

  /** A quantile of the heights along a strut's path. */
  double heightOf(Strut strut, double share) {
    return Numbers.quantile(strut.path.stream().mapToDouble(relief::at).toArray(), share);
  }

  boolean isSolid(Vec point) {
    return mask.getPixel(point.column(), point.row()) != 0;
  }

  /** For each cell of a strut's path, how far it stands above the higher of its two sides. */
  double[] prominences(Strut strut) {
    double radius = Math.max(strut.halfWidth, width / 2);
    double[] heights = new double[strut.path.size()];
    for (int k = 0; k < heights.length; k++) {
      Vec point = strut.path.get(k);
      Vec across = strut.tangent(k, (int) Math.ceil(width)).normal();
      double crest =
          Math.max(
              smooth.at(point),
              Math.max(
                  smooth.at(point, radius / 3, across), smooth.at(point, -radius / 3, across)));
      double side = Math.max(ground(point, across, radius), ground(point, across, -radius));
      heights[k] = Double.isInfinite(side) ? 0 : crest - side;
    }
    return heights;
  }

  /** The lowest level just beside a strut; minus infinity where the picture ends first. */
  private double ground(Vec point, Vec across, double radius) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      Vec beside = point.plus(radius * (1.2 + 0.45 * k), across);
      if (!smooth.contains(beside)) {
        return Double.NEGATIVE_INFINITY;
      }
      lowest = Math.min(lowest, smooth.at(beside));
    }
    return lowest;
  }

  /** The width at half height of the line through a point, before any smoothing. */
  double widthAt(Vec point, Vec across, double height) {
    double level = frame.plane.at(point) - height / 2;
    double step = 0.25;
    int steps = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int k = 1;
          k * step < 2 * width && frame.plane.at(point, side * (k - 0.5) * step, across) > level;
          k++) {
        steps++;
      }
    }
    return steps * step;
  }
}
