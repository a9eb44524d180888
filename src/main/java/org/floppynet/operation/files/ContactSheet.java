package org.floppynet.operation.files;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.floppynet.draw.Palette;
import org.floppynet.io.PictureFiles;

/** A page of small overlays, each with its name and result, on which a bad one stands out. */
final class ContactSheet {
  /** The longer side of a thumbnail, in pixels. */
  static final int TILE = 480;

  static final int PER_PAGE = 36;

  private static final int GAP = 16;
  private static final int FONT_SIZE = 14;
  private static final int LINE = 18;
  private static final int CAPTION_LINES = 5;
  private static final Color PALE = new Color(0xF4F4F4);

  private ContactSheet() {}

  static BufferedImage page(List<ItemOutcome> outcomes) {
    int count = outcomes.size();
    BufferedImage[] thumbnails = new BufferedImage[count];
    int tallest = TILE / 2;
    for (int i = 0; i < count; i++) {
      if (outcomes.get(i).thumbnail().isPresent()) {
        thumbnails[i] = PictureFiles.open(outcomes.get(i).thumbnail().get()).getBufferedImage();
        tallest = Math.max(tallest, thumbnails[i].getHeight());
      }
    }
    int columns = (int) Math.ceil(Math.sqrt(count));
    int rows = (count + columns - 1) / columns;
    int rowHeight = tallest + CAPTION_LINES * LINE + GAP;
    BufferedImage page =
        new BufferedImage(
            GAP + columns * (TILE + GAP), GAP + rows * rowHeight, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = page.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, page.getWidth(), page.getHeight());
    for (int i = 0; i < count; i++) {
      Graphics2D tile = (Graphics2D) graphics.create();
      tile.translate(GAP + i % columns * (TILE + GAP), GAP + i / columns * rowHeight);
      tile.setColor(PALE);
      tile.fillRect(0, 0, TILE, tallest);
      if (thumbnails[i] == null) {
        failure(tile, outcomes.get(i), tallest);
      } else {
        BufferedImage small = thumbnails[i];
        tile.drawImage(
            small, (TILE - small.getWidth()) / 2, (tallest - small.getHeight()) / 2, null);
      }
      caption(tile, outcomes.get(i), tallest);
      tile.dispose();
    }
    graphics.dispose();
    return page;
  }

  private static void failure(Graphics2D tile, ItemOutcome outcome, int height) {
    tile.setColor(Palette.VERMILION);
    tile.fillRect(0, 0, TILE, 2 * LINE);
    write(tile, "Failed", Font.BOLD, Color.WHITE, LINE / 3, 1);
    write(tile, outcome.message, Font.PLAIN, Palette.INK, 3 * LINE, height / LINE - 4);
  }

  private static void caption(Graphics2D tile, ItemOutcome outcome, int top) {
    int y = write(tile, outcome.item.name, Font.BOLD, Palette.INK, top, 1);
    if (outcome.status == ItemOutcome.Status.OK) {
      y = write(tile, outcome.message, Font.PLAIN, Palette.INK, y, 2);
      write(tile, outcome.warnings(), Font.PLAIN, Palette.VERMILION, y, 2);
    }
  }

  /** Wraps a text into at most so many lines below {@code top}, and returns where it ends. */
  private static int write(
      Graphics2D tile, String text, int style, Color color, int top, int lines) {
    tile.setFont(new Font(Font.SANS_SERIF, style, FONT_SIZE));
    tile.setColor(color);
    FontMetrics metrics = tile.getFontMetrics();
    String rest = text;
    int y = top;
    for (int line = 1; line <= lines && !rest.isEmpty(); line++) {
      int end = 1;
      while (end < rest.length() && metrics.stringWidth(rest.substring(0, end)) < TILE - 2 * LINE) {
        end++;
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > 0 ? space : end;
      boolean cut = line == lines && end < rest.length();
      y += LINE;
      tile.drawString(rest.substring(0, end) + (cut ? "..." : ""), GAP / 4, y);
      rest = rest.substring(end).trim();
    }
    return y;
  }
}
