package org.floppynet.draw;

import java.awt.Color;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The colours of one figure under its style. */
final class StyledColors {
  static final StyledColors UNCHANGED = new StyledColors(Collections.emptyList());

  private final List<FigureItem> items;

  /** The style is for the main bar's scale. */
  private final Map<ColorScale, ColorScale> restyled = new HashMap<>();

  private StyledColors(List<FigureItem> items) {
    this.items = items;
  }

  StyledColors(Figure figure) {
    this(figure.items);
    figure
        .legend()
        .mainBar()
        .ifPresent(bar -> restyled.put(bar.scale(), bar.scale().styled(figure.style())));
  }

  ColorScale scale(ColorScale own) {
    return restyled.getOrDefault(own, own);
  }

  Color of(Color color) {
    return color instanceof ScaledColor
        ? scale(((ScaledColor) color).scale).color(((ScaledColor) color).value)
        : color;
  }

  /** The colour of the nearest of a few levels, so that many marks share it. */
  Color rounded(Color color, int levels) {
    if (!(color instanceof ScaledColor)) {
      return color;
    }
    ColorScale scale = scale(((ScaledColor) color).scale);
    return scale.color(
        scale.valueAt(Math.rint(levels * scale.share(((ScaledColor) color).value)) / levels));
  }

  /** The least and the greatest value that the figure shows on a scale. */
  DoubleSummaryStatistics shownOn(ColorScale own) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (FigureItem item : items) {
      if (item.color instanceof ScaledColor && ((ScaledColor) item.color).scale.equals(own)) {
        if (item.kind == FigureItem.Kind.TRIANGLES) {
          IntStream.range(0, item.points.length / 3)
              .forEach(k -> values.accept(item.points[3 * k + 2]));
        } else {
          values.accept(((ScaledColor) item.color).value);
        }
      }
    }
    return values;
  }
}
