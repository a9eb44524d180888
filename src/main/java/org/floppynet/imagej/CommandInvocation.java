package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.imagej.dialog.AfterPictures;
import org.floppynet.imagej.dialog.CommandForm;
import org.floppynet.imagej.dialog.OptionsDialog;
import org.floppynet.imagej.edit.EditHistory;
import org.floppynet.imagej.window.CloseWatch;
import org.floppynet.imagej.window.CommandCaller;
import org.floppynet.imagej.window.LossQuestions;
import org.floppynet.imagej.window.MacroRecording;
import org.floppynet.imagej.window.ResultFigures;
import org.floppynet.imagej.workbench.Workbench;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.Destination;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.jspecify.annotations.Nullable;

/** One call of an operation in ImageJ: ask or read the options, run, show, record. */
final class CommandInvocation {
  private final Operation operation;
  private final CommandForm form;
  private final @Nullable ImagePlus picture;

  /** On the current image. */
  CommandInvocation(Operation operation) {
    this(operation, WindowManager.getCurrentImage());
  }

  CommandInvocation(Operation operation, @Nullable ImagePlus current) {
    this.operation = operation;
    form = new CommandForm(operation.describe());
    Inputs inputs = form.description().inputs();
    boolean usable = current != null && !ResultFigures.isOutput(current);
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
    boolean recorded = MacroRecording.takeOver();
    boolean byPerson = CommandCaller.isPerson();
    try {
      MacroRecording.ignoreWindows(recorded);
      Options options = byPerson ? OptionsDialog.ask(form, picture, this::preview) : macroOptions();
      // Any command that the user ran beside the dialog has ended that.
      MacroRecording.ignoreWindows(recorded);
      CommandInvocation atRest =
          picture == null || !options.isChanged(CommandForm.BEFORE)
              ? this
              : new CommandInvocation(
                  operation, new AfterPictures(picture).atRest(options.get(CommandForm.BEFORE)));
      Run run = atRest.run(options, byPerson);
      if (byPerson) {
        options = OptionsDialog.keepSelection(form, options, run);
      }
      if (recorded) {
        record(form.description().title() + "...", options);
      }
      new ResultPresenter(run, atRest.picture).show(options.get(CommandForm.TABLES), byPerson);
      return run;
    } catch (CancellationException e) {
      if (byPerson && picture != null) {
        ResultPresenter.keepCurrent(picture);
      }
      throw e;
    } finally {
      MacroRecording.heedWindows(recorded);
    }
  }

  /**
   * Runs, writes any files, and only then changes the images.
   *
   * @param asks whether a person can be asked before something of theirs is replaced
   */
  Run run(Options options, boolean asks) {
    return run(options, asks, new StatusProgress(form.description().title()));
  }

  /** The same, for a caller that shows the progress itself. */
  Run run(Options options, boolean asks, Progress shown) {
    LossQuestions questions = new LossQuestions(form.description().title());
    Destination destination = Destination.of(options.get(CommandForm.OUT).orElse(null), options);
    List<Source> sources = sources(options);
    try (CloseWatch watch = new CloseWatch()) {
      sources.stream()
          .filter(source -> !source.file().isPresent())
          .map(Source::picture)
          .forEach(watch::hold);
      Progress progress = watch.over(shown);
      try {
        Run run =
            Run.of(
                operation,
                new Request(
                    sources,
                    options,
                    asks ? destination.asking(questions::mayReplace) : destination,
                    progress));
        if (asks && picture != null && losesCorrections(run, picture)) {
          questions.beforeLosingCorrections(picture);
        }
        watch.check();
        run.request().out().ifPresent(stem -> ResultFiles.write(run, stem, true));
        EditHistory.apply(run);
        Workbench.changed(run.result());
        return run;
      } catch (RuntimeException e) {
        // Whatever went wrong with a closed image is no fault.
        watch.check();
        throw e;
      }
    }
  }

  private static boolean losesCorrections(Run run, ImagePlus picture) {
    return run.result()
            .specimen()
            .filter(made -> !made.isCorrected() && picture.equals(made.picture()))
            .isPresent()
        && EditHistory.holdsCorrections(picture);
  }

  Options macroOptions() {
    return Options.parse(form.all(), CommandCaller.options());
  }

  void record(String command, Options options) {
    MacroRecording.record(
        command, options.toMacroText(form.worthRecording(options)), picture != null);
  }

  Run preview(Options options, Progress progress) {
    return Run.of(operation, new Request(sources(options), options, progress, null));
  }

  private List<Source> sources(Options options) {
    List<Source> sources = new ArrayList<>();
    if (picture != null) {
      if (picture.getProcessor() == null) {
        throw new CancellationException();
      }
      sources.add(Source.of(picture));
      operation.otherPictures(picture).stream()
          .map(WindowManager::getImage)
          .filter(other -> other != null && !other.equals(picture))
          .map(Source::of)
          .forEach(sources::add);
      if (form.main().contains(CommandForm.AFTER)) {
        sources.addAll(new AfterPictures(picture).resolve(options.get(CommandForm.AFTER)));
      }
    }
    return sources;
  }
}
