package org.floppynet.draw;

import java.awt.Color;
import java.util.Arrays;

/** One curve, cloud or histogram of a chart. Immutable. */
final class ChartSeries {
  /** The order is stored, so add at the end. */
  enum Kind {
    LINE(Symbol.LINE),
    THIN_LINE(Symbol.THIN_LINE),
    POINTS(Symbol.DOT),
    BARS(Symbol.SQUARE);

    final Symbol symbol;

    Kind(Symbol symbol) {
      this.symbol = symbol;
    }
  }

  final Kind kind;
  final String label;
  final double[] x;
  final double[] y;
  final Color color;

  ChartSeries(Kind kind, String label, double[] x, double[] y, Color color) {
    this.kind = kind;
    this.label = label.replace('\n', ' ').replace('\t', ' ');
    this.x = Arrays.copyOf(x, Math.min(x.length, y.length));
    this.y = Arrays.copyOf(y, this.x.length);
    this.color = color;
  }

  /** How far a bar reaches to each side of its centre; zero for other kinds. */
  double halfStep() {
    return kind == Kind.BARS && x.length > 1 ? Math.abs(x[1] - x[0]) / 2 : 0;
  }
}
