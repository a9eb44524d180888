package org.floppynet.operation.report;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.floppynet.common.Table;
import org.floppynet.draw.DataAddresses;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureStyle;
import org.floppynet.io.HtmlPage;
import org.floppynet.network.Network;
import org.floppynet.operation.PlacedFigure;
import org.floppynet.operation.Request;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptView;
import org.floppynet.operation.kept.ViewKind;

/** Lays out a report: what was found first, then each result, then how it was done. */
final class ReportPage {
  /** Sharp on a screen and on paper, at a few hundred kilobytes a picture. */
  private static final int PICTURE_SIDE = 1600;

  private final ReportResults results;
  private final Request request;
  private final ViewKind mainView;
  private final FigureStyle style;
  private final List<String> warnings;
  private final String macro;

  ReportPage(
      ReportResults results,
      Request request,
      ViewKind mainView,
      String style,
      List<String> warnings,
      String macro) {
    this.results = results;
    this.request = request;
    this.mainView = mainView;
    this.style = StyleOptions.ofMacroText(style);
    this.warnings = warnings;
    this.macro = macro;
  }

  void write(Path file) {
    HtmlPage.write(
        file,
        "Report on " + request.source().name(),
        page -> {
          List<List<String>> numbers = new ArrayList<>();
          Network network = results.specimen.network();
          numbers.add(
              Arrays.asList(
                  "Nodes, of which held",
                  network.nodeCount() + ", of which " + network.fixedCount()));
          numbers.add(Arrays.asList("Links", String.valueOf(network.linkCount())));
          MainNumbers.of(
                  results.ofMainJob().stream()
                      .map(KeptResult::summary)
                      .reduce(Table.EMPTY, MainNumbers::merged))
              .forEach((words, value) -> numbers.add(Arrays.asList(words, value)));
          page.heading("Main numbers").table(Collections.emptyList(), numbers);
          page.heading("Warnings").paragraph(warnings.isEmpty() ? "There are none." : "");
          warnings.forEach(page::warning);
          addPictures(page);
          if (!results.of(ViewKind.NETWORK).isPresent()) {
            page.heading(ViewKind.NETWORK.title());
            addView(page, ViewKind.NETWORK);
          }
          results.all().forEach(result -> addResult(page, result));
          page.heading("Methods").paragraph(MethodsText.of(results));
          page.heading("The macro that repeats it")
              .paragraph("In ImageJ, paste this into Plugins > New > Macro, and run it.")
              .code(macro);
        });
  }

  private void addPictures(HtmlPage page) {
    Specimen specimen = results.specimen;
    if (!specimen.isPhotographed()) {
      return;
    }
    page.heading("Pictures")
        .figure(
            PlacedFigure.on(specimen, results.figure(mainView)).pictureAddress(PICTURE_SIDE),
            "At rest: " + request.source().name(),
            false);
    results
        .of(ViewKind.STRAIN)
        .flatMap(measured -> last(measured, ViewKind.STRAIN))
        .ifPresent(
            later ->
                page.figure(
                    later.pictureAddress(PICTURE_SIDE), "Under load: " + later.name(), false));
  }

  private void addResult(HtmlPage page, KeptResult result) {
    List<ViewKind> views = results.views(result);
    page.heading(
            views.stream()
                .filter(ReportResults.MAIN_JOB::contains)
                .reduce((one, later) -> later)
                .orElse(views.get(0))
                .title())
        .paragraph(result.headline());
    for (ViewKind kind : views) {
      addView(page, kind);
      last(result, kind)
          .ifPresent(later -> add(page, later, kind.title() + ", under load: " + later.name()));
    }
    result
        .plots()
        .values()
        .forEach(chart -> page.figure(DataAddresses.svg(chart.toSvg()), chart.title(), false));
  }

  private void addView(HtmlPage page, ViewKind kind) {
    add(page, PlacedFigure.on(results.specimen, results.figure(kind)), kind.title());
  }

  private void add(HtmlPage page, PlacedFigure placed, String caption) {
    Figure styled = placed.figure().styled(style.beside(results.figure(mainView), placed.figure()));
    page.figure(DataAddresses.svg(placed.with(styled).toSvg(PICTURE_SIDE).text()), caption, true);
  }

  /** A view on the last later picture that is at hand. */
  private Optional<PlacedFigure> last(KeptResult result, ViewKind kind) {
    KeptView view = Objects.requireNonNull(result.views().get(kind));
    if (view.later().isEmpty()) {
      return Optional.empty();
    }
    ImagePlus rest = results.specimen.picture();
    ImagePlus later =
        request.afters().isEmpty()
            ? rest
            : request.afters().get(request.afters().size() - 1).picture();
    return view.laterIn(later, rest).entrySet().stream()
        .reduce((earlier, next) -> next)
        .map(
            last ->
                PlacedFigure.on(later, last.getKey(), last.getValue())
                    .named(
                        later.getTitle()
                            + (later.getStackSize() > 1 ? ", plane " + last.getKey() : "")));
  }
}
