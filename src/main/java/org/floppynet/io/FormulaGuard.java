package org.floppynet.io;

import org.floppynet.io.input.Decimals;

/**
 * Keeps a spreadsheet from running a text as a formula, by an apostrophe in front. A text that
 * already looks guarded gets one more, so that removing one always restores it.
 */
public final class FormulaGuard {
  private FormulaGuard() {}

  public static String add(String text) {
    return looksLikeFormula(text) && !Decimals.isPlain(text) ? "'" + text : text;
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
