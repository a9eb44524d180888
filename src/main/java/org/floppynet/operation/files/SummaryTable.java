package org.floppynet.operation.files;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.operation.files.ItemOutcome.Status;

/** Joins the summaries of a batch's items into one table. */
final class SummaryTable {
  private SummaryTable() {}

  static Table of(List<ItemOutcome> outcomes) {
    Table table =
        Table.of(
            texts("name", outcomes, outcome -> outcome.item.name),
            texts("files", outcomes, outcome -> names(outcome.item.files)),
            texts("status", outcomes, outcome -> outcome.status.name().toLowerCase(Locale.ROOT)));
    Set<String> names = new LinkedHashSet<>();
    outcomes.forEach(outcome -> names.addAll(outcome.summary.keySet()));
    names.remove("warnings");
    for (String name : names) {
      String heading = table.find(name).isPresent() ? "result_" + name : name;
      table =
          table.with(
              numbersIfPossible(
                  texts(heading, outcomes, outcome -> outcome.summary.getOrDefault(name, ""))));
    }
    return table
        .with(texts("warnings", outcomes, ItemOutcome::warnings))
        .with(texts("error", outcomes, o -> o.status == Status.FAILED ? o.message : ""));
  }

  private static String names(List<Path> files) {
    return files.stream().map(file -> String.valueOf(file.getFileName())).collect(joining(" | "));
  }

  private static Column texts(
      String name, List<ItemOutcome> rows, Function<ItemOutcome, String> cell) {
    return Column.texts(name, rows.size(), row -> cell.apply(rows.get(row)));
  }

  /** Numbers only where they give back every text, as those of a long seed would not. */
  private static Column numbersIfPossible(Column texts) {
    Column numbers =
        Column.numbers(
            texts.name(),
            texts.size(),
            row ->
                texts.text(row).matches("-?(\\d+(\\.\\d+)?(E-?\\d+)?|Infinity)")
                    ? Double.parseDouble(texts.text(row))
                    : Double.NaN);
    for (int row = 0; row < texts.size(); row++) {
      if (!numbers.text(row).equals(texts.text(row))) {
        return texts;
      }
    }
    return numbers;
  }
}
