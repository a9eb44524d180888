package org.floppynet.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.common.Markup;

/** One HTML page that needs no other file and runs no script. Every text stays text. */
@Internal
public final class HtmlPage {
  /** How each such page begins. */
  public static final String START =
      "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'><meta name='generator' content='Floppy Networks'>\n";

  private static final String HEAD =
      "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
          + "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
          + "<style>\n"
          + "body{font:16px/1.5 system-ui,sans-serif;color:#222;background:#fff;max-width:64em;margin:2em auto;padding:0 1em;overflow-wrap:anywhere}\n"
          + "h2{margin-top:1.8em;border-bottom:1px solid #ccc;break-after:avoid}\n"
          + ".figures{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,24em),1fr));gap:1em;margin:1em 0}\n"
          + "figure{margin:0;break-inside:avoid}\n"
          + "figure.wide{grid-column:1/-1}\n"
          + "img{display:block;width:100%;max-height:46em;object-fit:contain;object-position:left}\n"
          + "figcaption{font-size:.9em;color:#555}\n"
          + ".table{overflow-x:auto}\n"
          + "table{border-collapse:collapse;overflow-wrap:normal}\n"
          + "th,td{text-align:left;vertical-align:top;padding:.15em 1.2em .15em 0;border-bottom:1px solid #e4e4e4}\n"
          + ".warning{border-left:4px solid #d55e00;background:#fdf1e8;padding:.4em .8em;margin:.5em 0}\n"
          + "pre{background:#f4f4f4;padding:.8em;white-space:pre-wrap}\n"
          + "</style>\n";

  private final Writer out;
  private boolean amongFigures;

  private HtmlPage(Writer out) {
    this.out = out;
  }

  /** Writes each part as it comes, so that a long page need not fit the memory. */
  public static void write(Path file, String title, Consumer<HtmlPage> content) {
    AtomicFiles.writeText(
        file,
        out -> {
          out.write(
              START + HEAD + element("title", title) + "</head><body>\n" + element("h1", title));
          HtmlPage page = new HtmlPage(out);
          try {
            content.accept(page);
            page.block("</body></html>\n");
          } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
          }
        });
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n";
  }

  public HtmlPage heading(String text) {
    return block(element("h2", text));
  }

  public HtmlPage paragraph(String text) {
    return text.isEmpty() ? this : block(element("p", text));
  }

  public HtmlPage warning(String text) {
    return block("<p class='warning'>" + Markup.escape(text) + "</p>\n");
  }

  public HtmlPage code(String text) {
    return block(element("pre", text));
  }

  /** Takes the picture as a data address. Figures that are not wide stand side by side. */
  public HtmlPage figure(String address, String caption, boolean wide) {
    append(amongFigures ? "" : "<div class='figures'>\n");
    amongFigures = true;
    return append(
        (wide ? "<figure class='wide'>" : "<figure>")
            + "<img alt='"
            + Markup.escape(caption)
            + "' src='"
            + Markup.escape(address)
            + "'>"
            + element("figcaption", caption)
            + "</figure>\n");
  }

  /** Takes the headings, which may be none, and the rows. */
  public HtmlPage table(List<String> headings, List<List<String>> rows) {
    block("<div class='table'><table>\n" + (headings.isEmpty() ? "" : row("th", headings)));
    rows.forEach(cells -> append(row("td", cells)));
    return append("</table></div>\n");
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> element(tag, cell))
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  private HtmlPage block(String markup) {
    append(amongFigures ? "</div>\n" : "");
    amongFigures = false;
    return append(markup);
  }

  private HtmlPage append(String markup) {
    try {
      out.write(markup);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
