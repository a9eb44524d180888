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
    Failures.guard(
        Workbench.TITLE,
        () -> {
          if (Caller.hasWindows() && Caller.options().trim().isEmpty()) {
            // Each step is recorded, so the window itself is not.
            Recording.takeOver();
            ImagePlus current = WindowManager.getCurrentImage();
            EventQueue.invokeLater(
                () -> {
                  LegendWindow.close();
                  Workbench.open(this, current);
                });
          } else {
            new Invocation(Operations.named("report")).run();
          }
        });
  }

  @Override
  public Option<String> after() {
    return Form.AFTER;
  }

  @Override
  public Option<Optional<Path>> out() {
    return Form.OUT;
  }

  @Override
  public Run run(Operation operation, ImagePlus picture, Options options, Progress progress) {
    Invocation invocation = new Invocation(operation, picture);
    Options quiet = options.with(Form.TABLES, "false");
    Run run = invocation.run(quiet, true, progress);
    if (Recorder.record) {
      Recording.select(picture);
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
    Preview preview = new Preview(picture, new Invocation(operation, picture)::preview, say);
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
        .filter(image -> image != null && image.getWindow() != null && !Presenter.isOutput(image))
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
      Recording.select(picture);
      Recording.record(UndoEdit.TITLE, "", true);
    }
  }

  @Override
  public void showImage(ImagePlus image) {
    new ResultFigures("", null, false).showImage("modes", image);
  }
}
