package org.floppynet.operation;

import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of a macro's options. ImageJ's own reader finds a key inside a longer one, and passes
 * over a misspelt key.
 *
 * <p>A value with spaces stands in brackets, which may nest. One whose own brackets do not pair
 * stands in single quotes, with its own quotes doubled.
 */
@Internal
public final class MacroText {
  private MacroText() {}

  /** Hears each key, with its value if it has one. */
  interface Listener {
    void accept(String key, @Nullable String value);
  }

  static void split(String text, Listener listener) {
    int at = 0;
    while (at < text.length()) {
      int start = at;
      while (at < text.length() && text.charAt(at) > ' ' && text.charAt(at) != '=') {
        at++;
      }
      String key = text.substring(start, at);
      if (at < text.length() && text.charAt(at) == '=') {
        int end = endOfValue(text, at + 1, key);
        listener.accept(key, unquote(text.substring(at + 1, end)));
        at = end;
      } else if (key.isEmpty()) {
        at++;
      } else {
        listener.accept(key, null);
      }
    }
  }

  /** A value as it stands behind its key. */
  public static String quote(String value) {
    if (value.matches("[^\\x00-\\x20\\[\\]']+")) {
      return value;
    }
    String bracketed = "[" + value + "]";
    return closingBracket(bracketed, 0) == bracketed.length() - 1
        ? bracketed
        : "'" + value.replace("'", "''") + "'";
  }

  private static String unquote(String value) {
    if (value.startsWith("'")) {
      return value.substring(1, value.length() - 1).replace("''", "'");
    }
    return value.startsWith("[") ? value.substring(1, value.length() - 1) : value;
  }

  private static int endOfValue(String text, int start, String key) {
    if (!text.startsWith("[", start) && !text.startsWith("'", start)) {
      int end = start;
      while (end < text.length() && text.charAt(end) > ' ') {
        end++;
      }
      return end;
    }
    int last = text.charAt(start) == '[' ? closingBracket(text, start) : closingQuote(text, start);
    if (last < 0) {
      throw new InputException(
          "The value of " + key + " opens with " + text.charAt(start) + " and is never closed.");
    }
    return last + 1;
  }

  private static int closingBracket(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  private static int closingQuote(String text, int start) {
    int at = text.indexOf('\'', start + 1);
    while (at >= 0 && text.startsWith("''", at)) {
      at = text.indexOf('\'', at + 2);
    }
    return at;
  }

  /** A text as a string of ImageJ's macro language. */
  public static String literal(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  /** The line that runs a menu command whose title ends in dots. */
  public static String runLine(String title, String options) {
    return "run(" + literal(title + "...") + ", " + literal(options.trim()) + ");";
  }
}
