package org.floppynet.io.input;

import java.util.regex.Pattern;
import org.floppynet.common.Internal;

/**
 * Reads the numbers of one table, which may have decimal points or decimal commas. Only a value
 * such as 1,234 or 1.234 is in doubt, and the table's other values settle it where they can.
 */
@Internal
public final class DecimalParser {
  private static final String MARKS = ".,";
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final char TYPOGRAPHIC_MINUS = '\u2212';

  private static final int EXACT_DIGITS = 15;

  private final char usualMark;
  private final boolean[] surelyDecimal = new boolean[MARKS.length()];

  /** The usual mark is the one to assume where no value shows otherwise. */
  public DecimalParser(char usualMark) {
    this.usualMark = usualMark;
  }

  /** Whether a text is a number with no decimal comma. */
  public static boolean isPlain(String text) {
    return text.indexOf(',') < 0 && NUMBER.matcher(text).matches();
  }

  /** Learns from a cell. All cells are observed before any is parsed. */
  public void observe(String cell) {
    for (int mark = 0; mark < MARKS.length(); mark++) {
      if (!surelyDecimal[mark] && cell.indexOf(MARKS.charAt(mark)) >= 0) {
        surelyDecimal[mark] =
            NUMBER.matcher(cell).matches() && !MAYBE_THOUSANDS.matcher(cell).matches();
      }
    }
  }

  /** Whether the cell's mark could as well separate thousands. */
  public boolean isAmbiguous(String cell) {
    int mark = cell.indexOf(',') < 0 ? 0 : 1;
    boolean settled =
        !surelyDecimal[1 - mark] && (surelyDecimal[mark] || MARKS.charAt(mark) == usualMark);
    return !settled && MAYBE_THOUSANDS.matcher(cell).matches();
  }

  /** The value with either mark taken as decimal; NaN if the text is no number. */
  public static double parse(String text) {
    double plain = shortDecimal(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String signed = text.replace(TYPOGRAPHIC_MINUS, '-');
    return NUMBER.matcher(signed).matches()
        ? Double.parseDouble(signed.replace(',', '.'))
        : Double.NaN;
  }

  /** Up to 15 digits with a point, which one division rounds rightly; NaN for any other text. */
  private static double shortDecimal(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    long digits = 0;
    long scale = 0;
    int count = 0;
    for (int k = first; k < text.length(); k++) {
      char next = text.charAt(k);
      if (next >= '0' && next <= '9' && count++ < EXACT_DIGITS) {
        digits = 10 * digits + next - '0';
        scale *= 10;
      } else if (next == '.' && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = count == 0 ? Double.NaN : digits / (double) Math.max(1, scale);
    return first == 0 ? size : -size;
  }
}
