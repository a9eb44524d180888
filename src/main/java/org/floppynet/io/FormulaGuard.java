package org.floppynet.io;

import org.floppynet.io.input.DecimalParser;

/**
 * Keeps a spreadsheet from running a text as a formula, by an apostrophe in front. A text that
 * already looks guarded gets one more, so that removing one always restores it.
 */
public final class FormulaGuard {
  private FormulaGuard() {}

  /** The text, behind an apostrophe if a spreadsheet would run it. */
  public static String add(String text) {
    return looksLikeFormula(text) && !DecimalParser.isPlain(text) ? "'" + text : text;
  }

  static String remove(String text) {
    return text.startsWith("'") && looksLikeFormula(text) ? text.substring(1) : text;
  }

  private static boolean looksLikeFormula(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) <= ' ')) {
      first++;
    }
    return first < text.length() && "=+-@".indexOf(text.charAt(first)) >= 0;
  }
}
