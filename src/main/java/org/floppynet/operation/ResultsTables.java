package org.floppynet.operation;

import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.io.FormulaGuard;

/** Turns our tables into ImageJ's. */
public final class ResultsTables {
  /** ImageJ saves a table as it shows it, so three decimals would lose a strain. */
  private static final int DIGITS = 7;

  private static final int MOST_DECIMALS = 9;

  private ResultsTables() {}

  /** A new ImageJ table with the same columns. */
  public static ResultsTable of(Table table) {
    ResultsTable results = new ResultsTable(table.rowCount());
    results.setNaNEmptyCells(true);
    for (Column column : table.columns()) {
      String heading = plain(column.name());
      if (!column.isText()) {
        addNumbers(results, heading, column.toArray());
      } else if (rows(column).allMatch(row -> column.text(row).matches("0|[1-9]\\d{0,8}"))) {
        // Ids that are numbers sort as numbers, and macros read them as such.
        addNumbers(
            results,
            heading,
            rows(column).mapToDouble(r -> Integer.parseInt(column.text(r))).toArray());
      } else {
        rows(column).forEach(row -> results.setValue(heading, row, plain(column.text(row))));
      }
    }
    return results;
  }

  private static IntStream rows(Column column) {
    return IntStream.range(0, column.size());
  }

  private static void addNumbers(ResultsTable results, String heading, double[] values) {
    if (values.length == 0) {
      results.getFreeColumn(heading);
      return;
    }
    results.setValues(heading, values);
    results.setDecimalPlaces(results.getColumnIndex(heading), decimals(values));
  }

  /** A negative count is ImageJ's sign for scientific notation. */
  private static int decimals(double[] values) {
    double[] sizes = Arrays.stream(values).filter(Double::isFinite).map(Math::abs).toArray();
    if (Arrays.stream(sizes).allMatch(size -> size == Math.rint(size))) {
      return 0;
    }
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Arrays.stream(sizes).max().orElse(1)));
    return decimals > MOST_DECIMALS ? 1 - DIGITS : Math.max(1, decimals);
  }

  private static String plain(String text) {
    return FormulaGuard.add(text.replaceAll("\\p{Cntrl}", " "));
  }
}
