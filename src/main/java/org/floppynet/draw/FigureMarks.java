package org.floppynet.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floppynet.common.Numbers;
import org.floppynet.draw.FigureItem.Kind;
import org.jspecify.annotations.Nullable;

/** Turns a figure's display list into marks, in its style. The legend is not among them. */
final class FigureMarks {
  /** Beyond how many like items those of one colour become one mark, and with how many colours. */
  enum Detail {
    OVERLAY(1500, 32),
    DRAWING(20_000, 256),
    PIXELS(Integer.MAX_VALUE, 0);

    final int mostSingleItems;
    final int levels;

    Detail(int mostSingleItems, int levels) {
      this.mostSingleItems = mostSingleItems;
      this.levels = levels;
    }
  }

  /** Beyond this many links they are too thin for a dark edge to help. */
  private static final int MOST_EDGED_LINKS = 5000;

  /** Beyond this many dots their edges only darken the picture, and double the time to paint. */
  private static final int MOST_EDGED_DOTS = 2500;

  /** A dark edge adds this share to a link's width. */
  private static final double EDGE = 0.4;

  private final Figure figure;
  private final StyledColors colors;
  private final double lineWidth;
  private final Detail detail;
  private final List<Mark> marks = new ArrayList<>();

  private FigureMarks(Figure figure, Detail detail) {
    this.figure = figure;
    this.detail = detail;
    colors = new StyledColors(figure);
    lineWidth = figure.lineWidth();
  }

  /** All but the doubts. */
  static List<Mark> of(Figure figure, Detail detail) {
    FigureMarks made = new FigureMarks(figure, detail);
    List<FigureItem> items = figure.items;
    for (int start = 0, end = 0; start < items.size(); start = end) {
      FigureItem first = items.get(start);
      while (end < items.size()
          && items.get(end).kind == first.kind
          && items.get(end).symbol == first.symbol) {
        end++;
      }
      made.addAlike(items.subList(start, end));
    }
    made.labels().forEach((at, text) -> made.addTag(at, text, Font.PLAIN, 2.2));
    return made.marks;
  }

  static List<Mark> doubts(Figure figure) {
    MarkLayer rings = new MarkLayer(false);
    for (FigureItem item : figure.items) {
      if (item.kind == Kind.DOUBT) {
        Symbol.RING.draw(rings, rings, item.point(0), item.size * figure.lineWidth(), item.color);
      }
    }
    return rings.marks();
  }

  private void addAlike(List<FigureItem> items) {
    boolean merges = items.size() > detail.mostSingleItems;
    MarkLayer under = new MarkLayer(merges);
    MarkLayer over = new MarkLayer(merges);
    for (FigureItem item : items) {
      Color color = merges ? colors.rounded(item.color, detail.levels) : colors.of(item.color);
      double size = item.size * lineWidth;
      switch (item.kind) {
        case LINK:
          addLink(item, color, items.size() <= MOST_EDGED_LINKS ? under : null, over);
          break;
        case LINE:
          over.add(FigureItem.shape(item.points), color, size);
          break;
        case SYMBOL:
          boolean edged = item.symbol != Symbol.DOT || items.size() <= MOST_EDGED_DOTS;
          item.symbol.draw(edged ? under : new MarkLayer(false), over, item.point(0), size, color);
          break;
        case BODY:
          Color fill =
              new Color(
                  color.getRed(), color.getGreen(), color.getBlue(), Math.round(255 * item.size));
          under.add(FigureItem.shape(item.points), fill, 0);
          over.add(FigureItem.shape(item.points), color, 0.3 * lineWidth);
          break;
        case AREA:
          over.add(FigureItem.shape(item.points), color, 0);
          break;
        case ARROWS:
          addArrows(item, color);
          break;
        case TRIANGLES:
          marks.add(
              new ShadedTriangles(item.points, color, new Rectangle(figure.width, figure.height)));
          break;
        case LABEL:
          addTag(item.point(0), item.text, Font.BOLD, 3.5);
          break;
        default:
          break;
      }
    }
    marks.addAll(under.marks());
    marks.addAll(over.marks());
  }

  /** A link that a scale makes thin loses its edge too, or that would stand out in its place. */
  private void addLink(FigureItem item, Color color, @Nullable MarkLayer edges, MarkLayer cores) {
    double weight =
        color instanceof ScaledColor
            ? ((ScaledColor) color).scale.weight(((ScaledColor) color).value)
            : 1;
    Shape course = FigureItem.shape(item.points);
    double edge = EDGE * Math.min(1, item.size) * Numbers.clamp(4 * weight - 3, 0, 1);
    if (edges != null && edge > 0) {
      edges.add(course, Palette.INK, (weight * item.size + edge) * lineWidth);
    }
    cores.add(course, color, weight * item.size * lineWidth);
  }

  /** One shape for all: ImageJ's own Arrow ROIs paint ten times slower. */
  private void addArrows(FigureItem item, Color color) {
    Path2D all = new Path2D.Double();
    for (int k = 0; 2 * k < item.points.length; k += 2) {
      all.append(Symbol.arrow(item.point(k), item.point(k + 1), 0.8 * lineWidth), false);
    }
    marks.add(ShapeMark.stroked(all, Palette.INK, 0.4 * lineWidth));
    marks.add(ShapeMark.filled(all, color));
  }

  static boolean hasLabels(Figure figure) {
    return !new FigureMarks(figure, Detail.PIXELS).labels().isEmpty();
  }

  private Map<Point2D, String> labels() {
    FigureStyle.Labels wanted = figure.style().labels();
    Map<Point2D, String> labels = new LinkedHashMap<>();
    for (FigureItem item : figure.items) {
      if (wanted == FigureStyle.Labels.NODES && item.kind == Kind.NODE_ID) {
        labels.put(item.point(0), item.text);
      } else if (wanted == FigureStyle.Labels.VALUES
          && item.color instanceof ScaledColor
          && item.kind != Kind.TRIANGLES) {
        ScaledColor color = (ScaledColor) item.color;
        labels.put(item.middle(), valueLabel(color.value, colors.scale(color.scale)));
      }
    }
    return labels.size() <= Figure.MOST_LABELS ? labels : new HashMap<>();
  }

  /** To about a hundredth of the scale. */
  private static String valueLabel(double value, ColorScale scale) {
    double step = Math.pow(10, Math.floor(Math.log10((scale.high - scale.low) / 20)));
    return scale.logarithmic
        ? Numbers.brief(value)
        : AxisTicks.label(Math.rint(value / step) * step);
  }

  private void addTag(Point2D centre, String text, int style, double inLineWidths) {
    double size = inLineWidths * figure.usualLineWidth * figure.style().textSize();
    Font font = TextMark.font(style, Math.min(0.9 * figure.fontSize(), size));
    double em = font.getSize();
    double textWidth = TextMark.width(text, font);
    double left = centre.getX() - textWidth / 2;
    Rectangle2D tag =
        new Rectangle2D.Double(
            left - 0.2 * em, centre.getY() - 0.6 * em, textWidth + 0.4 * em, 1.2 * em);
    marks.add(ShapeMark.filled(tag, Color.WHITE));
    marks.add(new TextMark(text, centre.getX(), centre.getY() + 0.37 * em, font, 0.5));
  }
}
