package org.floppynet.vision.extract.body;

import ij.plugin.filter.EDM;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.specimen.MaskOutlines;

/**
 * Finds the solid blocks among struts: what is left of the material when the struts are worn away.
 */
final class HubFinder {
  /** The struts' width in the cells on which this is done. */
  private static final double WORKING_WIDTH = 6;

  /**
   * A hub holds a circle of this many strut widths across, and of a half for each of its struts.
   */
  private static final double LEAST_DIAMETER = 2.8;

  /** Its border is that of the circles of this many widths across that fit in. */
  private static final double ROUNDING = 2;

  private HubFinder() {}

  static List<BodyRegion> hubs(Network network) {
    double width = Numbers.median(network.linkData().get(Network.WIDTH).toArray());
    double cell = Math.max(1, width / WORKING_WIDTH);
    Path2D material = Polygons.shape(network.materialOutline());
    Rectangle box = material.getBounds();
    if (box.isEmpty()) {
      return new ArrayList<>();
    }
    BufferedImage drawn =
        new BufferedImage(
            (int) (box.width / cell) + 2,
            (int) (box.height / cell) + 2,
            BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = drawn.createGraphics();
    graphics.scale(1 / cell, 1 / cell);
    graphics.translate(-box.x, -box.y);
    graphics.fill(material);
    graphics.dispose();
    FloatProcessor depth = new EDM().makeFloatEDM(new ByteProcessor(drawn), 0, true);
    double radius = ROUNDING * width / cell / 2;
    ByteProcessor worn = select(depth, value -> value <= radius);
    ByteProcessor blocks = select(new EDM().makeFloatEDM(worn, 0, false), value -> value <= radius);
    Vec2 corner = new Vec2(box.x, box.y);
    List<BodyRegion> hubs = new ArrayList<>();
    for (Polyline border : MaskOutlines.of(blocks, point -> corner.plus(cell, point), cell / 2)) {
      BodyRegion hub = new BodyRegion(Collections.singletonList(border), width, 0);
      Vec2 centre = hub.centre.minus(corner).times(1 / cell);
      // Tabs are solid too, but hold fixed nodes or none.
      long struts =
          IntStream.range(0, network.nodeCount())
              .filter(node -> !network.isFixed(node) && hub.covers(network.point(node)))
              .flatMap(node -> IntStream.of(network.neighbours(node)))
              .filter(node -> !hub.covers(network.point(node)))
              .count();
      if (struts > 0
          && 2 * cell * depth.getInterpolatedValue(centre.x - 0.5, centre.y - 0.5)
              > Math.max(LEAST_DIAMETER, struts / 2.0) * width + cell) {
        hubs.add(hub);
      }
    }
    return hubs;
  }

  private static ByteProcessor select(FloatProcessor values, DoublePredicate chosen) {
    ByteProcessor mask = new ByteProcessor(values.getWidth(), values.getHeight());
    for (int i = 0; i < mask.getPixelCount(); i++) {
      mask.set(i, chosen.test(values.getf(i)) ? 255 : 0);
    }
    return mask;
  }
}
