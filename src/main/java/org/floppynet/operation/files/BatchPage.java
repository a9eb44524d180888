package org.floppynet.operation.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.floppynet.common.Table;
import org.floppynet.draw.DataAddresses;
import org.floppynet.io.HtmlPage;
import org.floppynet.io.PictureFiles;
import org.floppynet.operation.report.MainNumbers;
import org.floppynet.operation.report.MethodsText;

/** The report on a whole batch: a row and a small overlay for each input. */
final class BatchPage {
  static final String ENDING = "html";

  private BatchPage() {}

  /** Takes the summary of the outcomes, what was run, and the macro line that repeats it. */
  static void write(
      List<ItemOutcome> outcomes,
      Table summary,
      String title,
      String methods,
      String macro,
      Path file) {
    HtmlPage.write(
        file,
        title,
        page -> {
          page.heading("Main numbers");
          addNumbers(outcomes, summary, page);
          page.heading("Warnings");
          List<ItemOutcome> doubted = new ArrayList<>(outcomes);
          doubted.removeIf(
              outcome ->
                  outcome.status != ItemOutcome.Status.FAILED && outcome.warnings().isEmpty());
          page.paragraph(doubted.isEmpty() ? "There are none." : "");
          for (ItemOutcome outcome : doubted) {
            page.warning(
                outcome.item.name
                    + (outcome.status == ItemOutcome.Status.FAILED
                        ? " failed. " + outcome.message
                        : ": " + outcome.warnings()));
          }
          page.heading("Overlays");
          for (ItemOutcome outcome : outcomes) {
            outcome
                .thumbnail()
                .ifPresent(
                    small ->
                        page.figure(
                            DataAddresses.jpeg(PictureFiles.open(small).getBufferedImage()),
                            outcome.item.name + ": " + outcome.message,
                            false));
          }
          page.heading("Methods").paragraph(MethodsText.opening() + " " + methods);
          page.heading("The macro that repeats it").code(macro);
        });
  }

  private static void addNumbers(List<ItemOutcome> outcomes, Table summary, HtmlPage page) {
    List<Map<String, String>> rows = new ArrayList<>();
    Set<String> headings = new LinkedHashSet<>();
    for (int row = 0; row < outcomes.size(); row++) {
      ItemOutcome outcome = outcomes.get(row);
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put("Name", outcome.item.name);
      cells.put("Status", summary.get("status").text(row));
      cells.put("Nodes", outcome.summary.getOrDefault("nodes", ""));
      cells.put("Links", outcome.summary.getOrDefault("links", ""));
      cells.putAll(MainNumbers.of(summary, row));
      headings.addAll(cells.keySet());
      rows.add(cells);
    }
    page.table(
        new ArrayList<>(headings),
        rows.stream()
            .map(
                cells ->
                    headings.stream()
                        .map(heading -> cells.getOrDefault(heading, ""))
                        .collect(Collectors.toList()))
            .collect(Collectors.toList()));
  }
}
