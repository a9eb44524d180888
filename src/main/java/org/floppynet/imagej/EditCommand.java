package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import org.floppynet.operation.Options;
import org.floppynet.operation.Run;
import org.floppynet.operation.edit.EditNetwork;
import org.jspecify.annotations.Nullable;

/** Edit Network: from the menu it picks the tool, and in a macro it makes one edit. */
public final class EditCommand implements PlugIn {
  static final String TITLE = "Edit Network";

  @Override
  public void run(String unused) {
    Failures.guard(
        TITLE,
        () -> {
          ImagePlus picture = WindowManager.getCurrentImage();
          boolean recorded = Recording.takeOver();
          boolean byPerson = Caller.isPerson();
          edit(picture, new Invocation(new EditNetwork(), picture).macroOptions(), recorded);
          if (byPerson) {
            EditTool.install();
          }
        });
  }

  static void edit(@Nullable ImagePlus picture, Options options, boolean recorded) {
    Invocation invocation = new Invocation(new EditNetwork(), picture);
    Run run = invocation.run(options, false);
    if (recorded) {
      invocation.record(TITLE, options);
    }
    new Presenter(run, picture).showEdit();
  }
}
