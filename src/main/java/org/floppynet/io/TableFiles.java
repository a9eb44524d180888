package org.floppynet.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.csv.CSVFormat;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;

/** Tables as CSV files: written in one strict form, and read in the many forms people save. */
public final class TableFiles {
  private TableFiles() {}

  /**
   * Writes a table atomically, in UTF-8 with commas. Numbers keep full precision, NaN is empty, and
   * a text that a spreadsheet would run as a formula gets an apostrophe, which reading removes.
   */
  public static void write(Table table, Path file) {
    write(1, part -> table, file);
  }

  /** Writes tables of equal columns under one header, asking for one at a time. */
  @Internal
  public static void write(int parts, IntFunction<Table> part, Path file) {
    AtomicFiles.writeText(
        file,
        out -> {
          for (int k = 0; k < parts; k++) {
            writeRows(part.apply(k), k == 0, out);
          }
        });
  }

  private static void writeRows(Table table, boolean withHeader, Writer out) throws IOException {
    List<Column> columns = table.columns();
    int rows = table.rowCount();
    StringBuilder line = new StringBuilder();
    for (int row = withHeader ? -1 : 0; row < rows; row++) {
      line.setLength(0);
      for (int c = 0; c < columns.size(); c++) {
        Column column = columns.get(c);
        if (row < 0 || column.isText()) {
          String text = row < 0 ? column.heading() : column.text(row);
          CSVFormat.RFC4180.print(FormulaGuard.add(text), line, c == 0);
        } else {
          line.append(c == 0 ? "" : ",").append(column.text(row));
        }
      }
      out.append(line.append('\n'));
    }
  }

  /**
   * Reads a table whose header has the required columns, which are given in lower case. The file's
   * encoding, separator, decimal mark, letter case and column order are found out; titles above the
   * header, blank rows and columns without a name are passed over.
   */
  public static TextTable read(Path file, String... required) {
    return CsvReader.read(file, Arrays.asList(required));
  }
}
