package org.floppynet.imagej;

/** Breaks texts for ImageJ's dialogs, which grow as wide as their longest line. */
final class Lines {
  private Lines() {}

  static String wrap(String text, int length) {
    return text.replaceAll("(.{1," + length + "}|\\S+)(?: +|$)", "$1\n").replaceAll("\n+$", "");
  }
}
