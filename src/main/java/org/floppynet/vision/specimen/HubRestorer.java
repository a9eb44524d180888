package org.floppynet.vision.specimen;

import ij.process.ByteProcessor;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.MaskRegions;

/**
 * Gives back the joints that are so large that they were taken for ground. Such a hub is as bright
 * as the struts, and they point at its middle, which is not so for a stain or a grip.
 */
@Internal
public final class HubRestorer {
  /** Half the size of the largest hub, in strut widths. */
  private static final int REACH = 12;

  private static final double LEAST_RADIAL = 0.8;

  private HubRestorer() {}

  public static void restore(MaterialMap material) {
    GreyImage smooth = material.smooth;
    int columns = (int) Math.max(2, smooth.width / material.width);
    int rows = (int) Math.max(2, smooth.height / material.width);
    GreyImage coarse = smooth.resized(columns, rows);
    GreyImage plateau = Filters.opening(coarse, 1);
    GreyImage base = Filters.opening(coarse, REACH);
    ByteProcessor raised = new ByteProcessor(columns, rows);
    for (int i = 0; i < base.values.length; i++) {
      raised.set(i, plateau.values[i] - base.values[i] > 0.75 * material.levels.contrast ? 255 : 0);
    }
    double stepX = smooth.width / (double) columns;
    double stepY = smooth.height / (double) rows;
    MaskRegions.forEach(
        raised,
        MaterialMap.SOLID,
        (cells, size) -> {
          Vec2 middle = MaskRegions.centre(cells, size, columns);
          Vec2 centre = new Vec2(middle.x * stepX, middle.y * stepY);
          double radius = Math.sqrt(size * stepX * stepY / 2) + material.width;
          if (!material.isSolid(centre)
              && smooth.at(centre) - base.at(middle) > 0.75 * material.levels.contrast
              && hasSpokes(material, centre, radius)) {
            material.reground(centre, radius, base.at(middle));
          }
        });
  }

  /** Whether struts cross a circle around the hub, and run on straight away from its middle. */
  private static boolean hasSpokes(MaterialMap material, Vec2 centre, double radius) {
    int steps = (int) (2 * Math.PI * radius);
    int crossing = 0;
    int radial = 0;
    boolean inStrut = false;
    boolean runsOn = false;
    for (int step = 0; step <= steps; step++) {
      Vec2 outwards = Vec2.polar(2 * Math.PI * step / steps);
      boolean solid = step < steps && material.isSolid(centre.plus(radius, outwards));
      if (inStrut && !solid) {
        crossing++;
        radial += runsOn ? 1 : 0;
      }
      inStrut = solid;
      runsOn =
          solid
              && (runsOn
                  || (material.isSolid(centre.plus(radius + 1.5 * material.width, outwards))
                      && material.isSolid(centre.plus(radius + 3 * material.width, outwards))));
    }
    return radial >= 2 && radial >= LEAST_RADIAL * crossing;
  }
}
