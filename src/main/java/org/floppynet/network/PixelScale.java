package org.floppynet.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** The size of a picture's pixels, which converts a 2D network between pixels and real units. */
public final class PixelScale {
  /** The scale of a picture that has no calibration. */
  public static final PixelScale NONE = new PixelScale(1, 1, Network.PIXEL);

  private final double width;
  private final double height;
  private final String unit;

  /** Takes the size of one pixel in the unit. */
  public PixelScale(double width, double height, String unit) {
    this.width = width;
    this.height = height;
    this.unit = unit;
  }

  /** A pixel's width, in the unit. */
  public double width() {
    return width;
  }

  /** A pixel's height, in the unit. */
  public double height() {
    return height;
  }

  /** The unit's name. */
  public String unit() {
    return unit;
  }

  /** Where a network in that unit lies on the picture. */
  public Placement placement() {
    return Placement.onPixels(width, height);
  }

  /** Converts coordinates, shapes, widths and precisions from pixels. */
  public Network toUnits(Network inPixels) {
    return scaled(inPixels, width, height).withUnit(unit);
  }

  /** Converts coordinates, shapes, widths and precisions to pixels. */
  public Network toPixels(Network inUnits) {
    return scaled(inUnits, 1 / width, 1 / height).withUnit(Network.PIXEL);
  }

  private static Network scaled(Network network, double alongX, double alongY) {
    double[] coordinates = network.coordinates();
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] *= i % network.dimension() == 1 ? alongY : alongX;
    }
    UnaryOperator<Vec2> scaling = point -> new Vec2(alongX * point.x, alongY * point.y);
    double mean = Math.sqrt(alongX * alongY);
    Map<Integer, List<Polyline>> bodies = new HashMap<>();
    network.bodies().forEach(body -> bodies.put(body.number(), mapped(body.outline(), scaling)));
    return network
        .withCoordinates(coordinates)
        .withBodies(network::bodyOf, bodies)
        .withCentreLines(
            link ->
                network
                    .centreLine(link)
                    .map(line -> line.along(network.course(link).mapped(scaling), mean))
                    .orElse(null))
        .withMaterialOutline(mapped(network.materialOutline(), scaling))
        .withNodeData(scaled(network.nodeData(), Network.PRECISION, mean))
        .withLinkData(scaled(network.linkData(), Network.WIDTH, mean));
  }

  private static List<Polyline> mapped(List<Polyline> rings, UnaryOperator<Vec2> map) {
    return rings.stream().map(ring -> ring.mapped(map)).collect(Collectors.toList());
  }

  private static Table scaled(Table data, String name, double factor) {
    return data.find(name)
        .map(c -> data.with(Column.numbers(name, c.size(), row -> factor * c.number(row))))
        .orElse(data);
  }
}
