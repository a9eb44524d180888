package org.floppynet.io.svg;

import static java.util.stream.Collectors.joining;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.network.Network;

/** An SVG page around a network. It takes lengths in the network's unit and writes millimetres. */
@Internal
public final class SvgPage {
  private static final int DIGITS = 7;

  final double left;
  final double top;
  final double width;
  final double height;

  private final double scale;
  private final int decimals;

  public SvgPage(Network network, double millimetresPerUnit, double margin, double leastWidth) {
    scale = millimetresPerUnit;
    Rectangle2D box = new Rectangle2D.Double(network.min(0), network.min(1), 0, 0);
    box.add(network.max(0), network.max(1));
    for (int link = 0; link < network.linkCount(); link++) {
      Polyline course = network.course(link);
      IntStream.range(1, course.size() - 1).mapToObj(course::point).forEach(p -> box.add(p.x, p.y));
    }
    left = box.getMinX() - margin;
    top = box.getMinY() - margin;
    width = Math.max(leastWidth, box.getMaxX() + margin - left);
    height = box.getMaxY() + margin - top;
    decimals = DIGITS - (int) Math.ceil(Math.log10(scale * Math.max(width, height)));
  }

  /** What stands before the drawing. */
  public String start() {
    return "<?xml version='1.0' encoding='UTF-8'?>\n<svg xmlns='http://www.w3.org/2000/svg' width='"
        + mm(width)
        + "mm' height='"
        + mm(height)
        + "mm' viewBox='0 0 "
        + mm(width)
        + " "
        + mm(height)
        + "'>\n";
  }

  public static String end() {
    return "</svg>\n";
  }

  /** A point as two attributes. */
  String at(String xName, double x, String yName, double y) {
    return " " + xName + "='" + mm(x - left) + "' " + yName + "='" + mm(y - top) + "'";
  }

  /** A point of a path. */
  public String point(double x, double y) {
    return mm(x - left) + " " + mm(y - top);
  }

  /** An open path through all points. */
  String path(Polyline course) {
    return IntStream.range(0, course.size())
        .mapToObj(k -> point(course.point(k).x, course.point(k).y))
        .collect(joining(" L", "M", ""));
  }

  String mm(double length) {
    return BigDecimal.valueOf(scale * length)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
