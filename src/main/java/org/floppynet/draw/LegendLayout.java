package org.floppynet.draw;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.common.Numbers;
import org.floppynet.draw.LegendRow.Kind;

/** A legend's rows set in columns, at one size of text. */
final class LegendLayout {
  // Lengths are in font sizes.
  static final double USUAL_COLUMN = 15;
  private static final double PADDING = 0.7;
  private static final double LINE = 1.35;
  private static final double KEY_WIDTH = 2.0;
  private static final double GUTTER = 1.2;
  private static final double BAR = 0.8;
  private static final double BAR_WITH_TICKS = 2.7;

  /** The room at each end of a bar, for a point that says that values lie beyond it. */
  private static final double BAR_END = 0.7;

  private static final int BAR_STEPS = 64;
  private static final int MOST_TICKS = 7;

  /** ImageJ rounds a zoomed text to whole pixels, which can make it this much wider. */
  private static final double SLACK = 1.06;

  private final List<LegendRow> rows;
  private final Font font;
  private final double em;
  private final double columnWidth;
  private final List<Point2D> corners = new ArrayList<>();

  final double width;
  final double height;

  /**
   * @param column the width at which text is wrapped, in font sizes
   */
  LegendLayout(Legend legend, FigureStyle style, double fontSize, double column, int columns) {
    rows =
        legend.rows.stream()
            .filter(
                row ->
                    row.kind == Kind.BAR
                        || row.kind == Kind.KEY
                        || (style.hasNotes() && !row.text.isEmpty()))
            .collect(Collectors.toList());
    font = TextMark.font(Font.PLAIN, fontSize);
    em = font.getSize();
    double widest = 0;
    for (LegendRow row : rows) {
      widest = Math.max(widest, row.kind == Kind.BAR ? Math.min(column, 13) * em : 0);
      for (String line : lines(row, column * em)) {
        widest = Math.max(widest, widthOf(row, line));
      }
    }
    columnWidth = widest;
    double[] heights = rows.stream().mapToDouble(this::heightOf).toArray();
    double tallest = Arrays.stream(heights).sum() / columns;
    while (flow(heights, tallest) > columns) {
      tallest += em / 4;
    }
    height = tallest + 1.6 * PADDING * em;
    width = flow(heights, tallest) * (columnWidth + GUTTER * em) + (2 * PADDING - GUTTER) * em;
  }

  /** Places the rows in columns of some height, and counts these. */
  private int flow(double[] heights, double tallest) {
    corners.clear();
    int column = 0;
    double top = 0;
    for (double rowHeight : heights) {
      if (top + rowHeight > tallest + em / 100) {
        column++;
        top = 0;
      }
      corners.add(
          new Point2D.Double(
              PADDING * em + column * (columnWidth + GUTTER * em), 0.8 * PADDING * em + top));
      top += rowHeight;
      if (rowHeight > tallest + em / 100) {
        return Integer.MAX_VALUE;
      }
    }
    return column + 1;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  private Font fontOf(LegendRow row) {
    return row.kind == Kind.TITLE ? font.deriveFont(Font.BOLD) : font;
  }

  private double indentOf(LegendRow row) {
    return row.kind == Kind.KEY ? KEY_WIDTH * em : 0;
  }

  private double widthOf(LegendRow row, String line) {
    return indentOf(row) + SLACK * TextMark.width(line, fontOf(row));
  }

  private double heightOf(LegendRow row) {
    return em
        * (LINE * lines(row, columnWidth).size() + (row.kind == Kind.BAR ? BAR_WITH_TICKS : 0));
  }

  private List<String> lines(LegendRow row, double most) {
    List<String> lines = new ArrayList<>();
    for (String word : row.text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && widthOf(row, lines.get(last) + " " + word) <= most) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** The rows, without a panel under them, from this top-left corner. */
  List<Mark> marks(StyledColors colors, double left, double top) {
    List<Mark> marks = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      LegendRow row = rows.get(k);
      double x = left + corners.get(k).getX();
      double y = top + corners.get(k).getY();
      if (row.kind == Kind.KEY) {
        MarkLayer key = new MarkLayer(false);
        row.symbol.draw(
            key,
            key,
            new Point2D.Double(x + 0.75 * em, y + 0.65 * em),
            0.36 * em,
            colors.of(row.color));
        marks.addAll(key.marks());
      }
      for (String line : lines(row, columnWidth)) {
        marks.add(new TextMark(line, x + indentOf(row), y + em, fontOf(row)));
        y += LINE * em;
      }
      if (row.kind == Kind.BAR) {
        Rectangle2D bar =
            new Rectangle2D.Double(
                x + BAR_END * em, y + 0.1 * em, columnWidth - 2 * BAR_END * em, BAR * em);
        addBar(marks, colors.scale(row.scale()), colors.shownOn(row.scale()), bar);
        addTicks(marks, colors.scale(row.scale()), bar);
      }
    }
    return marks;
  }

  private void addBar(
      List<Mark> marks, ColorScale scale, DoubleSummaryStatistics shown, Rectangle2D bar) {
    double rounding = 1e-6 * (scale.high - scale.low);
    if (shown.getMin() < scale.low - rounding) {
      marks.add(ShapeMark.filled(point(bar, bar.getMinX(), -1), scale.color(scale.low)));
    }
    if (shown.getMax() > scale.high + rounding) {
      marks.add(ShapeMark.filled(point(bar, bar.getMaxX(), 1), scale.color(scale.high)));
    }
    for (int i = 0; i < BAR_STEPS; i++) {
      // Each step runs on to the end, so that no seam opens at any zoom.
      double done = i * bar.getWidth() / BAR_STEPS;
      Rectangle2D step =
          new Rectangle2D.Double(
              bar.getX() + done, bar.getY(), bar.getWidth() - done, bar.getHeight());
      marks.add(ShapeMark.filled(step, scale.color(scale.valueAt((i + 0.5) / BAR_STEPS))));
    }
    marks.add(ShapeMark.stroked(bar, Palette.INK, em / 20));
  }

  private Shape point(Rectangle2D bar, double x, int direction) {
    Path2D point = new Path2D.Double();
    point.moveTo(x, bar.getMinY());
    point.lineTo(x + direction * BAR_END * em, bar.getCenterY());
    point.lineTo(x, bar.getMaxY());
    point.closePath();
    return point;
  }

  /** As many ticks as have room for their numbers. */
  private void addTicks(List<Mark> marks, ColorScale scale, Rectangle2D bar) {
    List<Mark> ticks = new ArrayList<>();
    boolean crowded = true;
    for (int most = MOST_TICKS; crowded && most >= 2; most--) {
      ticks.clear();
      crowded = false;
      double taken = Double.NEGATIVE_INFINITY;
      for (double tick : AxisTicks.between(scale.low, scale.high, scale.logarithmic, most)) {
        String label = AxisTicks.label(tick);
        double x = bar.getX() + scale.share(tick) * bar.getWidth();
        double wide = TextMark.width(label, font);
        double overhang = (BAR_END + PADDING / 2) * em;
        double left =
            Numbers.clamp(x - wide / 2, bar.getMinX() - overhang, bar.getMaxX() + overhang - wide);
        crowded |= left < taken;
        taken = left + wide + 0.5 * em;
        ticks.add(
            ShapeMark.stroked(
                new Line2D.Double(x, bar.getMaxY(), x, bar.getMaxY() + 0.3 * em),
                Palette.INK,
                em / 14));
        ticks.add(new TextMark(label, left + wide / 2, bar.getMaxY() + 1.3 * em, font, 0.5));
      }
    }
    marks.addAll(ticks);
  }
}
