package org.floppynet.imagej.workbench;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.operation.Description;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.PlaneChoice;
import org.floppynet.operation.Source;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.operation.kept.KeptResult;

/** The values of all steps, and whether each step's result still goes with them. */
final class StepSettings {
  private final WorkbenchModel model;
  private final CommandHost host;
  private final Map<AnalysisStep, OptionFields> fields = new EnumMap<>(AnalysisStep.class);

  /** The result whose options each step's controls were last set to. */
  private final Map<AnalysisStep, KeptResult> adopted = new EnumMap<>(AnalysisStep.class);

  private final OptionFields destination;
  private Optional<ImagePlus> picture = Optional.empty();
  private String adoptedStyle = "";

  StepSettings(WorkbenchModel model, CommandHost host, Consumer<AnalysisStep> changed) {
    this.model = model;
    this.host = host;
    for (AnalysisStep step : AnalysisStep.values()) {
      Description description =
          Operations.named(step == AnalysisStep.SAVE ? "show" : step.command).describe();
      List<String> usual =
          step == AnalysisStep.SAVE
              ? StyleOptions.ALL.stream().map(Option::key).limit(6).collect(toList())
              : step.usualKeys();
      fields.put(
          step,
          new OptionFields(
              description, offered(step, description), usual, () -> changed.accept(step)));
    }
    destination =
        new OptionFields(
            Operations.named("show").describe(),
            Collections.singletonList(host.out()),
            Collections.singletonList(host.out().key()),
            () -> {});
    model.whenResultsChange(this::adopt);
  }

  /** Each option stands in the first step that has it. */
  private List<Option<?>> offered(AnalysisStep step, Description description) {
    if (step == AnalysisStep.SAVE) {
      return StyleOptions.ALL;
    }
    boolean usualOnly = step == AnalysisStep.PICTURES || step == AnalysisStep.COMPARISON;
    return description.allOptions().stream()
        .filter(
            option ->
                step.usualKeys().contains(option.key())
                    || (!usualOnly
                        && !StyleOptions.ALL.contains(option)
                        && !option.key().equals("save_stages")
                        && fields.values().stream()
                            .noneMatch(other -> other.options().contains(option))))
        .collect(toList());
  }

  OptionFields fields(AnalysisStep step) {
    return Objects.requireNonNull(fields.get(step));
  }

  OptionFields destination() {
    return destination;
  }

  /** The controls follow what the picture keeps, be it from this window, the menu or a TIFF. */
  private void adopt() {
    if (!picture.equals(model.rest())) {
      picture = model.rest();
      adopted.clear();
      // What was marked on one picture means nothing on the next.
      for (AnalysisStep step :
          Arrays.asList(AnalysisStep.PICTURES, AnalysisStep.NETWORK, AnalysisStep.MEASUREMENT)) {
        fields(step).set(Options.DEFAULTS);
      }
      destination.set(
          Options.DEFAULTS.with(host.out(), picture.map(StepSettings::stem).orElse("")));
    }
    for (AnalysisStep step : AnalysisStep.values()) {
      result(step)
          .filter(result -> !result.equals(adopted.put(step, result)))
          .flatMap(StepSettings::options)
          .ifPresent(fields(step)::set);
    }
    String style = model.shown().map(shown -> shown.kept.shownStyle()).orElse(adoptedStyle);
    if (!style.equals(adoptedStyle)) {
      adoptedStyle = style;
      fields(AnalysisStep.SAVE).set(Options.parse(StyleOptions.ALL, style));
    }
  }

  /** Beside the picture's file, under a name of its own. */
  private static String stem(ImagePlus picture) {
    String folder =
        Source.of(picture).files().stream()
            .map(file -> file.toAbsolutePath().getParent())
            .filter(parent -> parent != null && Files.isDirectory(parent))
            .map(Path::toString)
            .findFirst()
            .orElse(System.getProperty("user.home"));
    String name =
        picture
            .getTitle()
            .replaceFirst("\\.\\w{2,4}$", "")
            .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
    return new File(folder, name + "_results").getPath();
  }

  /** Empty for options that a later release wrote. */
  static Optional<Options> options(KeptResult result) {
    try {
      return Optional.of(
          Options.parse(
              Operations.named(result.command()).describe().allOptions(), result.options()));
    } catch (InputException unknown) {
      return Optional.empty();
    }
  }

  Optional<KeptResult> result(AnalysisStep step) {
    return step.view().flatMap(kind -> model.shown().flatMap(shown -> shown.kept.showing(kind)));
  }

  boolean isDone(AnalysisStep step) {
    return step == AnalysisStep.NETWORK ? model.shown().isPresent() : result(step).isPresent();
  }

  /** What has changed since a step ran, as a clause; empty if nothing has, or it has not run. */
  Optional<String> whyOutdated(AnalysisStep step) {
    KeptResult result = result(step).orElse(null);
    ShownResult shown = model.shown().orElse(null);
    if (result == null || shown == null) {
      return Optional.empty();
    }
    // Corrections change the network, and are no reason to find it again.
    Optional<String> reason =
        step == AnalysisStep.NETWORK ? Optional.empty() : shown.kept.whyOutdated(result);
    if (reason.isPresent()) {
      return reason;
    }
    if (step == AnalysisStep.MEASUREMENT && !isOfChosenPictures(result)) {
      return Optional.of("it is of another later picture");
    }
    return options(result)
        .filter(
            then -> hasChanged(step, then) || (step == AnalysisStep.NETWORK && hasOtherPlane(then)))
        .map(then -> "its settings have changed");
  }

  private boolean hasChanged(AnalysisStep step, Options then) {
    try {
      return fields(step).differ(then, fields(step).addTo(then));
    } catch (InputException invalid) {
      return true;
    }
  }

  private boolean hasOtherPlane(Options then) {
    return Stream.of(PlaneChoice.CHANNEL, PlaneChoice.SLICE)
        .anyMatch(
            option -> {
              String typed = fields(AnalysisStep.PICTURES).text(option);
              return !typed.equals(option.defaultText()) && !typed.equals(then.text(option));
            });
  }

  private boolean isOfChosenPictures(KeptResult measured) {
    return model
        .later()
        .flatMap(later -> model.rest().map(rest -> measured.isMeasuredIn(later, rest)))
        .orElse(true);
  }

  /** The style of figures, which every command takes. */
  Options style() {
    return fields(AnalysisStep.SAVE).addTo(Options.DEFAULTS);
  }

  /**
   * The options for a step's command.
   *
   * @throws InputException for a value that is not valid
   */
  Options options(AnalysisStep step) {
    Options options =
        step == AnalysisStep.SAVE ? style() : fields(AnalysisStep.PICTURES).addTo(style());
    if (step == AnalysisStep.COMPARISON) {
      options = fields(AnalysisStep.PREDICTION).addTo(options);
    }
    String after =
        step == AnalysisStep.MEASUREMENT || step == AnalysisStep.SAVE
            ? model.later().map(ImagePlus::getTitle).orElse(CommandHost.NO_PICTURE)
            : CommandHost.NO_PICTURE;
    options = fields(step).addTo(options).with(host.after(), after);
    if (step == AnalysisStep.NETWORK && model.rest().isPresent() && !model.later().isPresent()) {
      options = PlaneChoice.startingFilm(model.rest().get(), options);
    }
    return step == AnalysisStep.SAVE ? destination.addTo(options) : options;
  }
}
