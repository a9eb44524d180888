package org.floppynet.io;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/** Networks as SVG drawings of a stated size. One unit of the drawing is one millimetre. */
public final class SvgFiles {
  /** Far more than a cutter's bed holds. */
  private static final int MAX_OUTLINE_LINKS = 50_000;

  /** In millimetres; laser drivers cut a line only if it is this thin. */
  private static final double HAIRLINE = 0.01;

  private static final int DIGITS = 7;

  private final Network network;
  private final double scale;
  private final double margin;
  private final double left;
  private final double top;
  private final double width;
  private final double height;
  private final int decimals;

  /** The margin is in the network's unit, like all lengths until they are written. */
  private SvgFiles(Network network, double millimetresPerUnit, double margin) {
    this.network = network;
    this.margin = margin;
    scale = millimetresPerUnit;
    left = network.min(0) - margin;
    top = network.min(1) - margin;
    width = network.max(0) + margin - left;
    height = network.max(1) + margin - top;
    decimals = DIGITS - (int) Math.ceil(Math.log10(scale * Math.max(width, height)));
  }

  /** Links, free nodes, fixed nodes and a scale bar, each in a group. 3D is seen along z. */
  public static void writeFigure(Network network, double millimetresPerUnit, Path file) {
    requireLinks(network);
    double side = Math.max(network.max(0) - network.min(0), network.max(1) - network.min(1));
    double extent = Math.max(side, network.medianLength());
    double line = Math.min(network.medianLength() / 12, extent / 150);
    SvgFiles svg = new SvgFiles(network, millimetresPerUnit, extent / 12);
    AtomicFiles.writeText(
        file,
        out -> {
          svg.open(out);
          svg.links(line, out);
          svg.nodes(1.5 * line, out);
          svg.scaleBar(out);
          out.write("</svg>\n");
        });
  }

  /**
   * The edge of the material of a 2D network, as closed hairlines that never cross or double.
   *
   * @param strutWidth each link's width, in the network's unit
   */
  public static void writeOutline(
      Network network,
      double millimetresPerUnit,
      IntToDoubleFunction strutWidth,
      Progress progress,
      Path file) {
    requireLinks(network);
    if (network.dimension() != 2) {
      throw new InputException("A 3D network has no outline to cut. Export it as a figure.");
    }
    if (network.linkCount() > MAX_OUTLINE_LINKS) {
      throw new InputException(
          "An outline is limited to "
              + MAX_OUTLINE_LINKS
              + " links, and the network has "
              + network.linkCount()
              + ". Export a part of it, or a figure.");
    }
    List<List<Point2D>> loops = StrutOutline.loops(network, strutWidth, progress);
    double widest = IntStream.range(0, network.linkCount()).mapToDouble(strutWidth).max().orElse(0);
    SvgFiles svg = new SvgFiles(network, millimetresPerUnit, widest);
    AtomicFiles.writeText(
        file,
        out -> {
          svg.open(out);
          svg.outline(loops, out);
          out.write("</svg>\n");
        });
  }

  private static void requireLinks(Network network) {
    if (network.linkCount() == 0) {
      throw new InputException("The network has no links to draw. Export it as tables.");
    }
  }

  private void open(Writer out) throws IOException {
    out.write("<?xml version='1.0' encoding='UTF-8'?>\n");
    out.write("<svg xmlns='http://www.w3.org/2000/svg'");
    out.write(" width='" + mm(width) + "mm' height='" + mm(height) + "mm'");
    out.write(" viewBox='0 0 " + mm(width) + " " + mm(height) + "'>\n");
  }

  private void links(double line, Writer out) throws IOException {
    out.write("<g id='links' stroke='#0072B2' stroke-linecap='round'");
    out.write(" stroke-width='" + mm(line) + "'>\n");
    for (int link = 0; link < network.linkCount(); link++) {
      int a = network.source(link);
      int b = network.target(link);
      out.write("<line" + at("x1", network.x(a), "y1", network.y(a)));
      out.write(at("x2", network.x(b), "y2", network.y(b)) + "/>\n");
    }
    out.write("</g>\n");
  }

  private void nodes(double radius, Writer out) throws IOException {
    out.write("<g id='free-nodes' fill='#E69F00'>\n");
    for (int node = 0; node < network.nodeCount(); node++) {
      if (!network.isFixed(node)) {
        out.write("<circle" + at("cx", network.x(node), "cy", network.y(node)));
        out.write(" r='" + mm(radius) + "'/>\n");
      }
    }
    out.write("</g>\n<g id='fixed-nodes' fill='black'>\n");
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.isFixed(node)) {
        rectangle(network.x(node) - radius, network.y(node) - radius, 2 * radius, 2 * radius, out);
      }
    }
    out.write("</g>\n");
  }

  private void scaleBar(Writer out) throws IOException {
    double most = 3 * margin;
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    double length = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
    String label = (Numbers.brief(length) + " " + network.unit()).trim();
    double baseline = top + height - 0.3 * margin;
    out.write(
        "<g id='scale-bar' font-family='sans-serif' font-size='" + mm(0.35 * margin) + "'>\n");
    rectangle(left + margin, baseline - 0.16 * margin, length, 0.08 * margin, out);
    out.write("<text" + at("x", left + 1.2 * margin + length, "y", baseline) + ">");
    out.write(label.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    out.write("</text>\n</g>\n");
  }

  private void outline(List<List<Point2D>> loops, Writer out) throws IOException {
    // One even-odd path, so that a CAD program that extrudes it keeps the holes open.
    out.write("<path id='outline' fill='none' fill-rule='evenodd' stroke='#FF0000'");
    out.write(" stroke-width='" + HAIRLINE + "' d='\n");
    for (List<Point2D> loop : loops) {
      String last = "";
      for (Point2D point : loop) {
        String next = mm(point.getX() - left) + " " + mm(point.getY() - top);
        if (!next.equals(last)) {
          out.write((last.isEmpty() ? "M" : " L") + next);
        }
        last = next;
      }
      out.write(" Z\n");
    }
    out.write("'/>\n");
  }

  private void rectangle(double x, double y, double across, double down, Writer out)
      throws IOException {
    out.write("<rect" + at("x", x, "y", y));
    out.write(" width='" + mm(across) + "' height='" + mm(down) + "'/>\n");
  }

  private String at(String xName, double x, String yName, double y) {
    return " " + xName + "='" + mm(x - left) + "' " + yName + "='" + mm(y - top) + "'";
  }

  private String mm(double length) {
    return BigDecimal.valueOf(scale * length)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
