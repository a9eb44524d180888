package org.floppynet.imagej;

import org.floppynet.operation.Description;
import org.floppynet.operation.Option;

/** A command's help page, made from its declaration so that it needs no network. */
final class Help {
  private Help() {}

  static String of(Form form) {
    Description description = form.description();
    StringBuilder page = new StringBuilder("<p>" + escape(description.help()) + "</p>");
    page.append("<h3>Options</h3>");
    for (Option<?> option : form.all()) {
      page.append("<p><b>")
          .append(escape(option.label()))
          .append("</b> (<code>")
          .append(option.key())
          .append("</code>)<br>")
          .append(escape(option.fullHelp()))
          .append("</p>");
    }
    if (!description.outputs().isEmpty()) {
      page.append("<h3>Results</h3>");
      for (String output : description.outputs()) {
        page.append("<p>").append(escape(output).replaceAll("`(.*?)`", "<b>$1</b>")).append("</p>");
      }
    }
    return page(description.title(), page.toString());
  }

  /** A page of a width that is easy to read. */
  static String page(String title, String body) {
    return "<html><body style='width:420px; margin:8px; font-family:sans-serif'><h2>"
        + escape(title)
        + "</h2>"
        + body
        + "</body></html>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
