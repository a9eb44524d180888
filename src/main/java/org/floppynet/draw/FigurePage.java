package org.floppynet.draw;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.floppynet.common.Numbers;
import org.floppynet.draw.FigureStyle.LegendPlace;
import org.jspecify.annotations.Nullable;

/**
 * Where a figure's legend and scale bar go, on the picture or in a margin to its right or below it.
 * The picture's origin is the page's.
 */
final class FigurePage {
  /** Shapes for a legend on the picture, best first: text size, column width and columns. */
  private static final double[][] SHAPES = {
    {1, LegendLayout.USUAL_COLUMN, 1},
    {1, 11, 1},
    {1, 13, 2},
    {1, 13, 3},
    {0.8, 11, 1},
    {0.8, 13, 3},
    {0.8, 13, 5}
  };

  /** Places across and down the picture, best first. */
  private static final double[][] FOR_LEGEND = {{1, 0}, {1, 1}, {0, 0}, {0, 1}};

  private static final double[][] FOR_SCALE_BAR = {{0, 1}, {1, 1}, {0, 0}, {1, 0}};

  /** A picture this much wider than high gets its margin below. */
  private static final double WIDE = 1.7;

  /** In line widths: about how far material reaches beyond the middle of a link. */
  private static final double CLEARANCE = 3;

  private final Figure figure;
  private final Rectangle2D bounds;
  private final double em;
  private final List<Mark> marks = new ArrayList<>();
  private @Nullable Rectangle2D panel;
  private @Nullable Point2D restOfMargin;

  private FigurePage(Figure figure, Predicate<Rectangle2D> mayCover, boolean mayGrow) {
    this.figure = figure;
    bounds = new Rectangle2D.Double(0, 0, figure.width, figure.height);
    em = figure.fontSize();
    LegendPlace place = figure.style().legend();
    Optional<ScaleBar> bar = ScaleBar.of(figure);
    if (figure.hasLegend()) {
      if (place == LegendPlace.AUTO) {
        seekRoom(mayCover);
      } else if (place != LegendPlace.BESIDE) {
        double across = place == LegendPlace.TOP_LEFT || place == LegendPlace.BOTTOM_LEFT ? 0 : 1;
        double down = place == LegendPlace.TOP_LEFT || place == LegendPlace.TOP_RIGHT ? 0 : 1;
        LegendLayout largest = layout(figure.largestLegend(), SHAPES[0]);
        addPanel(SHAPES[0], box(largest.width, largest.height, across, down));
      }
      if (panel == null && mayGrow) {
        addMargin();
      }
    }
    bar.ifPresent(this::addScaleBar);
  }

  /** For an overlay, which cannot reach beyond its picture. */
  static FigurePage onScreen(Figure figure) {
    return new FigurePage(figure, box -> true, false);
  }

  /** For a file. The legend lies on the picture only where that is blank. */
  static FigurePage forSaving(Figure figure, Predicate<Rectangle2D> isBlank) {
    return new FigurePage(figure, isBlank, true);
  }

  private LegendLayout layout(Legend legend, double[] shape) {
    return new LegendLayout(legend, figure.style(), shape[0] * em, shape[1], (int) shape[2]);
  }

  private void seekRoom(Predicate<Rectangle2D> mayCover) {
    for (double[] shape : SHAPES) {
      LegendLayout largest = layout(figure.largestLegend(), shape);
      for (double[] place : FOR_LEGEND) {
        Rectangle2D box = box(largest.width, largest.height, place[0], place[1]);
        if (isFree(box) && mayCover.test(box)) {
          addPanel(shape, box);
          return;
        }
      }
    }
  }

  private Rectangle2D box(double width, double height, double across, double down) {
    double inset = 0.4 * em;
    return new Rectangle2D.Double(
        inset + across * Math.max(0, figure.width - width - 2 * inset),
        inset + down * Math.max(0, figure.height - height - 2 * inset),
        width,
        height);
  }

  private boolean isFree(Rectangle2D box) {
    return box.getMaxX() <= figure.width
        && box.getMaxY() <= figure.height
        && figure.footprint.gapTo(box) > CLEARANCE * figure.usualLineWidth;
  }

  private void addPanel(double[] shape, Rectangle2D box) {
    LegendLayout own = layout(figure.legend(), shape);
    box.add(box.getX() + own.width, box.getY() + own.height);
    panel = box;
    marks.add(ShapeMark.filled(box, Color.WHITE));
    marks.add(ShapeMark.stroked(box, Palette.GREY, em / 16));
    marks.addAll(own.marks(new StyledColors(figure), box.getX(), box.getY()));
  }

  private void addMargin() {
    boolean below = figure.width > WIDE * figure.height;
    double column = LegendLayout.USUAL_COLUMN;
    double[] shape = {
      1, column, below ? Numbers.clamp(Math.floor(figure.width / em / (column + 2)), 1, 3) : 1
    };
    LegendLayout own = layout(figure.legend(), shape);
    LegendLayout largest = layout(figure.largestLegend(), shape);
    double x = below ? 0 : figure.width + 0.3 * em;
    double y = below ? figure.height : 0;
    marks.addAll(own.marks(new StyledColors(figure), x, y));
    bounds.add(x + Math.max(own.width, largest.width), y + Math.max(own.height, largest.height));
    restOfMargin = new Point2D.Double(x + 0.2 * em, y + Math.max(own.height, largest.height));
  }

  /** In a free corner, or else under the legend, or else where it covers least. */
  private void addScaleBar(ScaleBar bar) {
    Rectangle2D best = new Rectangle2D.Double();
    double widestGap = Double.NEGATIVE_INFINITY;
    for (double[] place : FOR_SCALE_BAR) {
      Rectangle2D box = box(bar.width, bar.height, place[0], place[1]);
      double gap = Math.min(figure.footprint.gapTo(box), 2 * CLEARANCE * figure.usualLineWidth);
      if (gap > widestGap + em / 2 && (panel == null || !panel.intersects(box))) {
        widestGap = gap;
        best = box;
      }
    }
    if (restOfMargin != null && !isFree(best)) {
      best.setRect(
          restOfMargin.getX(),
          Math.max(restOfMargin.getY(), figure.height - bar.height),
          bar.width,
          bar.height);
      bounds.add(best);
    }
    marks.addAll(bar.marks(best.getX(), best.getY()));
  }

  boolean hasLegendOnPicture() {
    return panel != null;
  }

  /** In the picture's pixels. */
  Rectangle2D bounds() {
    return bounds;
  }

  /** The legend and the scale bar. */
  List<Mark> marks() {
    return marks;
  }
}
