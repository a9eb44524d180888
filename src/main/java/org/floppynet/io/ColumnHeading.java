package org.floppynet.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's heading: "X (mm)" has the name "x" and the unit "mm". */
final class ColumnHeading {
  private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]+)[(\\[]([^)\\]]*)[)\\]]");

  /** What pandas calls a column of row numbers once it has read it back. */
  private static final Pattern ROW_NUMBERS = Pattern.compile("unnamed: \\d+");

  /** Our own names, where a person or a program has put spaces for their underscores. */
  private static final Pattern OURS_IN_WORDS =
      Pattern.compile("floppynet[ -].+|[xyz][ -]after|arc[ -](length|strain)");

  /** In lower case; empty for a column that is passed over. */
  final String name;

  final String unit;

  /** As it was typed. */
  final String text;

  ColumnHeading(String cell) {
    // NumPy starts a header with '#'.
    text = (cell.startsWith("#") ? cell.substring(1) : cell).trim();
    Matcher parts = WITH_UNIT.matcher(text.replace('\uFF08', '(').replace('\uFF09', ')'));
    boolean hasUnit = parts.matches();
    String word = (hasUnit ? parts.group(1) : text).trim().toLowerCase(Locale.ROOT);
    // Turkish spreadsheets change the case of i to a dotted capital or a dotless small letter.
    word = word.replace("i\u0307", "i").replace('\u0131', 'i');
    word = OURS_IN_WORDS.matcher(word).matches() ? word.replaceAll("[ -]", "_") : word;
    name = ROW_NUMBERS.matcher(word).matches() ? "" : word;
    unit = hasUnit ? parts.group(2).trim() : "";
  }
}
