package org.floppynet.operation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureStyle;
import org.floppynet.network.GraphComparison;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.PlaneChoice;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.ExtractNetwork;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.modes.FindModes;
import org.floppynet.operation.modes.PredictLoads;
import org.floppynet.operation.picture.PictureTraits;
import org.floppynet.operation.stretch.CompareLoads;
import org.floppynet.operation.stretch.MeasureStretching;

/** The results that a report tells: those that its picture keeps, and those that were missing. */
final class ReportResults {
  /** The views that make up the main job, in its order. */
  static final List<ViewKind> MAIN_JOB =
      Arrays.asList(
          ViewKind.NETWORK, ViewKind.MODES, ViewKind.LOADS, ViewKind.STRAIN, ViewKind.COMPARISON);

  final Specimen specimen;

  /** The steps that were taken for this report, in their order. */
  final Map<KeptResult, Result> fresh = new LinkedHashMap<>();

  /** What was left out, and why. */
  final List<String> gaps = new ArrayList<>();

  private final Map<ViewKind, KeptResult> byView = new EnumMap<>(ViewKind.class);
  private final Request request;
  private final List<Option<?>> offered;

  /** Takes the options that the request's command offers. */
  ReportResults(Request request, List<Option<?>> offered) {
    this.request = request;
    this.offered = offered;
    specimen = findNetwork();
    take(new FindModes(), ViewKind.MODES, 0.2, 0.3);
    take(new PredictLoads(), ViewKind.LOADS, 0.3, 0.5);
    measure();
    compare();
  }

  private Specimen findNetwork() {
    if (request.source().isPicture() && !request.source().stored(request).isPresent()) {
      Options plane =
          request.afters().isEmpty()
              ? PlaneChoice.startingFilm(request.source().picture(), Options.DEFAULTS)
              : Options.DEFAULTS;
      return run(new ExtractNetwork(), Collections.singletonList(request.source()), plane, 0, 0.2)
          .specimen()
          .orElseThrow(IllegalStateException::new);
    }
    Specimen stored = Extracting.specimen(request);
    if (request.source().isPicture()) {
      KeptResults kept = KeptResults.in(stored.picture());
      gaps.addAll(kept.problems());
      for (ViewKind kind : kept.kinds()) {
        kept.current(kind)
            .filter(result -> GraphComparison.isSameGraph(result.network(), stored.network()))
            .ifPresent(result -> byView.put(kind, result));
        if (!MAIN_JOB.contains(kind) && !byView.containsKey(kind)) {
          noteOutdated(kind);
        }
      }
    }
    return stored;
  }

  private void noteOutdated(ViewKind kind) {
    gaps.add("The result \"" + kind.title() + "\" is outdated, and was left out.");
  }

  /** A step that fails costs only its own part of the report. */
  private void take(Operation step, ViewKind kind, double from, double to) {
    if (isDue(step, kind)) {
      attempt(step, specimen.asStored(), earlierOptions(step, kind), from, to);
    }
  }

  private void attempt(Operation step, Specimen input, Options earlier, double from, double to) {
    try {
      run(step, Collections.singletonList(request.source().carrying(input)), earlier, from, to);
    } catch (InputException e) {
      gaps.add(step.describe().title() + " was left out. " + e.getMessage());
    }
  }

  private void measure() {
    Operation step = new MeasureStretching();
    List<Source> afters = request.afters();
    boolean isFilm = specimen.isPhotographed() && PictureTraits.hasFrames(specimen.picture());
    // A file of the same name may be another picture.
    boolean same =
        afters.isEmpty()
            || (afters.size() == 1
                && !afters.get(0).file().isPresent()
                && of(ViewKind.STRAIN)
                    .filter(kept -> kept.isMeasuredIn(afters.get(0).picture(), specimen.picture()))
                    .isPresent());
    if ((!same || isDue(step, ViewKind.STRAIN))
        && (!afters.isEmpty() || (isFilm && !isProjected()))) {
      List<Source> inputs = new ArrayList<>(request.sources());
      inputs.set(0, request.source().carrying(specimen.asStored()));
      run(step, inputs, same ? earlierOptions(step, ViewKind.STRAIN) : Options.DEFAULTS, 0.5, 0.9);
      if (byView.remove(ViewKind.EXTENSOMETER) != null) {
        noteOutdated(ViewKind.EXTENSOMETER);
      }
    }
  }

  /** A chosen depth says that a plain stack runs through space, and not through time. */
  private boolean isProjected() {
    return request.options().isChanged(PlaneChoice.SLICE) && specimen.picture().getNFrames() == 1;
  }

  private void compare() {
    Operation step = new CompareLoads();
    boolean moved =
        Stream.of(ViewKind.LOADS, ViewKind.STRAIN)
            .anyMatch(kind -> fresh.containsKey(byView.get(kind)));
    if (moved || isDue(step, ViewKind.COMPARISON)) {
      Options options =
          earlierOptions(
              step, of(ViewKind.COMPARISON).isPresent() ? ViewKind.COMPARISON : ViewKind.LOADS);
      byView.remove(ViewKind.COMPARISON);
      byView.remove(ViewKind.DIFFERENCES);
      of(ViewKind.STRAIN)
          .filter(any -> of(ViewKind.LOADS).isPresent())
          .ifPresent(
              measured ->
                  attempt(
                      step,
                      specimen
                          .asStored()
                          .withNetwork(StretchOrigin.withoutPredictions(measured.network())),
                      options,
                      0.9,
                      1));
    }
  }

  /** Whether it has no result yet, or one with other options than those that are given. */
  private boolean isDue(Operation step, ViewKind kind) {
    Options earlier = earlierOptions(step, kind);
    List<Option<?>> given = given(step);
    given.removeIf(option -> option.isForExtraction() || Extracting.OPTIONS.contains(option));
    if (!of(kind).isPresent()
        || given.stream()
            .anyMatch(option -> !earlier.text(option).equals(request.options().text(option)))) {
      return true;
    }
    given.forEach(request::use);
    return false;
  }

  /** Those of a kept result's options that a step takes, but for the style and the extraction. */
  private Options earlierOptions(Operation step, ViewKind kind) {
    Options all = of(kind).map(ReportResults::options).orElse(Options.DEFAULTS);
    Options taken = Options.DEFAULTS;
    for (Option<?> option : step.describe().allOptions()) {
      if (!StyleOptions.ALL.contains(option)
          && !Extracting.OPTIONS.contains(option)
          && all.isChanged(option)) {
        taken = taken.with(option, all.text(option));
      }
    }
    return taken;
  }

  private static Options options(KeptResult result) {
    try {
      return Options.parse(operation(result).describe().allOptions(), result.options());
    } catch (InputException ofLaterRelease) {
      return Options.DEFAULTS;
    }
  }

  private static Operation operation(KeptResult result) {
    return Stream.<Operation>of(
            new FindModes(), new PredictLoads(), new MeasureStretching(), new CompareLoads())
        .filter(step -> step.describe().command().equals(result.command()))
        .findFirst()
        .orElseThrow(() -> new InputException("It is no step of a report."));
  }

  /**
   * The step's options that the request has changed. Two commands may mean different things by one
   * key.
   */
  private List<Option<?>> given(Operation step) {
    List<Option<?>> given = step.describe().allOptions();
    given.removeIf(
        option ->
            !offered.contains(option)
                || StyleOptions.ALL.contains(option)
                || !request.options().isChanged(option));
    return given;
  }

  private Result run(Operation step, List<Source> inputs, Options earlier, double from, double to) {
    Options options = earlier;
    for (Option<?> option : given(step)) {
      options = options.with(option, request.options().text(option));
    }
    Run run = Run.asStep(step, inputs, options, request.part(from, to));
    run.kept()
        .ifPresent(
            kept -> {
              fresh.put(kept, run.result());
              kept.views().keySet().forEach(kind -> byView.put(kind, kept));
            });
    return run.result();
  }

  Optional<KeptResult> of(ViewKind kind) {
    return Optional.ofNullable(byView.get(kind));
  }

  /** Each result once, in the order of its first view. */
  List<KeptResult> all() {
    return byView.values().stream().distinct().collect(Collectors.toList());
  }

  /** The views of a result that no other has replaced. */
  List<ViewKind> views(KeptResult result) {
    return byView.keySet().stream()
        .filter(kind -> result.equals(byView.get(kind)))
        .collect(Collectors.toList());
  }

  List<KeptResult> ofMainJob() {
    return MAIN_JOB.stream()
        .map(byView::get)
        .filter(Objects::nonNull)
        .distinct()
        .collect(Collectors.toList());
  }

  /** A view that can be changed without harm to the kept one. The network always has one. */
  Figure figure(ViewKind kind) {
    return of(kind)
        .map(result -> result.views().get(kind))
        .map(view -> view.figure().styled(FigureStyle.DEFAULT))
        .orElseGet(() -> specimen.figure("Network").plain(specimen.network()));
  }

  List<String> warnings() {
    return Stream.of(
            specimen.warnings().stream(),
            all().stream().flatMap(result -> result.warnings().stream()),
            gaps.stream())
        .flatMap(some -> some)
        .distinct()
        .collect(Collectors.toList());
  }
}
