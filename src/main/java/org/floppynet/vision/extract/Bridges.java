package org.floppynet.vision.extract;

import ij.process.ByteProcessor;
import java.util.List;

/** Carries loose ends on across a gap, where the grey levels show that the strut goes on. */
final class Bridges {
  /** The longest gap, in strut widths. */
  private static final double LONGEST = 8;

  private static final double FAN_STEP = Math.toRadians(5);
  private static final int FAN_STEPS = 7;

  private final Material material;
  private final ByteProcessor lines;

  private Bridges(Sketch sketch, Material material) {
    this.material = material;
    lines = new ByteProcessor(material.mask.getWidth(), material.mask.getHeight());
    for (Strut strut : sketch.struts()) {
      strut.path.forEach(point -> lines.set(cell(point.x), cell(point.y), 255));
    }
  }

  /** Paints the bridges into the material's mask, and tells whether there were any. */
  static boolean build(Sketch sketch, Material material) {
    Bridges bridges = new Bridges(sketch, material);
    boolean built = false;
    for (Joint joint : sketch.joints()) {
      if (joint.degree() == 1) {
        built |= bridges.extend(joint.struts.get(0).pathFrom(joint));
      }
    }
    return built;
  }

  private boolean extend(List<Vec> path) {
    // The last cells of a skeleton often curl.
    int skipped = Math.min(path.size() / 3, (int) (material.width / 2));
    Vec start = path.get(skipped);
    double heading =
        start
            .minus(path.get(Math.min(path.size() - 1, skipped + (int) (4 * material.width))))
            .angle();
    Vec best = null;
    double bestMerit = 0;
    for (int step = -FAN_STEPS; step <= FAN_STEPS; step++) {
      Vec direction = Vec.polar(heading + step * FAN_STEP);
      int length = distanceToLine(start, direction, skipped + 3);
      double merit =
          length == 0 ? 0 : merit(start, direction, length) * Math.cos(2 * step * FAN_STEP);
      if (merit > bestMerit) {
        bestMerit = merit;
        best = start.plus(length, direction);
      }
    }
    if (best != null) {
      material.mask.setValue(255);
      material.mask.setLineWidth(2);
      material.mask.drawLine(cell(start.x), cell(start.y), cell(best.x), cell(best.y));
    }
    return best != null;
  }

  /** 0 if no line is within reach. */
  private int distanceToLine(Vec start, Vec direction, int least) {
    for (int distance = least; distance < LONGEST * material.width; distance++) {
      for (int side = -1; side <= 1; side++) {
        Vec point = start.plus(distance, direction).plus(0.8 * side, direction.normal());
        if (lines.getPixel(cell(point.x), cell(point.y)) != 0) {
          return distance;
        }
      }
    }
    return 0;
  }

  /** Positive if the empty cells on the way show a line, and larger if they are few. */
  private double merit(Vec start, Vec direction, int length) {
    Vec across = direction.normal();
    double reach = material.width / 2 + 1.5;
    double centre = 0;
    double left = 0;
    double right = 0;
    int gap = 0;
    for (int k = 0; k <= length; k++) {
      Vec point = start.plus(k, direction);
      if (!material.frame.contains(point)) {
        return 0;
      }
      if (!material.isSolid(point)) {
        gap++;
        centre += material.smooth.at(point);
        left += material.smooth.at(point, reach, across);
        right += material.smooth.at(point, -reach, across);
      }
    }
    if (gap == 0) {
      return 0;
    }
    double height = (centre - (0.75 * Math.max(left, right) + 0.25 * Math.min(left, right))) / gap;
    double needed = gap < material.width ? 0.1 * material.faintest : 0.4 * material.faintest;
    return height > needed ? height / Math.sqrt(gap + material.width) : 0;
  }

  private static int cell(double coordinate) {
    return (int) Math.round(coordinate);
  }
}
