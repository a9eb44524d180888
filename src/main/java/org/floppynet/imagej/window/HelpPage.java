package org.floppynet.imagej.window;

import org.floppynet.common.Internal;
import org.floppynet.common.Markup;

/** A page of help, for ImageJ's viewer. */
@Internal
public final class HelpPage {
  private HelpPage() {}

  /** A page of a width that is easy to read. */
  public static String of(String title, String body) {
    return "<html><body style='width:420px; margin:8px; font-family:sans-serif'><h2>"
        + Markup.escape(title)
        + "</h2>"
        + body
        + "</body></html>";
  }
}
