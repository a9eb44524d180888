package org.floppynet.draw;

import ij.gui.Plot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An ImageJ plot in the one style of all our plots. Its range fits all series. */
public final class Chart {
  private static final double MARGIN = 0.05;

  private final Plot plot;
  private final List<double[]> xs = new ArrayList<>();
  private final List<double[]> ys = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private boolean logX;
  private boolean logY;
  private boolean hasBars;

  /** Axis labels name the quantity and its unit. */
  public Chart(String title, String xLabel, String yLabel) {
    plot = new Plot(title, xLabel, yLabel);
    plot.setFrameSize(560, 360);
    plot.setFontSize(14);
  }

  /** Adds a curve. Each series with an empty label stays out of the legend. */
  public Chart line(String label, double[] x, double[] y, Color color) {
    return add("line", 2, label, x, y, color);
  }

  /** Adds a curve that is only context, such as one run of many. */
  public Chart thinLine(String label, double[] x, double[] y, Color color) {
    return add("line", 1, label, x, y, color);
  }

  public Chart points(String label, double[] x, double[] y, Color color) {
    return add("circle", 1, label, x, y, color);
  }

  /** Adds bars centred on x. A colour with alpha lets two histograms overlap. */
  public Chart bars(String label, double[] x, double[] y, Color color) {
    hasBars = true;
    // The outer bars reach half a step beyond their centres.
    double half = x.length > 1 ? Math.abs(x[1] - x[0]) / 2 : 0;
    xs.add(Arrays.stream(x).flatMap(at -> DoubleStream.of(at - half, at + half)).toArray());
    return add("separated bar", 1, label, x, y, color);
  }

  public Chart logarithmicX() {
    logX = true;
    plot.setAxisXLog(true);
    return this;
  }

  public Chart logarithmicY() {
    logY = true;
    plot.setAxisYLog(true);
    return this;
  }

  private Chart add(String shape, float width, String label, double[] x, double[] y, Color color) {
    plot.setLineWidth(width);
    plot.setColor(color, shape.equals("line") ? null : color);
    plot.add(shape, x, y);
    xs.add(x.clone());
    ys.add(y.clone());
    labels.add(label.replace('\n', ' ').replace('\t', ' '));
    return this;
  }

  /** Finishes the plot. */
  public Plot toPlot() {
    plot.setLineWidth(1);
    plot.setColor(Color.BLACK);
    if (labels.stream().anyMatch(label -> !label.isEmpty())) {
      plot.setLegend(String.join("\n", labels), Plot.AUTO_POSITION);
    }
    double[] x = range(xs, logX, false);
    double[] y = range(ys, logY, hasBars);
    plot.setLimits(x[0], x[1], y[0], y[1]);
    return plot;
  }

  /** The range of the values with a margin, so that the frame cuts no point. */
  private static double[] range(List<double[]> series, boolean logarithmic, boolean fromZero) {
    DoubleSummaryStatistics all =
        series.stream()
            .flatMapToDouble(Arrays::stream)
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
