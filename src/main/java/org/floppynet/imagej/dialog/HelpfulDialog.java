package org.floppynet.imagej.dialog;

import ij.gui.HTMLDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.event.ActionEvent;

/** A dialog whose help opens in front of it. ImageJ's own would open behind. */
final class HelpfulDialog extends NonBlockingGenericDialog {
  private static final long serialVersionUID = 1L;

  private final String page;

  HelpfulDialog(CommandForm form) {
    super(form.description().title());
    page = CommandHelp.of(form);
    addHelp(page);
  }

  @Override
  public synchronized void actionPerformed(ActionEvent event) {
    if ("Help".equals(event.getActionCommand())) {
      new HTMLDialog(this, getTitle() + " Help", page);
    } else {
      super.actionPerformed(event);
    }
  }
}
