package org.floppynet.draw;

import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A chart as an SVG drawing, with its legend beside the frame. */
final class ChartSvg {
  /** The frame is then as wide as a journal's column. */
  private static final double MILLIMETRES = 0.16;

  private static final int MOST_TICKS = 8;
  private static final double TICK = 5;

  /** Beyond this many, the points of a series are one shape. */
  private static final int MOST_SINGLE_POINTS = 5000;

  private final Chart chart;
  private final Font font = TextMark.font(Font.PLAIN, Chart.FONT_SIZE + 2);
  private final double em = font.getSize();
  private final double[] rangeX;
  private final double[] rangeY;
  private final double[] ticksY;
  private final Rectangle2D frame;

  ChartSvg(Chart chart) {
    this.chart = chart;
    rangeX = chart.rangeOfX();
    rangeY = chart.rangeOfY();
    ticksY = AxisTicks.between(rangeY[0], rangeY[1], chart.logY, MOST_TICKS);
    double numbers =
        Arrays.stream(ticksY)
            .map(tick -> TextMark.width(AxisTicks.label(tick), font))
            .max()
            .orElse(0);
    frame = new Rectangle2D.Double(2.6 * em + numbers, em, Chart.FRAME_WIDTH, Chart.FRAME_HEIGHT);
  }

  String text() {
    Legend legend = new Legend();
    List<Mark> data = new ArrayList<>();
    for (ChartSeries series : chart.series) {
      data.addAll(marks(series));
      if (!series.label.isEmpty()) {
        legend.add(LegendRow.Kind.KEY, series.label, series.kind.symbol, series.color);
      }
    }
    LegendLayout keys = new LegendLayout(legend, FigureStyle.DEFAULT, em, 13, 1);
    SvgText svg =
        new SvgText(
            frame.getMaxX() + Math.max(2 * em, keys.width),
            Math.max(frame.getMaxY() + 3.6 * em, keys.height),
            MILLIMETRES,
            chart.title);
    svg.clippedGroup("data", frame, data);
    svg.group("axes", axes());
    svg.append("<g transform='rotate(-90)'>")
        .text(chart.yLabel, -frame.getCenterY(), 1.2 * em, font, 0.5);
    svg.append("</g>\n")
        .group("legend", keys.marks(StyledColors.UNCHANGED, frame.getMaxX(), 0.4 * em));
    return svg.finish();
  }

  private static double share(double value, double[] range, boolean logarithmic) {
    return logarithmic
        ? Math.log(value / range[0]) / Math.log(range[1] / range[0])
        : (value - range[0]) / (range[1] - range[0]);
  }

  private double across(double x) {
    return frame.getMinX() + frame.getWidth() * share(x, rangeX, chart.logX);
  }

  private double down(double y) {
    return frame.getMaxY() - frame.getHeight() * share(y, rangeY, chart.logY);
  }

  private List<Mark> axes() {
    List<Mark> marks = new ArrayList<>();
    marks.add(ShapeMark.stroked(frame, Palette.INK, 1));
    double foot = frame.getMaxY();
    for (double tick : AxisTicks.between(rangeX[0], rangeX[1], chart.logX, MOST_TICKS)) {
      marks.add(
          ShapeMark.stroked(
              new Line2D.Double(across(tick), foot, across(tick), foot + TICK), Palette.INK, 1));
      marks.add(new TextMark(AxisTicks.label(tick), across(tick), foot + 1.4 * em, font, 0.5));
    }
    double left = frame.getMinX();
    for (double tick : ticksY) {
      marks.add(
          ShapeMark.stroked(
              new Line2D.Double(left - TICK, down(tick), left, down(tick)), Palette.INK, 1));
      marks.add(
          new TextMark(AxisTicks.label(tick), left - 0.6 * em, down(tick) + 0.35 * em, font, 1));
    }
    marks.add(new TextMark(chart.xLabel, frame.getCenterX(), foot + 3 * em, font, 0.5));
    return marks;
  }

  private List<Mark> marks(ChartSeries series) {
    MarkLayer layer = new MarkLayer(series.x.length > MOST_SINGLE_POINTS);
    Path2D curve = new Path2D.Double();
    boolean joined = false;
    for (int k = 0; k < series.x.length; k++) {
      double x = across(series.x[k]);
      double y = down(series.y[k]);
      if (!Double.isFinite(x + y)) {
        joined = false;
      } else if (series.kind == ChartSeries.Kind.POINTS) {
        layer.add(new Ellipse2D.Double(x - 3, y - 3, 6, 6), series.color, 0);
      } else if (series.kind == ChartSeries.Kind.BARS) {
        double half = Math.max(1, 0.9 * (across(series.x[k] + series.halfStep()) - x));
        double foot = chart.logY ? frame.getMaxY() : down(0);
        layer.add(
            new Rectangle2D.Double(x - half, Math.min(y, foot), 2 * half, Math.abs(foot - y)),
            series.color,
            0);
      } else if (joined) {
        curve.lineTo(x, y);
      } else {
        curve.moveTo(x, y);
        joined = true;
      }
    }
    if (curve.getCurrentPoint() != null) {
      layer.add(curve, series.color, series.kind == ChartSeries.Kind.LINE ? 2.2 : 1);
    }
    return layer.marks();
  }
}
