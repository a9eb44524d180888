package org.floppynet.imagej;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.imagej.dialog.CommandForm;
import org.floppynet.imagej.dialog.FigurePreview;
import org.floppynet.imagej.window.CommandCaller;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.imagej.window.LegendWindow;
import org.floppynet.imagej.window.MacroRecording;
import org.floppynet.imagej.window.ResultFigures;
import org.floppynet.imagej.workbench.CommandHost;
import org.floppynet.imagej.workbench.Workbench;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Run;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.catalog.Operations;

/** Analyze Network: opens the window, and runs its commands. With options, it saves the report. */
@Internal
public final class AnalyzeNetwork implements PlugIn, CommandHost {
  @Override
  public void run(String unused) {
    FailureGuard.guard(
        Workbench.TITLE,
        () -> {
          if (CommandCaller.hasWindows() && CommandCaller.options().trim().isEmpty()) {
            // Each step is recorded, so the window itself is not.
            MacroRecording.takeOver();
            ImagePlus current = WindowManager.getCurrentImage();
            EventQueue.invokeLater(
                () -> {
                  LegendWindow.close();
                  Workbench.open(this, current);
                });
          } else {
            new CommandInvocation(Operations.named("report")).run();
          }
        });
  }

  @Override
  public Option<String> after() {
    return CommandForm.AFTER;
  }

  @Override
  public Option<Optional<Path>> out() {
    return CommandForm.OUT;
  }

  @Override
  public Run run(Operation operation, ImagePlus picture, Options options, Progress progress) {
    CommandInvocation invocation = new CommandInvocation(operation, picture);
    Options quiet = options.with(CommandForm.TABLES, "false");
    Run run = invocation.run(quiet, true, progress);
    if (Recorder.record) {
      MacroRecording.select(picture);
      invocation.record(operation.describe().title() + "...", quiet);
    }
    run.result()
        .specimen()
        .map(Specimen::picture)
        .filter(made -> made.getWindow() == null)
        .ifPresent(ImagePlus::show);
    run.derivedPictures().forEach(ImagePlus::show);
    return run;
  }

  @Override
  public Runnable preview(
      Operation operation, ImagePlus picture, Options options, BiConsumer<String, Boolean> say) {
    FigurePreview preview =
        new FigurePreview(picture, new CommandInvocation(operation, picture)::preview, say);
    preview.show(options);
    return preview::close;
  }

  @Override
  public List<ImagePlus> pictures() {
    int[] ids = WindowManager.getIDList();
    // An image's id counts down from -1.
    return IntStream.of(ids == null ? new int[0] : ids)
        .boxed()
        .sorted(Comparator.reverseOrder())
        .map(WindowManager::getImage)
        .filter(
            image -> image != null && image.getWindow() != null && !ResultFigures.isOutput(image))
        .collect(toList());
  }

  @Override
  public void pickEditTool() {
    EditTool.install();
  }

  @Override
  public void undo(ImagePlus picture) {
    UndoEdit.undo(picture, Options.DEFAULTS);
    if (Recorder.record) {
      MacroRecording.select(picture);
      MacroRecording.record(UndoEdit.TITLE, "", true);
    }
  }

  @Override
  public void showImage(ImagePlus image) {
    new ResultFigures("", null, false).showImage("modes", image);
  }
}
