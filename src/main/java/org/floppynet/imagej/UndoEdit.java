package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;

/** Takes back the last Edit Network or Set Fixed Nodes. Only ImageJ has a history of edits. */
public final class UndoEdit implements PlugIn, Operation {
  static final String TITLE = "Undo Network Edit";

  @Override
  public Description describe() {
    return new Description(
        "",
        TITLE,
        Description.Inputs.NETWORK,
        "Takes back the last correction by Edit Network or Set Fixed Nodes, up to 100 in a row.");
  }

  @Override
  public void run(String unused) {
    Failures.guard(
        TITLE,
        () -> {
          ImagePlus picture = WindowManager.getCurrentImage();
          Invocation invocation = new Invocation(this, picture);
          new Presenter(invocation.run(invocation.macroOptions()), picture).showEdit();
        });
  }

  @Override
  public Result run(Request request) {
    Optional<Specimen> stored = request.source().stored();
    Specimen before =
        stored
            .flatMap(now -> History.undo(now.picture(), now.network()).map(now::withNetwork))
            .orElseThrow(() -> new InputException("There is no edit to undo."));
    Result result = new Result(before).say("The last edit was undone.");
    return result.show(result.figure().keepingDoubts());
  }
}
