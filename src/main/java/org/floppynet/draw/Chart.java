package org.floppynet.draw;

import ij.gui.Plot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** An ImageJ plot in the one style of all our plots. Its range fits all series. */
public final class Chart {
  private final Plot plot;
  private final List<String> labels = new ArrayList<>();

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
    return add("separated bar", 1, label, x, y, color);
  }

  public Chart logarithmicX() {
    plot.setAxisXLog(true);
    return this;
  }

  public Chart logarithmicY() {
    plot.setAxisYLog(true);
    return this;
  }

  private Chart add(String shape, float width, String label, double[] x, double[] y, Color color) {
    plot.setLineWidth(width);
    plot.setColor(color, shape.equals("line") ? null : color);
    plot.add(shape, x, y);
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
    plot.setLimitsToFit(false);
    return plot;
  }
}
