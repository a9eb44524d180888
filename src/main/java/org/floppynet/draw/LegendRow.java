package org.floppynet.draw;

import java.awt.Color;

/** One entry of a legend. */
final class LegendRow {
  /** The order is stored, so add at the end. */
  enum Kind {
    TITLE,
    NOTE,
    KEY,
    /** Its colour is any of its scale's. */
    BAR
  }

  final Kind kind;
  final String text;
  final Symbol symbol;
  final Color color;

  LegendRow(Kind kind, String text, Symbol symbol, Color color) {
    this.kind = kind;
    this.text = text;
    this.symbol = symbol;
    this.color = color;
  }

  ColorScale scale() {
    return ((ScaledColor) color).scale;
  }
}
