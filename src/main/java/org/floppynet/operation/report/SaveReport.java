package org.floppynet.operation.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.io.AtomicFiles;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Scales;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.modes.LoadPrediction;
import org.floppynet.operation.show.ShowResult;
import org.floppynet.operation.stretch.CompareLoads;

/**
 * Save Report: takes the steps of the main job that are missing, and writes one page on all
 * results.
 */
@Internal
public final class SaveReport implements Operation {
  private static final String PAGE = "html";

  @Override
  public Description describe() {
    Description compare = new CompareLoads().describe();
    List<Option<?>> options = compare.allOptions();
    // A report compares only with what was measured.
    options.removeIf(option -> option.key().equals("stretching"));
    Description description =
        new Description(
                "report",
                "Save Report",
                Description.Inputs.BEFORE_AFTER,
                "Writes one HTML page with the pictures, overlays, plots, numbers, warnings, methods and a macro that repeats them. It takes the results that the picture keeps, and computes those of the main job that are missing.")
            .options(ShowResult.RESULT, Scales.PIXELS_PER_MM, LoadPrediction.METHOD)
            .moreOptions(options)
            .saving()
            .output("STEM.html", "the page, which needs no other file")
            .output(
                "STEM.png, STEM.svg",
                "the figure that view names: the one that was showing, or else the measured strain or the predicted load")
            .output(
                "links, nodes, summary",
                "the columns of modes, loads, stretch and compare together, and their further tables and plots");
    options.forEach(
        option -> description.onlyIf(values -> compare.hasEffect(option, values), option));
    return description;
  }

  @Override
  public List<String> certainFiles(Request request) {
    return ResultFiles.usualAnd(PAGE);
  }

  @Override
  public Result run(Request request) {
    Path stem =
        request
            .out()
            .orElseThrow(
                () ->
                    new InputException(
                        "Say where to save the report, as out: a folder and the start of a name."));
    ReportResults results = new ReportResults(request, describe().allOptions());
    Optional<KeptResults> onScreen =
        Optional.of(results.specimen)
            .filter(specimen -> request.source().isPicture() && !specimen.isExtracted())
            .map(specimen -> KeptResults.in(specimen.picture()));
    ViewKind shown = mainView(request, results, onScreen.flatMap(KeptResults::shown));
    String styleText =
        StyleOptions.areGiven(request.options())
            ? StyleOptions.toMacroText(request.options())
            : onScreen
                .filter(kept -> kept.shown().equals(Optional.of(shown)))
                .map(KeptResults::shownStyle)
                .orElse("");

    Result result =
        new Result(results.specimen)
            .show(results.figure(shown))
            .showing(shown)
            .inStyle(styleText)
            .withVectorFigures();
    results
        .of(shown)
        .map(kept -> kept.views().get(shown))
        .ifPresent(view -> ShowResult.addLaterFigures(result, view, results.specimen, request));
    results.fresh.keySet().forEach(result::keeping);
    results.all().forEach(step -> addFiles(step, results, result));
    results.ofMainJob().forEach(step -> addColumns(step, result));
    results.warnings().forEach(result::warn);
    ReportPage page =
        new ReportPage(
            results,
            request,
            shown,
            styleText,
            result.warnings(),
            RepeatMacro.of(results, request, stem, shown, styleText));
    String found =
        results
            .of(ViewKind.STRAIN)
            .map(Optional::of)
            .orElse(results.of(ViewKind.LOADS))
            .map(KeptResult::headline)
            .orElse("");
    return result
        .file(PAGE, page::write)
        .say((found + " The report is " + ResultFiles.file(stem, PAGE) + ".").trim());
  }

  private static ViewKind mainView(
      Request request, ReportResults results, Optional<ViewKind> showing) {
    Predicate<ViewKind> exists = kind -> kind == ViewKind.NETWORK || results.of(kind).isPresent();
    Optional<ViewKind> chosen = ShowResult.chosen(request);
    if (chosen.isPresent() && !exists.test(chosen.get())) {
      throw new InputException(
          "There is no current result \""
              + ShowResult.word(chosen.get())
              + "\". Give view one of: "
              + Stream.of(ViewKind.values())
                  .filter(exists)
                  .map(ShowResult::word)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return chosen.orElse(
        showing
            .filter(exists)
            .filter(kind -> kind != ViewKind.NETWORK || results.fresh.isEmpty())
            .orElse(
                Stream.of(ViewKind.STRAIN, ViewKind.LOADS)
                    .filter(exists)
                    .findFirst()
                    .orElse(ViewKind.NETWORK)));
  }

  private static void addColumns(KeptResult step, Result result) {
    result
        .nodes(step.network().nodeData().columns().toArray(new Column[0]))
        .links(step.network().linkData().columns().toArray(new Column[0]))
        // The modes' method would stand where the prediction's is meant.
        .summary(
            MainNumbers.merged(Table.EMPTY, step.summary())
                .keep(name -> !name.equals("method") || !step.views().containsKey(ViewKind.MODES)));
  }

  private static void addFiles(KeptResult step, ReportResults results, Result result) {
    Result fresh = results.fresh.get(step);
    if (fresh != null) {
      fresh
          .tablesInParts()
          .forEach((name, table) -> result.table(free(name, step, results), table));
    } else {
      step.tables().forEach((name, table) -> result.table(free(name, step, results), table));
      if (step.frames().size() > 1
          && step.tables().containsKey("frames")
          && !step.tables().containsKey("frame_links")) {
        result.warn(
            "The table of each link in each frame was too long to be kept with the picture. Measure Link Stretching saves it, given out.");
      }
    }
    // As files alone, since the page shows them and no window should.
    step.plots()
        .forEach(
            (name, chart) ->
                result.file(
                    free(name, step, results) + ".svg",
                    file -> AtomicFiles.writeText(file, out -> out.write(chart.toSvg()))));
  }

  /** The name of a table or plot, led by its command where an earlier result has taken it. */
  private static String free(String name, KeptResult step, ReportResults results) {
    List<KeptResult> all = results.all();
    return all.subList(0, all.indexOf(step)).stream()
            .anyMatch(other -> other.tables().containsKey(name) || other.plots().containsKey(name))
        ? step.command() + "_" + name
        : name;
  }
}
