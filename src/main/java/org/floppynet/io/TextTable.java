package org.floppynet.io;

import static java.util.stream.Collectors.toMap;
import static org.floppynet.io.input.ReadErrors.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.io.input.DecimalParser;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.network.Network;

/**
 * A table as it stands in a file. Columns go by their lower-case names, and a cell that is not what
 * the caller asks for is an error that names the file, the line and the value.
 */
public final class TextTable {
  private static final Pattern YES =
      anyCase("true|t|yes|y|x|fixed|wahr|ja|vrai|oui|verdadero|s[i\u00ED]");
  private static final Pattern NO = anyCase("|false|f|no|n|free|falsch|nein|faux|non|falso");
  private static final Pattern NOT_MEASURED = anyCase("|nan|na|n/a|#n/a|null|none|-");
  private static final Pattern CODE = Pattern.compile("\\+?(0\\d+|\\d{16,})");
  private static final Pattern INFINITE = anyCase("[-+]?inf(inity)?");

  private final Path file;
  private final List<ColumnHeading> headings;
  private final Map<String, Integer> columns;
  private final DecimalParser decimals;
  private final int[] lines;
  // All cells in one text, row by row: millions of separate strings would take five times the room.
  private final String cells;
  private final int[] cellStarts;

  private TextTable(Builder builder) {
    file = builder.file;
    headings = builder.headings;
    columns = builder.columns;
    decimals = builder.decimals;
    lines = builder.lines.build().toArray();
    cells = builder.cells.toString();
    cellStarts = builder.cellStarts.add(cells.length()).build().toArray();
  }

  private static Pattern anyCase(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** The number of rows below the header, without blank ones. */
  public int rowCount() {
    return lines.length;
  }

  /** Whether there is a column of this lower-case name. */
  public boolean has(String column) {
    return columns.containsKey(column);
  }

  /** A cell without the spaces around it. The column must be there. */
  public String text(int row, String column) {
    int cell = row * headings.size() + index(column);
    return cells.substring(cellStarts[cell], cellStarts[cell + 1]);
  }

  /** A cell that must be a finite number. */
  public double number(int row, String column) {
    String cell = text(row, column);
    double value = parse(row, column, cell);
    if (!Double.isFinite(value)) {
      throw error(
          row,
          column
              + " is "
              + (cell.isEmpty() ? "empty" : quote(cell))
              + ". Give a plain number, without a unit or thousands separators.");
    }
    return value;
  }

  /** The node that each row names in a column. A whole number may be spelt otherwise, as 7.0. */
  public int[] nodes(String column, Network network) {
    NodeIds ids =
        new NodeIds(
            IntStream.range(0, network.nodeCount())
                .boxed()
                .collect(toMap(network::id, node -> node)));
    return IntStream.range(0, rowCount()).map(row -> ids.node(this, row, column)).toArray();
  }

  /** An error about a row, with the file and the line in front of the problem. */
  public InputException error(int row, String problem) {
    return ReadErrors.at(file, line(row), problem);
  }

  /** An error about the whole table, with the file in front of the problem. */
  InputException error(String problem) {
    return ReadErrors.in(file, problem);
  }

  /** A warning about the table, with the file's name in front. */
  String about(String doubt) {
    return file.getFileName() + ": " + doubt;
  }

  /** Every named column, as numbers where all its cells are numbers or not measured. */
  public List<Column> columns() {
    List<Column> all = new ArrayList<>();
    for (String name : names()) {
      all.add(column(name));
    }
    return all;
  }

  int line(int row) {
    return lines[row];
  }

  List<String> names() {
    return new ArrayList<>(columns.keySet());
  }

  /** The unit in a column's heading; empty if it has none. */
  @Internal
  public String unit(String column) {
    return headings.get(index(column)).unit;
  }

  /** A cell that must say yes or no in some way; an empty one says no. */
  boolean flag(int row, String column) {
    String cell = text(row, column);
    double value = DecimalParser.parse(cell);
    if (value == 0 || value == 1) {
      return value == 1;
    }
    boolean yes = YES.matcher(cell).matches();
    if (!yes && !NO.matcher(cell).matches()) {
      throw error(row, column + " is " + quote(cell) + ". Write 1 or 0, or yes or no.");
    }
    return yes;
  }

  Column column(String name) {
    double[] values = new double[rowCount()];
    for (int row = 0; row < values.length; row++) {
      String cell = text(row, name);
      values[row] = DecimalParser.parse(cell);
      if (Double.isNaN(values[row]) && INFINITE.matcher(cell).matches()) {
        values[row] = cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
      if (decimals.isAmbiguous(cell) || (Double.isNaN(values[row]) && !isNotMeasured(cell))) {
        return Column.texts(name, values.length, r -> text(r, name));
      }
    }
    return Column.numbers(name, values);
  }

  /**
   * A column that is written back as it was typed, but for decimal commas. Codes that a number
   * cannot hold, such as 007 or one of twenty digits, make it text.
   */
  Column asTyped(String name) {
    Column column = column(name);
    if (!column.isText()
        && IntStream.range(0, rowCount())
            .anyMatch(row -> CODE.matcher(text(row, name)).matches())) {
      column = Column.texts(name, rowCount(), row -> text(row, name));
    }
    Column read = column;
    IntFunction<String> spelling = row -> text(row, name).replace(',', '.').replace('\u2212', '-');
    boolean respelt =
        !read.isText()
            && IntStream.range(0, rowCount())
                .anyMatch(row -> !read.text(row).equals(spelling.apply(row)));
    return (respelt ? read.withSpelling(spelling) : read)
        .withHeading(headings.get(index(name)).text);
  }

  /** A column that must hold numbers, of which some may not have been measured. */
  Column measurements(String name) {
    return Column.numbers(
        name, rowCount(), row -> isNotMeasured(text(row, name)) ? Double.NaN : number(row, name));
  }

  private static boolean isNotMeasured(String cell) {
    return NOT_MEASURED.matcher(cell).matches();
  }

  private double parse(int row, String column, String cell) {
    if (decimals.isAmbiguous(cell)) {
      throw error(
          row,
          column
              + " is "
              + quote(cell)
              + ", which may be a decimal or have a thousands separator. Save the table with commas"
              + " between columns, decimal points and no thousands separators.");
    }
    return DecimalParser.parse(cell);
  }

  private int index(String column) {
    Integer index = columns.get(column);
    if (index == null) {
      throw ReadErrors.in(file, "there is no column " + column + ". Add it.");
    }
    return index;
  }

  /** Collects the rows. */
  static final class Builder {
    private final Path file;
    private final List<ColumnHeading> headings;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final DecimalParser decimals;
    private final IntStream.Builder lines = IntStream.builder();
    private final StringBuilder cells = new StringBuilder();
    private final IntStream.Builder cellStarts = IntStream.builder();

    Builder(Path file, List<ColumnHeading> headings, char usualDecimalMark) {
      this.file = file;
      this.headings = headings;
      decimals = new DecimalParser(usualDecimalMark);
      for (int i = 0; i < headings.size(); i++) {
        String name = headings.get(i).name;
        if (!name.isEmpty() && columns.put(name, i) != null) {
          throw ReadErrors.in(file, "two columns are called " + quote(name) + ". Rename one.");
        }
      }
    }

    /** Cells that the row lacks are empty. */
    void addRow(long line, List<String> row) {
      lines.add((int) line);
      for (int i = 0; i < headings.size(); i++) {
        cellStarts.add(cells.length());
        if (i < row.size()) {
          cells.append(row.get(i));
          decimals.observe(row.get(i));
        }
      }
    }

    TextTable build() {
      return new TextTable(this);
    }
  }
}
