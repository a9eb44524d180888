package org.floppynet.io.svg;

import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Markup;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.network.Network;

/** Draws a network as lines and dots, with a scale bar below and any colour bar above. */
@Internal
public final class NetworkSvg {
  private static final int COLOR_STEPS = 32;

  private final Network network;
  private final Optional<Column> linkValues;
  private final Optional<Column> nodeValues;
  private final DoubleFunction<Color> colors;
  private final double margin;
  private final double line;
  private final SvgPage page;

  public NetworkSvg(
      Network network, double millimetresPerUnit, String column, DoubleFunction<Color> colors) {
    this.network = network;
    this.colors = colors;
    linkValues = network.linkTable().find(column);
    nodeValues = linkValues.isPresent() ? Optional.empty() : network.nodeTable().find(column);
    double side = Math.max(network.max(0) - network.min(0), network.max(1) - network.min(1));
    double extent = Math.max(side, network.medianLength());
    margin = extent / 12;
    line = Math.min(network.medianLength() / 12, extent / 150);
    page = new SvgPage(network, millimetresPerUnit, margin, 12 * margin);
  }

  public void write(Writer out) throws IOException {
    out.write(page.start());
    if (linkValues.isPresent()) {
      casing(out);
    }
    links(out);
    nodes(out);
    out.write("<g id='legend' stroke='none' font-family='sans-serif'");
    out.write(" font-size='" + page.mm(0.35 * margin) + "'>\n");
    scaleBar(out);
    Optional<Column> values = linkValues.isPresent() ? linkValues : nodeValues;
    if (values.isPresent()) {
      colorBar(values.get(), out);
    }
    out.write("</g>\n");
    out.write(SvgPage.end());
  }

  /** Grey edges under coloured links, since the palest colours vanish on white paper. */
  private void casing(Writer out) throws IOException {
    out.write("<path id='link-edges' fill='none' stroke='#9A9A9A' stroke-linecap='round'");
    out.write(" stroke-width='" + page.mm(1.4 * line) + "' d='\n");
    for (int link = 0; link < network.linkCount(); link++) {
      out.write(page.path(network.course(link)) + "\n");
    }
    out.write("'/>\n");
  }

  private void links(Writer out) throws IOException {
    out.write("<g id='links' stroke='" + (nodeValues.isPresent() ? "#9A9A9A" : "#0072B2") + "'");
    out.write(" stroke-linecap='round' stroke-width='" + page.mm(line) + "'>\n");
    for (int link = 0; link < network.linkCount(); link++) {
      Polyline course = network.course(link);
      if (course.size() > 2) {
        out.write("<path fill='none' stroke-linejoin='round' d='" + page.path(course) + "'");
      } else {
        out.write("<line" + page.at("x1", course.point(0).x, "y1", course.point(0).y));
        out.write(page.at("x2", course.point(1).x, "y2", course.point(1).y));
      }
      out.write(paint("stroke", linkValues, link) + "/>\n");
    }
    out.write("</g>\n");
  }

  private void nodes(Writer out) throws IOException {
    double radius = (linkValues.isPresent() ? 1 : 1.5) * line;
    out.write(
        "<g id='free-nodes' stroke='none' fill='"
            + (linkValues.isPresent() ? "#555555" : "#E69F00")
            + "'>\n");
    for (int node = 0; node < network.nodeCount(); node++) {
      if (!network.isFixed(node)) {
        out.write("<circle" + page.at("cx", network.x(node), "cy", network.y(node)));
        out.write(" r='" + page.mm(radius) + "'" + paint("fill", nodeValues, node) + "/>\n");
      }
    }
    out.write("</g>\n<g id='fixed-nodes' stroke='none'>\n");
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.isFixed(node)) {
        out.write(box(network.x(node) - radius, network.y(node) - radius, 2 * radius, 2 * radius));
        out.write("/>\n");
      }
    }
    out.write("</g>\n");
  }

  private void scaleBar(Writer out) throws IOException {
    double most = 3 * margin;
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    double length = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
    double left = page.left + margin;
    double baseline = page.top + page.height - 0.3 * margin;
    out.write(box(left, baseline - 0.16 * margin, length, 0.08 * margin) + "/>\n");
    String label = Numbers.brief(length) + " " + network.unit();
    text(label, left + length + 0.2 * margin, baseline, out);
    if (network.fixedCount() > 0) {
      double key = page.left + page.width - 5.6 * margin;
      out.write(box(key, baseline - 0.22 * margin, 0.2 * margin, 0.2 * margin) + "/>\n");
      text(network.heldBy().caption(), key + 0.35 * margin, baseline, out);
    }
  }

  private void colorBar(Column values, Writer out) throws IOException {
    double low = Numbers.quantile(values.toArray(), 0);
    double high = Numbers.quantile(values.toArray(), 1);
    double left = page.left + margin;
    double step = 3 * margin / COLOR_STEPS;
    double baseline = page.top + 0.55 * margin;
    for (int i = 0; i < COLOR_STEPS; i++) {
      // Each box reaches the end and lies under the next, so that no seams show.
      out.write(
          box(left + i * step, baseline - 0.28 * margin, (COLOR_STEPS - i) * step, 0.3 * margin));
      out.write(" fill='" + hex(low + (high - low) * i / (COLOR_STEPS - 1)) + "'/>\n");
    }
    String label = values.name() + ": " + Numbers.brief(low) + " to " + Numbers.brief(high);
    text(label, left + 3.2 * margin, baseline, out);
  }

  private String paint(String attribute, Optional<Column> values, int row) {
    return values.map(column -> " " + attribute + "='" + hex(column.number(row)) + "'").orElse("");
  }

  private String hex(double value) {
    return String.format("#%06X", colors.apply(value).getRGB() & 0xFFFFFF);
  }

  /** A rectangle's tag, still open. */
  private String box(double x, double y, double width, double height) {
    return "<rect"
        + page.at("x", x, "y", y)
        + " width='"
        + page.mm(width)
        + "' height='"
        + page.mm(height)
        + "'";
  }

  private void text(String text, double x, double y, Writer out) throws IOException {
    out.write("<text" + page.at("x", x, "y", y) + ">");
    out.write(Markup.escape(text.trim()));
    out.write("</text>\n");
  }
}
