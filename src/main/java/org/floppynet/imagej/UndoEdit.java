package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.Collections;
import java.util.Map;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.imagej.edit.EditHistory;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.imagej.workbench.Workbench;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.TableInParts;

/** Takes back the last change of a network. Only ImageJ has a history of edits. */
public final class UndoEdit implements PlugIn, Operation {
  static final String TITLE = "Undo Network Edit";

  @Override
  public Description describe() {
    return new Description(
        "",
        TITLE,
        Description.Inputs.NETWORK,
        "Takes back the last change of the network, by a correction, by extracting again or by a boundary rule, and brings back the results that it cleared. Up to 100 in a row.");
  }

  @Override
  public void run(String unused) {
    FailureGuard.guard(
        TITLE,
        () -> {
          ImagePlus picture = WindowManager.getCurrentImage();
          Options options = new CommandInvocation(this, picture).macroOptions();
          new ResultPresenter(undo(picture, options), picture).showEdit();
        });
  }

  static Run undo(ImagePlus picture, Options options) {
    Run run =
        Run.of(
            new UndoEdit(),
            new Request(
                Collections.singletonList(Source.of(picture)), options, Progress.NONE, null));
    Workbench.changed(run.result());
    return run;
  }

  /** Unlike other operations this one changes its image, since that is all that it does. */
  @Override
  public Result run(Request request) {
    ImagePlus picture = request.source().picture();
    if (picture.isLocked()) {
      throw new InputException(picture.getTitle() + " is busy. Wait for its command to end.");
    }
    Map<String, TableInParts> tables = EditHistory.undo(picture);
    Result result =
        Result.keepingData(request.source().stored().orElseThrow(IllegalStateException::new));
    tables.forEach(result::table);
    return result.say("The last edit was undone.");
  }
}
