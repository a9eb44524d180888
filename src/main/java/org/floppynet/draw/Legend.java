package org.floppynet.draw;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A white panel with a title, then colour bars, keys and notes in the order they were added. */
public final class Legend {
  final List<LegendRow> rows = new ArrayList<>();

  Legend() {}

  /** Adds a colour bar under a caption that names the quantity and its unit. */
  public Legend bar(ColorScale scale, String caption) {
    return add(LegendRow.Kind.BAR, caption, Symbol.DOT, new ScaledColor(scale, scale.low));
  }

  /** Says what a symbol in a colour means. */
  public Legend key(Symbol symbol, Color color, String meaning) {
    return add(LegendRow.Kind.KEY, meaning, symbol, color);
  }

  /** Adds a line of text, which is wrapped if it is long. */
  public Legend note(String text) {
    return add(LegendRow.Kind.NOTE, text, Symbol.DOT, Palette.INK);
  }

  Legend add(LegendRow.Kind kind, String text, Symbol symbol, Color color) {
    rows.add(new LegendRow(kind, text, symbol, color));
    return this;
  }

  /** The last bar, which is that of the figure's own quantity. */
  Optional<LegendRow> mainBar() {
    return rows.stream()
        .filter(row -> row.kind == LegendRow.Kind.BAR)
        .reduce((first, next) -> next);
  }
}
