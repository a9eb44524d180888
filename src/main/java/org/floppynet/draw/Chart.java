package org.floppynet.draw;

import ij.gui.Plot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.floppynet.common.Internal;
import org.floppynet.draw.ChartSeries.Kind;

/** A plot in the one style of all our plots. Its range fits all series. */
public final class Chart {
  static final int FRAME_WIDTH = 560;
  static final int FRAME_HEIGHT = 360;
  static final int FONT_SIZE = 14;

  private static final double MARGIN = 0.05;

  final String title;
  final String xLabel;
  final String yLabel;
  final List<ChartSeries> series = new ArrayList<>();
  boolean logX;
  boolean logY;

  /** Axis labels name the quantity and its unit. */
  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  @Internal
  public String title() {
    return title;
  }

  /** Adds a curve. Each series with an empty label stays out of the legend. */
  public Chart line(String label, double[] x, double[] y, Color color) {
    return add(Kind.LINE, label, x, y, color);
  }

  /** Adds a curve that is only context, such as one run of many. */
  public Chart thinLine(String label, double[] x, double[] y, Color color) {
    return add(Kind.THIN_LINE, label, x, y, color);
  }

  /** Adds single points. An empty label keeps them out of the legend. */
  public Chart points(String label, double[] x, double[] y, Color color) {
    return add(Kind.POINTS, label, x, y, color);
  }

  /** Adds bars centred on x. A colour with alpha lets two histograms overlap. */
  public Chart bars(String label, double[] x, double[] y, Color color) {
    return add(Kind.BARS, label, x, y, color);
  }

  /** Gives the x axis a log scale. */
  public Chart logarithmicX() {
    logX = true;

    return this;
  }

  /** Gives the y axis a log scale. */
  public Chart logarithmicY() {
    logY = true;

    return this;
  }

  Chart add(Kind kind, String label, double[] x, double[] y, Color color) {
    series.add(new ChartSeries(kind, label, x, y, color));
    return this;
  }

  /** A new ImageJ plot of what has been added. */
  public Plot toPlot() {
    Plot plot = new Plot(title, xLabel, yLabel);
    plot.setFrameSize(FRAME_WIDTH, FRAME_HEIGHT);
    plot.setFontSize(FONT_SIZE);
    plot.setAxisXLog(logX);
    plot.setAxisYLog(logY);
    for (ChartSeries one : series) {
      String shape =
          one.kind == Kind.POINTS ? "circle" : one.kind == Kind.BARS ? "separated bar" : "line";
      plot.setLineWidth(one.kind == Kind.LINE ? 2 : 1);
      plot.setColor(one.color, shape.equals("line") ? null : one.color);
      plot.add(shape, one.x, one.y);
    }
    plot.setLineWidth(1);
    plot.setColor(Color.BLACK);
    if (series.stream().anyMatch(one -> !one.label.isEmpty())) {
      plot.setLegend(
          series.stream().map(one -> one.label).collect(Collectors.joining("\n")),
          Plot.AUTO_POSITION);
    }
    double[] x = rangeOfX();
    double[] y = rangeOfY();
    plot.setLimits(x[0], x[1], y[0], y[1]);
    return plot;
  }

  /** The same as an SVG drawing. */
  @Internal
  public String toSvg() {
    return new ChartSvg(this).text();
  }

  /** Fractions in percent, as every strain is plotted. */
  @Internal
  public static double[] percent(double[] fractions) {
    return Arrays.stream(fractions).map(fraction -> 100 * fraction).toArray();
  }

  double[] rangeOfX() {
    return range(
        series.stream()
            .flatMapToDouble(
                one ->
                    Arrays.stream(one.x)
                        .flatMap(at -> DoubleStream.of(at - one.halfStep(), at + one.halfStep()))),
        logX,
        false);
  }

  double[] rangeOfY() {
    return range(
        series.stream().flatMapToDouble(one -> Arrays.stream(one.y)),
        logY,
        series.stream().anyMatch(one -> one.kind == Kind.BARS));
  }

  /** The range of the values with a margin, so that the frame cuts no point. */
  private static double[] range(DoubleStream values, boolean logarithmic, boolean fromZero) {
    DoubleSummaryStatistics all =
        values
            .map(value -> logarithmic ? Math.log(value) : value)
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean grounded = fromZero && !logarithmic && all.getMin() >= 0;
    double low = all.getCount() == 0 || grounded ? 0 : all.getMin();
    double high = all.getCount() == 0 ? 1 : all.getMax();
    double margin = high > low ? MARGIN * (high - low) : high == 0 ? 1 : Math.abs(high) / 2;
    low -= grounded ? 0 : margin;
    high += margin;
    return logarithmic ? new double[] {Math.exp(low), Math.exp(high)} : new double[] {low, high};
  }
}
