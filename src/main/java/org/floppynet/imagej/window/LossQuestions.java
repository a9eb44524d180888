package org.floppynet.imagej.window;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.floppynet.common.Internal;
import org.floppynet.operation.Destination;

/** What a person is asked before anything of theirs is lost. A no ends the command. */
@Internal
public final class LossQuestions {
  private static final int LINE_LENGTH = 70;

  private final String title;
  private final Set<Path> givenUp = new HashSet<>();

  public LossQuestions(String title) {
    this.title = title;
  }

  /** Asks once about each file. */
  public synchronized boolean mayReplace(List<Path> files) {
    if (!givenUp.containsAll(files)) {
      confirm(Destination.warning(files), "Replace", "Cancel");
      givenUp.addAll(files);
    }
    return true;
  }

  public void beforeLosingCorrections(ImagePlus picture) {
    confirm(
        "You have corrected the network of "
            + picture.getTitle()
            + ". A new network takes its place; Undo Network Edit brings yours back.",
        "Replace",
        "Cancel");
  }

  public void confirm(String message, String yes, String no) {
    GenericDialog dialog = new GenericDialog(title);
    dialog.addMessage(TextWrapping.wrap(message, LINE_LENGTH));
    dialog.setOKLabel(yes);
    dialog.setCancelLabel(no);
    dialog.showDialog();
    if (!dialog.wasOKed()) {
      throw new CancellationException();
    }
  }
}
