package org.floppynet.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floppynet.network.Network;

/** A bar of a round length, with that length over it. */
final class ScaleBar {
  /** The most of a picture's width that a bar takes unasked. */
  private static final double LONGEST = 0.16;

  private final String label;
  private final Font font;
  private final double pixels;
  private final double em;

  final double width;
  final double height;

  private ScaleBar(Figure figure, double length) {
    label = (AxisTicks.label(length) + " " + figure.unit).trim();
    font = TextMark.font(Font.PLAIN, figure.fontSize());
    em = font.getSize();
    pixels = length * figure.pixelsPerUnit;
    width = Math.max(pixels, TextMark.width(label, font)) + em;
    height = 2.1 * em;
  }

  /** The bar that a figure's style asks for, unless it would be longer than the picture. */
  static Optional<ScaleBar> of(Figure figure) {
    double length = figure.style().scaleBar();
    if (Double.isNaN(length) && !figure.unit.isEmpty() && !figure.unit.equals(Network.PIXEL)) {
      length = AxisTicks.roundDown(LONGEST * figure.width / figure.pixelsPerUnit);
    }
    double pixels = length * figure.pixelsPerUnit;
    return pixels > 0 && pixels < figure.width
        ? Optional.of(new ScaleBar(figure, length))
        : Optional.empty();
  }

  /** On a white plate with this top-left corner. */
  List<Mark> marks(double x, double y) {
    return Arrays.asList(
        ShapeMark.filled(new Rectangle2D.Double(x, y, width, height), Color.WHITE),
        new TextMark(label, x + width / 2, y + 1.15 * em, font, 0.5),
        ShapeMark.filled(
            new Rectangle2D.Double(x + (width - pixels) / 2, y + 1.45 * em, pixels, 0.3 * em),
            Palette.INK));
  }
}
