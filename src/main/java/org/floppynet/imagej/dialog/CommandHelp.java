package org.floppynet.imagej.dialog;

import org.floppynet.common.Markup;
import org.floppynet.imagej.window.HelpPage;
import org.floppynet.operation.Description;
import org.floppynet.operation.Option;

/** A command's help page, made from its declaration so that it needs no network. */
final class CommandHelp {
  private CommandHelp() {}

  static String of(CommandForm form) {
    Description description = form.description();
    StringBuilder page = new StringBuilder("<p>" + Markup.escape(description.help()) + "</p>");
    page.append("<h3>Options</h3>");
    for (Option<?> option : form.all()) {
      page.append("<p><b>")
          .append(Markup.escape(option.label()))
          .append("</b> (<code>")
          .append(option.key())
          .append("</code>)<br>")
          .append(Markup.escape(option.fullHelp()))
          .append("</p>");
    }
    if (!description.outputs().isEmpty()) {
      page.append("<h3>Results</h3>");
      for (String output : description.outputs()) {
        page.append("<p>")
            .append(Markup.escape(output).replaceAll("`(.*?)`", "<b>$1</b>"))
            .append("</p>");
      }
    }
    return HelpPage.of(description.title(), page.toString());
  }
}
