package org.floppynet.vision.extract.graph;

import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.specimen.MaterialMap;

/** How far a traced strut stands above its ground. */
@Internal
public final class StrutHeights {
  private StrutHeights() {}

  /** A quantile of the heights along a strut's path. */
  public static double quantile(MaterialMap material, DraftStrut strut, double share) {
    double[] heights = new double[strut.path.size()];
    for (int k = 0; k < heights.length; k++) {
      heights[k] = material.relief.at(strut.path.get(k));
    }
    return Numbers.quantile(heights, share);
  }

  /** For each cell of a strut's path, how far it stands above the higher of its two sides. */
  static double[] prominences(MaterialMap material, DraftStrut strut) {
    GreyImage smooth = material.smooth;
    double radius = Math.max(strut.halfWidth, material.width / 2);
    double[] heights = new double[strut.path.size()];
    for (int k = 0; k < heights.length; k++) {
      Vec2 point = strut.path.get(k);
      Vec2 across = strut.tangent(k, (int) Math.ceil(material.width)).normal();
      double crest =
          Math.max(
              smooth.at(point),
              Math.max(
                  smooth.at(point, radius / 3, across), smooth.at(point, -radius / 3, across)));
      double side =
          Math.max(ground(smooth, point, across, radius), ground(smooth, point, across, -radius));
      heights[k] = Double.isInfinite(side) ? 0 : crest - side;
    }
    return heights;
  }

  /** The lowest level just beside a strut; minus infinity where the picture ends first. */
  private static double ground(GreyImage smooth, Vec2 point, Vec2 across, double radius) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      Vec2 beside = point.plus(radius * (1.2 + 0.45 * k), across);
      if (!smooth.contains(beside)) {
        return Double.NEGATIVE_INFINITY;
      }
      lowest = Math.min(lowest, smooth.at(beside));
    }
    return lowest;
  }
}
