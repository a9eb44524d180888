package org.floppynet.vision.extract.graph;

import ij.process.ByteProcessor;
import java.util.List;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.PixelGrid;
import org.floppynet.vision.specimen.MaterialMap;

/** Carries loose ends on across a gap, where the grey levels show that the strut goes on. */
final class GapBridger {
  /** The longest gap, in strut widths. */
  private static final double LONGEST = 8;

  private static final double FAN_STEP = Math.toRadians(5);
  private static final int FAN_STEPS = 7;

  private final MaterialMap material;
  private final ByteProcessor lines;

  private GapBridger(DraftNetwork draft, MaterialMap material) {
    this.material = material;
    lines = new ByteProcessor(material.mask.getWidth(), material.mask.getHeight());
    for (DraftStrut strut : draft.struts()) {
      strut.path.forEach(point -> lines.set(PixelGrid.column(point), PixelGrid.row(point), 255));
    }
  }

  /** Paints the bridges into the material's mask, and tells whether there were any. */
  static boolean build(DraftNetwork draft, MaterialMap material) {
    GapBridger bridges = new GapBridger(draft, material);
    boolean built = false;
    for (DraftJoint joint : draft.joints()) {
      if (joint.degree() == 1 && !material.isOnGrip(joint.at, 1)) {
        built |= bridges.extend(joint.struts.get(0).pathFrom(joint));
      }
    }
    return built;
  }

  private boolean extend(List<Vec2> path) {
    // The last cells of a skeleton often curl.
    int skipped = Math.min(path.size() / 3, (int) (material.width / 2));
    Vec2 start = path.get(skipped);
    double heading =
        start
            .minus(path.get(Math.min(path.size() - 1, skipped + (int) (4 * material.width))))
            .angle();
    double blindGap = (isBeaded(path) ? 2.5 : 0.6) * material.width;
    Vec2 best = null;
    double bestMerit = 0;
    for (int step = -FAN_STEPS; step <= FAN_STEPS; step++) {
      Vec2 direction = Vec2.polar(heading + step * FAN_STEP);
      int length = distanceToLine(start, direction, skipped + 3);
      double merit =
          length == 0
              ? 0
              : merit(start, direction, length, Math.abs(step) <= 4 ? blindGap : 0)
                  * Math.cos(2 * step * FAN_STEP);
      if (merit > bestMerit) {
        bestMerit = merit;
        best = start.plus(length, direction);
      }
    }
    if (best != null) {
      material.paint(start, best);
    }
    return best != null;
  }

  /** A bold strut that comes and goes is expected to have gaps in which nothing shows. */
  private boolean isBeaded(List<Vec2> path) {
    double[] heights =
        path.stream()
            .skip(2)
            .limit((int) (8 * material.width))
            .mapToDouble(material.relief::at)
            .toArray();
    double beads = Numbers.quantile(heights, 0.8);
    return heights.length > 4 * material.width
        && beads > 0.6 * material.levels.contrast
        && Numbers.quantile(heights, 0.1) < 0.7 * beads;
  }

  /** 0 if no line is within reach. */
  private int distanceToLine(Vec2 start, Vec2 direction, int least) {
    for (int distance = least; distance < LONGEST * material.width; distance++) {
      for (int side = -1; side <= 1; side++) {
        Vec2 point = start.plus(distance, direction).plus(0.8 * side, direction.normal());
        if (lines.getPixel(PixelGrid.column(point), PixelGrid.row(point)) != 0) {
          return distance;
        }
      }
    }
    return 0;
  }

  /**
   * Positive if the empty cells on the way show a line or fit in {@code blindGap}; larger if few.
   */
  private double merit(Vec2 start, Vec2 direction, int length, double blindGap) {
    Vec2 across = direction.normal();
    double reach = material.width / 2 + 1.5;
    double centre = 0;
    double left = 0;
    double right = 0;
    int gap = 0;
    for (int k = 0; k <= length; k++) {
      Vec2 point = start.plus(k, direction);
      if (!material.grid.contains(point)) {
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
    double needed = 0.4 * material.levels.faintest;
    return height > needed || gap <= blindGap
        ? Math.max(height, needed) / Math.sqrt(gap + material.width)
        : 0;
  }
}
