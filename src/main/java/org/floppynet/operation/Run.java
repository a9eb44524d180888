package org.floppynet.operation;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureStyle;
import org.floppynet.draw.Overlays;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.Network;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.ResultProperties;
import org.floppynet.operation.picture.SavedPicture;

/** One finished run of an operation. Every front end goes through here. */
public final class Run {
  /** A result's table of this name is its summary, as a batch has one row for each input. */
  static final String SUMMARY = "summary";

  private final Description description;
  private final Request request;
  private final Result result;

  private Run(Description description, Request request, Operation operation) {
    this.description = description;
    this.request = request;
    result = operation.run(request);
  }

  /** Runs an operation. An error names the input, and nothing has been changed or written yet. */
  public static Run of(Operation operation, Request given) {
    Description description = operation.describe();
    boolean series = description.inputs() == Description.Inputs.BEFORE_AFTER;
    Request request = given.afresh(series ? Source.expand(given.sources()) : given.sources());
    FigureStyle style = StyleOptions.of(request);
    List<String> endings = request.destination().wanted(operation.certainFiles(request));
    if (request.out().isPresent() && !endings.isEmpty()) {
      new FileSet(
              FileSet.Kind.RESULT,
              request.out().get(),
              request.destination(),
              inputs(description, request))
          .check(endings);
    }
    try {
      Run run = new Run(description, request, operation);
      run.draw(style);
      if (isReordered(given.sources(), request.sources())) {
        run.result.warn(
            "The pictures were put in the order of their numbers: "
                + Source.names(request.sources())
                + ".");
      }
      if (series && !request.afters().isEmpty()) {
        run.warnIfSwapped(request.source().name(), request.afters().get(0).name());
      }
      description.allOptions().forEach(run::warnIfIdle);
      return run;
    } catch (InputException e) {
      boolean named = request.sources().stream().anyMatch(s -> e.getMessage().contains(s.name()));
      throw named || request.sources().isEmpty() ? e : e.about(request.source().name());
    }
  }

  /** Runs an operation as a step of a larger request, which then counts its options as used. */
  @Internal
  public static Run asStep(
      Operation operation, List<Source> inputs, Options options, Request whole) {
    Run run =
        new Run(
            operation.describe(), new Request(inputs, options, whole.progress(), null), operation);
    for (Option<?> option : run.description.allOptions()) {
      run.request
          .usedValue(option)
          .filter(any -> options.text(option).equals(whole.options().text(option)))
          .ifPresent(text -> whole.use(option, text));
    }
    return run;
  }

  private void warnIfSwapped(String rest, String loaded) {
    if (PairOrder.looksSwapped(rest, loaded)) {
      result.warn(PairOrder.warning(rest, loaded));
    }
  }

  /** Figures keep the style that their operation gave them, unless the options give one. */
  private void draw(FigureStyle style) {
    if (StyleOptions.areGiven(request.options())) {
      result.restyle(style);
      List<Figure> figures = result.figures();
      result.specimen().ifPresent(any -> figures.add(result.figure()));
      StyleOptions.noteUse(request, figures);
    } else if (!result.keptStyle().isEmpty()) {
      result.restyle(StyleOptions.ofMacroText(result.keptStyle()));
    }
    if (StyleOptions.areWorthSaving(request.options())) {
      result.file(StyleOptions.FILE_ENDING, file -> StyleOptions.write(request.options(), file));
    }
    result.finishDrawing();
  }

  /**
   * A recording spells out defaults, so only a value that differs from its default counts as given.
   */
  private void warnIfIdle(Option<?> option) {
    String start = option.key() + " was not used, since ";
    if (request.options().isChanged(option)
        && !request.usedValue(option).isPresent()
        && result.warnings().stream().noneMatch(warning -> warning.startsWith(start))) {
      boolean stored =
          option.isForExtraction() && !result.specimen().filter(Specimen::isExtracted).isPresent();
      result.warn(
          start
              + (stored
                  ? "the network had already been extracted."
                  : "it has no effect with this input and these options."));
    }
  }

  /** Every file that a request has an operation read. */
  @Internal
  public static List<Path> inputs(Description description, Request request) {
    List<Path> files = new ArrayList<>();
    request.sources().forEach(source -> files.addAll(source.files()));
    for (Option<?> option : description.allOptions()) {
      String text = request.options().text(option);
      if (option.kind() == Option.Kind.FILE && !text.isEmpty()) {
        files.addAll(NetworkFiles.parts(Paths.get(text)));
      }
    }
    return files;
  }

  /** Every file that was read. */
  List<Path> inputs() {
    return inputs(description, request);
  }

  private static boolean isReordered(List<Source> given, List<Source> taken) {
    return !given.equals(taken) && new HashSet<>(taken).containsAll(given);
  }

  /** What the operation answered. */
  public Result result() {
    return result;
  }

  /** What it was given, with any folder or wildcard replaced by its files. */
  public Request request() {
    return request;
  }

  /**
   * One row: {@code nodes,links,fixed,unit,version}, the options, the results, {@code
   * held_by,inputs,warnings}. An option that had no effect is empty.
   */
  public Table summary() {
    TableInParts own = result.tablesInParts().get(SUMMARY);
    if (own != null) {
      return own.head(Integer.MAX_VALUE);
    }
    Table table = Table.EMPTY;
    if (result.specimen().isPresent()) {
      Network network = result.network();
      table =
          Table.of(
              Column.numbers("nodes", network.nodeCount()),
              Column.numbers("links", network.linkCount()),
              Column.numbers("fixed", network.fixedCount()),
              text("unit", network.unit()));
    }
    table = table.with(text("version", Version.current()));
    boolean extracted = result.specimen().map(Specimen::isExtracted).orElse(false);
    for (Option<?> option : description.allOptions()) {
      // An option must not take the place of a count that has its name.
      boolean listed =
          (!StyleOptions.ALL.contains(option) && (extracted || !option.isForExtraction()))
              || request.usedValue(option).isPresent();
      if (listed && !table.find(option.key()).isPresent()) {
        table = table.with(used(option));
      }
    }
    table = table.with(result.values());
    if (result.specimen().isPresent()) {
      table = table.with(text("held_by", result.network().heldBy().label()));
    }
    return table
        .with(text("inputs", Source.names(request.sources())))
        .with(text("warnings", String.join(" ", result.warnings())));
  }

  private Column used(Option<?> option) {
    String value = request.usedValue(option).orElse("");
    if (value.isEmpty() && option.kind() == Option.Kind.NUMBER) {
      return Column.numbers(option.key(), Double.NaN);
    }
    // A long seed would lose digits as a double.
    boolean number = option.kind() == Option.Kind.NUMBER && value.matches("[-.0-9E]{1,15}");
    return number
        ? Column.numbers(option.key(), Double.parseDouble(value))
        : text(option.key(), value);
  }

  private static Column text(String name, String value) {
    return Column.texts(name, 1, row -> value);
  }

  /** What the picture keeps of this run; empty if there is nothing to look at. */
  @Internal
  public Optional<KeptResult> kept() {
    return ResultKeeper.kept(this, description);
  }

  /** Stores the network with its picture, and puts the overlays on all open images. */
  public void apply() {
    result
        .specimen()
        .ifPresent(
            specimen -> {
              Map<Integer, Figure> figures = figures(specimen);
              store(specimen, specimen.picture(), specimen.slice());
              if (!figures.isEmpty()) {
                Overlays.replace(specimen.picture(), figures);
              }
            });
    result.series().values().stream()
        .filter(series -> !series.source().file().isPresent())
        .forEach(FigureSeries::apply);
  }

  /** The pictures with an overlay that were made from open images, as projections are. */
  @Internal
  public List<ImagePlus> derivedPictures() {
    return result.series().values().stream()
        .map(FigureSeries::source)
        .filter(source -> !source.file().isPresent() && !request.sources().contains(source))
        .map(Source::picture)
        .collect(toList());
  }

  /** A stand-in for the picture, as {@link #apply} would leave it. */
  ImagePlus forSaving(Specimen specimen) {
    Set<Integer> planes = new HashSet<>(result.otherSlices().keySet());
    planes.add(specimen.slice());
    SavedPicture saved = new SavedPicture(specimen.picture(), planes);
    store(specimen, saved.picture, saved.planeOf(specimen.slice()));
    Map<Integer, Figure> figures = figures(specimen);
    if (!figures.isEmpty()) {
      saved.draw(figures);
    }
    return saved.picture;
  }

  private void store(Specimen specimen, ImagePlus picture, int plane) {
    if (specimen.isPhotographed() && request.options().isChanged(Scales.PIXELS_PER_MM)) {
      Scales.calibrate(picture, Scales.of(picture, request, ignored -> {}));
    }
    if (specimen.isPhotographed()) {
      PictureReview.note(specimen.picture(), picture);
    }
    Map<String, String> earlier = ResultKeeper.inherited(specimen.picture());
    if (!result.unchanged().isPresent() || !picture.equals(specimen.picture())) {
      result.unchanged().orElse(specimen).storeIn(picture, plane);
    }
    ResultProperties.restore(picture, earlier);
    result.stepResults().forEach(step -> ResultProperties.add(picture, step));
    kept().ifPresent(kept -> ResultProperties.add(picture, kept));
    if (result.shown().isPresent()) {
      ResultProperties.show(
          picture,
          result.shown().get(),
          StyleOptions.areGiven(request.options())
              ? StyleOptions.toMacroText(request.options())
              : result.keptStyle());
    }
  }

  /** By plane; none if the overlay that is there still holds. */
  private Map<Integer, Figure> figures(Specimen specimen) {
    Map<Integer, Figure> byPlane = new LinkedHashMap<>();
    if (result.hasFigure() || specimen.isExtracted() || !StoredNetwork.isIn(specimen.picture())) {
      byPlane.putAll(result.otherSlices());
      byPlane.put(specimen.slice(), result.figure());
    }
    return byPlane;
  }
}
