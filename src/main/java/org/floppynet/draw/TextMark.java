package org.floppynet.draw;

import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;

/** One line of text, placed by the left end of its baseline. */
final class TextMark implements Mark {
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  private final String text;
  private final double x;
  private final double y;
  private final Font font;
  private final double anchor;

  TextMark(String text, double x, double y, Font font) {
    this(text, x, y, font, 0);
  }

  /**
   * @param anchor the share of the text that lies before x: 0, 0.5 or 1
   */
  TextMark(String text, double x, double y, Font font, double anchor) {
    this.text = text;
    this.anchor = anchor;
    this.x = x - anchor * width(text, font);
    this.y = y;
    this.font = font;
  }

  /** The size is whole, since a TIFF keeps no other. */
  static Font font(int style, double size) {
    return new Font(Font.SANS_SERIF, style, (int) Math.max(1, Math.round(size)));
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, SMOOTH).getWidth();
  }

  @Override
  public Roi toRoi() {
    Roi roi = new TextRoi(text, x, y, font);
    roi.setStrokeColor(Palette.INK);
    roi.setAntiAlias(true);
    return roi;
  }

  @Override
  public void paint(Graphics2D graphics) {
    graphics.setColor(Palette.INK);
    graphics.setFont(font);
    graphics.drawString(text, (float) x, (float) y);
  }

  /**
   * The reader's font may be narrower than ours, so the text keeps its anchor and not its start.
   */
  @Override
  public void writeTo(SvgText svg) {
    svg.text(text, x + anchor * width(text, font), y, font, anchor);
  }
}
