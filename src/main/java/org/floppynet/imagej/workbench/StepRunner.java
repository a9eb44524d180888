package org.floppynet.imagej.workbench;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.floppynet.common.InputException;
import org.floppynet.geometry.Vec2;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Options;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.operation.kept.KeptFrame;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.show.ShowResult;
import org.floppynet.operation.stretch.Extensometer;
import org.floppynet.operation.stretch.PlacedNodes;
import org.jspecify.annotations.Nullable;

/** Turns what the user asks of the window into commands of the menu. */
final class StepRunner {
  private final WorkbenchModel model;
  private final CommandHost host;
  private final StepSettings settings;
  private final BackgroundWork work;
  private final Map<AnalysisStep, String> errors = new EnumMap<>(AnalysisStep.class);
  private final Runnable changed;
  private Runnable endPreview = () -> {};

  /** Takes a listener for steps that have ended or failed. */
  StepRunner(
      WorkbenchModel model,
      CommandHost host,
      StepSettings settings,
      BackgroundWork work,
      Runnable changed) {
    this.model = model;
    this.host = host;
    this.settings = settings;
    this.work = work;
    this.changed = changed;
  }

  /** Why each step failed when it was last tried. */
  Map<AnalysisStep, String> errors() {
    return errors;
  }

  /** Runs every step that can run and has no current result, and then shows the main result. */
  void analyze(Runnable then) {
    errors.clear();
    runDue(
        Arrays.asList(
            AnalysisStep.NETWORK,
            AnalysisStep.PREDICTION,
            AnalysisStep.MEASUREMENT,
            AnalysisStep.COMPARISON),
        () -> {
          if (settings.isDone(AnalysisStep.MEASUREMENT)) {
            show(ViewKind.STRAIN);
          }
          if (errors.isEmpty()) {
            then.run();
          }
        });
  }

  /** Runs a step, after the steps that it rests on and that have no current result. */
  void run(AnalysisStep step) {
    errors.clear();
    List<AnalysisStep> first =
        step == AnalysisStep.NETWORK
            ? Collections.emptyList()
            : step == AnalysisStep.COMPARISON
                ? Arrays.asList(AnalysisStep.NETWORK, AnalysisStep.MEASUREMENT)
                : Collections.singletonList(AnalysisStep.NETWORK);
    runDue(
        first,
        () -> {
          if (errors.isEmpty()) {
            start(step, () -> {});
          }
        });
  }

  private void runDue(List<AnalysisStep> steps, Runnable then) {
    if (steps.isEmpty() || errors.containsKey(AnalysisStep.NETWORK)) {
      then.run();
      return;
    }
    AnalysisStep step = steps.get(0);
    Runnable rest = () -> runDue(steps.subList(1, steps.size()), then);
    boolean due = !settings.isDone(step) || settings.whyOutdated(step).isPresent();
    boolean possible =
        step == AnalysisStep.MEASUREMENT
            ? model.hasLaterFrames()
            : step != AnalysisStep.COMPARISON
                || (errors.isEmpty() && settings.isDone(AnalysisStep.MEASUREMENT));
    if (due && possible) {
      start(step, rest);
    } else {
      rest.run();
    }
  }

  private void start(AnalysisStep step, Runnable then) {
    if (step == AnalysisStep.PREDICTION) {
      command(
          step,
          "modes",
          () -> settings.fields(AnalysisStep.PICTURES).addTo(settings.style()),
          () -> command(step, step.command, () -> settings.options(step), then));
    } else if (step == AnalysisStep.COMPARISON) {
      command(
          step,
          step.command,
          () -> with(settings.options(step), step.command, "stretching", "measured"),
          then);
    } else {
      command(step, step.command, () -> settings.options(step), then);
    }
  }

  /** Some options with one of a command's set by its key. */
  static Options with(Options options, String command, String key, String text) {
    return options.with(
        Operations.named(command).describe().allOptions().stream()
            .filter(option -> option.key().equals(key))
            .findFirst()
            .orElseThrow(IllegalArgumentException::new),
        text);
  }

  /** Runs a command on the picture at rest. An error is that of the step, and the rest goes on. */
  void command(AnalysisStep step, String name, Supplier<Options> values, Runnable then) {
    closePreview();
    try {
      ImagePlus picture =
          model
              .rest()
              .orElseThrow(
                  () -> new InputException("No picture is open. Open the picture of a network."));
      Operation operation = Operations.named(name);
      Options options = values.get();
      AtomicReference<Result> made = new AtomicReference<>(new Result());
      work.submit(
          operation.describe().title(),
          progress -> made.set(host.run(operation, picture, options, progress).result()),
          error -> {
            Result result = Objects.requireNonNull(made.get());
            if (error == null && model.rest().equals(Optional.of(picture))) {
              // A projection is a new picture.
              result
                  .specimen()
                  .map(Specimen::picture)
                  .filter(other -> !other.equals(picture))
                  .ifPresent(other -> model.setPictures(other, model.later().orElse(null)));
              model.say(
                  step == AnalysisStep.SAVE && name.equals(step.command)
                      ? saved(options)
                      : result.headline());
            }
            ended(step, error, then);
          });
    } catch (InputException e) {
      ended(step, e.getMessage(), then);
    }
  }

  private String saved(Options options) {
    return "Saved "
        + options.text(host.out())
        + ".html, with the figure (.png, .svg), the tables (.csv) and the picture with its results (.tif).";
  }

  private void ended(AnalysisStep step, @Nullable String error, Runnable then) {
    if (error != null) {
      errors.put(step, error);
    }
    changed.run();
    then.run();
  }

  /** Puts a kept view on the pictures, in the style of the last step. */
  void show(ViewKind kind) {
    errors.remove(AnalysisStep.SAVE);
    command(
        AnalysisStep.SAVE,
        "show",
        () -> settings.style().with(ShowResult.RESULT, kind.name()),
        () -> {});
  }

  void save() {
    errors.remove(AnalysisStep.SAVE);
    command(
        AnalysisStep.SAVE,
        AnalysisStep.SAVE.command,
        () -> {
          Options options = settings.options(AnalysisStep.SAVE);
          if (!options.isChanged(host.out())) {
            throw new InputException(
                "Say under which name to save: a folder, and the start of a file's name.");
          }
          return options;
        },
        () -> {});
  }

  void holdSelection() {
    errors.remove(AnalysisStep.NETWORK);
    command(
        AnalysisStep.NETWORK,
        "fix",
        () -> with(settings.style(), "fix", "rule", "selection"),
        () -> {});
  }

  void undo() {
    closePreview();
    errors.remove(AnalysisStep.NETWORK);
    model
        .rest()
        .ifPresent(
            picture ->
                work.submit(
                    "Undo",
                    progress -> host.undo(picture),
                    error -> model.say(error == null ? "The last edit was undone." : error)));
  }

  void gauge(String from, String to) {
    errors.remove(AnalysisStep.MEASUREMENT);
    command(
        AnalysisStep.MEASUREMENT,
        "gauge",
        () -> settings.style().with(Extensometer.FROM, from).with(Extensometer.TO, to),
        () -> {});
  }

  /** Measures again, with a node where the user has dragged it. */
  void place(KeptFrame frame, String id, Vec2 pixel) {
    OptionFields fields = settings.fields(AnalysisStep.MEASUREMENT);
    fields.type(
        PlacedNodes.OPTION,
        PlacedNodes.with(fields.text(PlacedNodes.OPTION), frame.number, id, pixel));
    run(AnalysisStep.MEASUREMENT);
  }

  /** Shows the network that the present settings would give, without storing it. */
  void preview() {
    closePreview();
    model
        .rest()
        .filter(any -> !work.isBusy())
        .ifPresent(
            picture ->
                endPreview =
                    host.preview(
                        Operations.named(AnalysisStep.NETWORK.command),
                        picture,
                        settings.options(AnalysisStep.NETWORK),
                        (text, isError) ->
                            EventQueue.invokeLater(
                                () ->
                                    model.say(
                                        isError
                                            ? text
                                            : "Preview, until you press Find network. " + text))));
  }

  void closePreview() {
    endPreview.run();
    endPreview = () -> {};
  }
}
