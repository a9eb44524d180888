package org.floppynet.imagej.window;

import org.floppynet.common.Internal;

/** Breaks texts for ImageJ's dialogs, which grow as wide as their longest line. */
@Internal
public final class TextWrapping {
  private TextWrapping() {}

  public static String wrap(String text, int length) {
    return text.replaceAll("(.{1," + length + "}|\\S+)(?: +|$)", "$1\n").replaceAll("\n+$", "");
  }
}
