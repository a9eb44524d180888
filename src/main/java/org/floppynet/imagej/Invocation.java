package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.jspecify.annotations.Nullable;

/** One call of an operation in ImageJ: ask or read the options, run, show, record. */
final class Invocation {
  private final Operation operation;
  private final Form form;
  private final @Nullable ImagePlus picture;

  /** On the current image. */
  Invocation(Operation operation) {
    this(operation, WindowManager.getCurrentImage());
  }

  Invocation(Operation operation, @Nullable ImagePlus current) {
    this.operation = operation;
    form = new Form(operation.describe());
    Inputs inputs = form.description().inputs();
    boolean usable = current != null && !Presenter.isOutput(current);
    picture = usable && inputs != Inputs.NONE ? current : null;
    if (picture == null && inputs != Inputs.NONE && inputs != Inputs.OPTIONAL_PICTURE) {
      throw new InputException(
          current == null
              ? "No image is open. Open a picture of a network, or choose Open Sample Network."
              : current.getTitle() + " shows a result. Select the picture of the network first.");
    }
  }

  /** Runs as a menu command whose title ends in dots. */
  Run run() {
    boolean recorded = Recording.takeOver();
    boolean byPerson = Caller.isPerson();
    Options options = byPerson ? OptionsDialog.ask(form, picture, this::compute) : macroOptions();
    Run run = run(options);
    new Presenter(run, picture).show(options.get(Form.TABLES), byPerson);
    if (recorded) {
      record(form.description().title() + "...", options);
    }
    return run;
  }

  /** Runs, puts the overlays on, and writes any files. */
  Run run(Options options) {
    if (picture != null && !picture.lockSilently()) {
      throw new InputException(picture.getTitle() + " is busy. Wait for its command to end.");
    }
    try {
      Run run = compute(options, new StatusProgress(form.description().title()));
      run.apply();
      run.request().out().ifPresent(stem -> ResultFiles.write(run, stem, true));
      return run;
    } finally {
      if (picture != null) {
        picture.unlock();
      }
    }
  }

  Options macroOptions() {
    return Options.parse(form.all(), Caller.options());
  }

  void record(String command, Options options) {
    Recording.record(command, options.toMacroText(form.worthShowing(options)), picture != null);
  }

  private Run compute(Options options, Progress progress) {
    List<Source> sources = new ArrayList<>();
    if (picture != null) {
      if (picture.getProcessor() == null) {
        throw new InputException(picture.getTitle() + " has been closed.");
      }
      sources.add(Source.of(picture));
      if (form.main().contains(Form.AFTER)) {
        new AfterPictures(picture).resolve(options.get(Form.AFTER)).ifPresent(sources::add);
      }
    }
    Path out = options.get(Form.OUT).orElse(null);
    return Run.of(operation, new Request(sources, options, progress, out));
  }
}
