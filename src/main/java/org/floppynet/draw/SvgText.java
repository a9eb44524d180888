package org.floppynet.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.floppynet.common.Markup;

/** An SVG document as it is written. Only plain elements are used, which every editor reads. */
final class SvgText {
  private final StringBuilder text = new StringBuilder();

  /** A white page of this size in its own units, each of which is so many millimetres. */
  SvgText(double width, double height, double millimetres, String title) {
    text.append("<?xml version='1.0' encoding='UTF-8'?>\n")
        .append(
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'")
        .append(
            " width='"
                + size(width * millimetres)
                + "mm' height='"
                + size(height * millimetres)
                + "mm'")
        .append(" viewBox='0 0 " + size(width) + " " + size(height) + "'")
        .append(
            " font-family='Helvetica, Arial, sans-serif' stroke-linecap='round' stroke-linejoin='round'>\n")
        .append("<g id='page' fill='#FFFFFF'><title>" + Markup.escape(title) + "</title>");
    open("rect").number("width", width).number("height", height).append("/></g>\n");
  }

  private static String size(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(7)).stripTrailingZeros().toPlainString();
  }

  SvgText append(String markup) {
    text.append(markup);
    return this;
  }

  private SvgText open(String tag) {
    return append("<").append(tag);
  }

  /** To a hundredth of a unit; a formatter would take most of the time. */
  private SvgText digits(double value) {
    long hundredths = Math.round(100 * Math.abs(value));
    text.append(value < 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      text.append(hundredths % 100 < 10 ? ".0" : ".").append(hundredths % 100);
    }
    return this;
  }

  private SvgText number(String name, double value) {
    return append(" ").append(name).append("='").digits(value).append("'");
  }

  private SvgText box(Rectangle2D box) {
    return number("x", box.getX())
        .number("y", box.getY())
        .number("width", box.getWidth())
        .number("height", box.getHeight());
  }

  private void paint(String part, Color color) {
    String hex = Integer.toHexString(color.getRGB() | 0xFF000000).substring(2);
    append(" ").append(part).append("='#").append(hex.toUpperCase(Locale.ROOT)).append("'");
    if (color.getAlpha() < 255) {
      number(part + "-opacity", color.getAlpha() / 255.0);
    }
  }

  /** A named group, which an editor shows as one layer. */
  void group(String id, List<Mark> marks) {
    append("<g id='" + id + "'>\n");
    marks.forEach(mark -> mark.writeTo(this));
    append("</g>\n");
  }

  /** A group of which only a box is seen. */
  void clippedGroup(String id, Rectangle2D seen, List<Mark> marks) {
    append("<clipPath id='" + id + "-clip'>").open("rect").box(seen).append("/></clipPath>\n");
    append("<g clip-path='url(#" + id + "-clip)'>").group(id, marks);
    append("</g>\n");
  }

  /** A width of zero fills the shape. */
  void shape(Shape shape, Color color, double strokeWidth) {
    if (shape instanceof Line2D) {
      Line2D line = (Line2D) shape;
      open("line")
          .number("x1", line.getX1())
          .number("y1", line.getY1())
          .number("x2", line.getX2())
          .number("y2", line.getY2());
    } else if (shape instanceof Ellipse2D) {
      Ellipse2D circle = (Ellipse2D) shape;
      open("circle")
          .number("cx", circle.getCenterX())
          .number("cy", circle.getCenterY())
          .number("r", circle.getWidth() / 2);
    } else if (shape instanceof Rectangle2D) {
      open("rect").box((Rectangle2D) shape);
    } else {
      path(shape.getPathIterator(null));
    }
    if (strokeWidth > 0) {
      append(shape instanceof Line2D ? "" : " fill='none'")
          .number("stroke-width", Math.max(0.01, strokeWidth));
    }
    paint(strokeWidth > 0 ? "stroke" : "fill", color);
    append("/>\n");
  }

  private void path(PathIterator path) {
    open("path")
        .append(
            path.getWindingRule() == PathIterator.WIND_EVEN_ODD
                ? " fill-rule='evenodd' d='"
                : " d='");
    double[] at = new double[6];
    int[] numbers = {2, 2, 4, 6, 0};
    for (; !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      text.append("MLQCZ".charAt(kind));
      for (int k = 0; k < numbers[kind]; k++) {
        append(k > 0 ? " " : "").digits(at[k]);
      }
    }
    append("'");
  }

  /**
   * @param anchor the share of the text that lies before x: 0, 0.5 or 1
   */
  void text(String words, double x, double y, Font font, double anchor) {
    open("text").number("x", x).number("y", y).number("font-size", font.getSize());
    append(font.isBold() ? " font-weight='bold'" : "");
    append(anchor == 0 ? "" : anchor == 1 ? " text-anchor='end'" : " text-anchor='middle'");
    paint("fill", Palette.INK);
    append(">").append(Markup.escape(words)).append("</text>\n");
  }

  void image(String dataAddress, Rectangle2D box) {
    open("image").box(box).append(" preserveAspectRatio='none' xlink:href='");
    append(dataAddress).append("'/>\n");
  }

  String finish() {
    return text + "</svg>\n";
  }
}
