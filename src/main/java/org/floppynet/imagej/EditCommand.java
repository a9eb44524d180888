package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import org.floppynet.imagej.window.CommandCaller;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.imagej.window.MacroRecording;
import org.floppynet.operation.Options;
import org.floppynet.operation.Run;
import org.floppynet.operation.edit.EditNetwork;
import org.jspecify.annotations.Nullable;

/** Edit Network: from the menu it picks the tool, and in a macro it makes one edit. */
public final class EditCommand implements PlugIn {
  static final String TITLE = "Edit Network";

  @Override
  public void run(String unused) {
    FailureGuard.guard(
        TITLE,
        () -> {
          ImagePlus picture = WindowManager.getCurrentImage();
          boolean recorded = MacroRecording.takeOver();
          boolean byPerson = CommandCaller.isPerson();
          edit(picture, new CommandInvocation(new EditNetwork(), picture).macroOptions(), recorded);
          if (byPerson) {
            EditTool.install();
          }
        });
  }

  static void edit(@Nullable ImagePlus picture, Options options, boolean recorded) {
    CommandInvocation invocation = new CommandInvocation(new EditNetwork(), picture);
    Run run = invocation.run(options, false);
    if (recorded) {
      invocation.record(TITLE, options);
    }
    new ResultPresenter(run, picture).showEdit();
  }
}
