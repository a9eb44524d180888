package org.floppynet.operation;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.io.TableFiles;

/**
 * A table whose rows are made part by part when they are needed, since a film's would fill the
 * memory.
 */
@Internal
public final class TableInParts {
  private final int parts;
  private final IntFunction<Table> part;

  /** There is at least one part, and all have the same columns and as many rows. */
  public TableInParts(int parts, IntFunction<Table> part) {
    this.parts = parts;
    this.part = part;
  }

  public static TableInParts of(Table whole) {
    return new TableInParts(1, part -> whole);
  }

  public long rowCount() {
    return (long) parts * part.apply(0).rowCount();
  }

  /** The first rows, or all if there are fewer. */
  public Table head(int mostRows) {
    Table first = part.apply(0);
    int each = first.rowCount();
    int rows = (int) Math.min(mostRows, (long) parts * each);
    if (rows == each) {
      return first;
    }
    List<Table> needed =
        IntStream.rangeClosed(0, (rows - 1) / each).mapToObj(part).collect(toList());
    Table table = Table.EMPTY;
    for (Column column : first.columns()) {
      String name = column.name();
      table =
          table.with(
              column.isText()
                  ? Column.texts(
                      name, rows, row -> needed.get(row / each).get(name).text(row % each))
                  : Column.numbers(
                      name, rows, row -> needed.get(row / each).get(name).number(row % each)));
    }
    return table;
  }

  void write(Path file) {
    TableFiles.write(parts, part, file);
  }
}
