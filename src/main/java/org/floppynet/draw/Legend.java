package org.floppynet.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A white panel with a title, then colour bars, keys and notes in the order they were added. */
public final class Legend {
  // Lengths are in font sizes.
  private static final double PADDING = 0.7;
  private static final double LINE = 1.4;
  private static final double KEY_WIDTH = 2.0;
  private static final double BAR_WIDTH = 10;
  private static final double WRAP_WIDTH = 16;
  private static final int BAR_STEPS = 48;

  /** ImageJ rounds a zoomed text to whole pixels, which can make it this much wider. */
  private static final double SLACK = 1.06;

  /** A part of the legend, drawn from its top-left corner. */
  private interface Row {
    void draw(List<Mark> marks, double x, double y);
  }

  private final List<Row> rows = new ArrayList<>();
  private final Font font;
  private final double em;
  private double width;
  private double height;

  Legend(String title, double fontSize) {
    font = TextMark.font(Font.PLAIN, fontSize);
    em = font.getSize();
    text(title, font.deriveFont(Font.BOLD), 0);
  }

  /** Adds a colour bar under a caption that names the quantity and its unit. */
  public Legend bar(ColorScale scale, String caption) {
    note(caption);
    add(BAR_WIDTH * em, 1.5 * LINE * em, (marks, x, y) -> drawBar(marks, scale, x, y));
    return this;
  }

  /** Says what a symbol in a colour means. */
  public Legend key(Symbol symbol, Color color, String meaning) {
    add(
        0,
        0,
        (marks, x, y) ->
            symbol.draw(marks, new Point2D.Double(x + 0.75 * em, y + 0.65 * em), 0.36 * em, color));
    text(meaning, font, KEY_WIDTH * em);
    return this;
  }

  /** Adds a line of text, which is wrapped if it is long. */
  public Legend note(String text) {
    text(text, font, 0);
    return this;
  }

  private void text(String text, Font style, double indent) {
    int end = text.length();
    while (indent + TextMark.width(text.substring(0, end), style) > WRAP_WIDTH * em
        && text.lastIndexOf(' ', end - 1) > 0) {
      end = text.lastIndexOf(' ', end - 1);
    }
    String line = text.substring(0, end);
    add(
        indent + SLACK * TextMark.width(line, style),
        LINE * em,
        (marks, x, y) -> marks.add(new TextMark(line, x + indent, y + em, style)));
    if (end < text.length()) {
      text(text.substring(end + 1), style, indent);
    }
  }

  private void add(double rowWidth, double rowHeight, Row row) {
    double top = height;
    rows.add((marks, x, y) -> row.draw(marks, x, y + top));
    width = Math.max(width, rowWidth);
    height += rowHeight;
  }

  private void drawBar(List<Mark> marks, ColorScale scale, double x, double y) {
    double step = width / BAR_STEPS;
    for (int i = 0; i < BAR_STEPS; i++) {
      // Each step runs on to the end, so that no seam opens at any zoom.
      Rectangle2D box = new Rectangle2D.Double(x + i * step, y, width - i * step, 0.7 * em);
      marks.add(ShapeMark.filled(box, scale.at(i / (BAR_STEPS - 1.0))));
    }
    String[] labels = scale.labels();
    for (int i = 0; i < labels.length; i++) {
      double free = width - TextMark.width(labels[i], font);
      marks.add(new TextMark(labels[i], x + free * i / 2, y + 1.75 * em, font));
    }
  }

  /** The legend in that corner of the picture where it hides the fewest of the points. */
  List<Mark> marks(int pictureWidth, int pictureHeight, List<Point2D> points) {
    double margin = 0.6 * em;
    double outerWidth = width + 2 * PADDING * em;
    double outerHeight = height + 1.6 * PADDING * em;
    Rectangle2D panel = new Rectangle2D.Double();
    long fewest = Long.MAX_VALUE;
    for (int corner = 0; corner < 4; corner++) {
      double x = corner < 2 ? pictureWidth - outerWidth - margin : margin;
      double y = corner % 2 == 0 ? margin : pictureHeight - outerHeight - margin;
      Rectangle2D box =
          new Rectangle2D.Double(Math.max(0, x), Math.max(0, y), outerWidth, outerHeight);
      long hidden = points.stream().filter(box::contains).count();
      if (hidden < fewest) {
        fewest = hidden;
        panel = box;
      }
    }
    List<Mark> marks = new ArrayList<>();
    marks.add(ShapeMark.filled(panel, Color.WHITE));
    marks.add(ShapeMark.stroked(panel, Palette.GREY, em / 16));
    for (Row row : rows) {
      row.draw(marks, panel.getX() + PADDING * em, panel.getY() + 0.8 * PADDING * em);
    }
    return marks;
  }
}
