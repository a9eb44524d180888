package org.floppynet.draw;

import java.util.function.Consumer;
import org.floppynet.common.Internal;

/** How a figure looks, apart from what it shows. Immutable. */
@Internal
public final class FigureStyle {
  /** What is written on the network. */
  public enum Labels {
    NONE,
    /** The ids of the nodes. */
    NODES,
    /** The number that each colour stands for. */
    VALUES
  }

  /** Where the legend goes. */
  public enum LegendPlace {
    /** Where it covers nothing. */
    AUTO,
    /** Never on the picture. */
    BESIDE,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT,
    NONE
  }

  public static final FigureStyle DEFAULT = new FigureStyle();

  /** The most that lines and text can be enlarged. */
  public static final double LARGEST_FACTOR = 10;

  // Set only on a fresh copy.
  private double low = Double.NaN;
  private double high = Double.NaN;
  private ColorMap colorMap = ColorMap.AUTO;
  private double lineWidth = 1;
  private double textSize = 1;
  private Labels labels = Labels.NONE;
  private double scaleBar = Double.NaN;
  private LegendPlace legend = LegendPlace.AUTO;
  private boolean notes = true;

  private FigureStyle() {}

  private FigureStyle with(Consumer<FigureStyle> change) {
    FigureStyle copy = new FigureStyle();
    copy.low = low;
    copy.high = high;
    copy.colorMap = colorMap;
    copy.lineWidth = lineWidth;
    copy.textSize = textSize;
    copy.labels = labels;
    copy.scaleBar = scaleBar;
    copy.legend = legend;
    copy.notes = notes;
    change.accept(copy);
    return copy;
  }

  /** The ends of a figure's main colour bar, in its unit. NaN leaves an end to the figure. */
  public FigureStyle withRange(double from, double to) {
    return with(
        copy -> {
          copy.low = from;
          copy.high = to;
        });
  }

  public FigureStyle withColorMap(ColorMap map) {
    return with(copy -> copy.colorMap = map);
  }

  /** Lines and symbols at this many times their usual size. */
  public FigureStyle withLineWidth(double factor) {
    return with(copy -> copy.lineWidth = factor);
  }

  /** Text at this many times its usual size. */
  public FigureStyle withTextSize(double factor) {
    return with(copy -> copy.textSize = factor);
  }

  public FigureStyle withLabels(Labels wanted) {
    return with(copy -> copy.labels = wanted);
  }

  /** In the network's unit. NaN chooses a length if there is a unit, and zero draws no bar. */
  public FigureStyle withScaleBar(double length) {
    return with(copy -> copy.scaleBar = length);
  }

  public FigureStyle withLegend(LegendPlace place) {
    return with(copy -> copy.legend = place);
  }

  /** Whether the legend has its title and notes, beside its bars and keys. */
  public FigureStyle withNotes(boolean shown) {
    return with(copy -> copy.notes = shown);
  }

  /** The style for a figure that goes with the main one. The range holds for one quantity only. */
  public FigureStyle beside(Figure main, Figure other) {
    return other.quantity().equals(main.quantity()) ? this : withRange(Double.NaN, Double.NaN);
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  public ColorMap colorMap() {
    return colorMap;
  }

  public double lineWidth() {
    return lineWidth;
  }

  public double textSize() {
    return textSize;
  }

  public Labels labels() {
    return labels;
  }

  public double scaleBar() {
    return scaleBar;
  }

  public LegendPlace legend() {
    return legend;
  }

  public boolean hasNotes() {
    return notes;
  }
}
