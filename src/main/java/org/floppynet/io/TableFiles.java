package org.floppynet.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.csv.CSVFormat;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;

/** Tables as CSV files: written in one strict form, and read in the many forms people save. */
public final class TableFiles {
  private static final int BLOCK_ROWS = 4096;
  private static final int BLOCKS_AT_ONCE = 16;
  private static final ThreadLocal<CSVFormat> FORMAT =
      ThreadLocal.withInitial(() -> CSVFormat.RFC4180.builder().get());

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
    int first = withHeader ? -1 : 0;
    int blocks = (table.rowCount() - first + BLOCK_ROWS - 1) / BLOCK_ROWS;
    for (int done = 0; done < blocks; done += BLOCKS_AT_ONCE) {
      int start = first + done * BLOCK_ROWS;
      for (String block :
          Parallel.map(
              Math.min(BLOCKS_AT_ONCE, blocks - done),
              Progress.NONE,
              k -> lines(table, start + k * BLOCK_ROWS))) {
        out.write(block);
      }
    }
  }

  /** One block of rows as text; row -1 is the header. */
  private static String lines(Table table, int first) {
    List<Column> columns = table.columns();
    StringBuilder line = new StringBuilder();
    for (int row = first, end = Math.min(table.rowCount(), first + BLOCK_ROWS); row < end; row++) {

      for (int c = 0; c < columns.size(); c++) {
        Column column = columns.get(c);
        if (row < 0 || column.isText()) {
          String text = row < 0 ? column.heading() : column.text(row);
          addText(text, c == 0, line);
        } else {
          line.append(c == 0 ? "" : ",").append(column.text(row));
        }
      }
      line.append('\n');
    }
    return line.toString();
  }

  private static void addText(String text, boolean startsRow, StringBuilder line) {
    try {
      // A format prints one value at a time, whatever the thread.
      FORMAT.get().print(FormulaGuard.add(text), line, startsRow);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
