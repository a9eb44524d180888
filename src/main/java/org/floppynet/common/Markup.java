package org.floppynet.common;

/** Keeps a text a text in HTML and XML. */
@Internal
public final class Markup {
  private Markup() {}

  /** For an element or a quoted attribute. What XML forbids becomes the replacement character. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              int special = "&<>\"'".indexOf(point);
              if (special >= 0) {
                safe.append(new String[] {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"}[special]);
              } else {
                safe.appendCodePoint(isAllowed(point) ? point : 0xFFFD);
              }
            });
    return safe.toString();
  }

  private static boolean isAllowed(int point) {
    return (point >= ' ' || point == '\n' || point == '\t')
        && Character.getType(point) != Character.SURROGATE
        && point != 0xFFFE
        && point != 0xFFFF;
  }
}
