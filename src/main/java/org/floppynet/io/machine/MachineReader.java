package org.floppynet.io.machine;

import static org.floppynet.io.input.ReadErrors.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.floppynet.io.input.DecimalParser;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.io.input.TextFiles;
import org.floppynet.io.machine.MachineRecord.Quantity;

/**
 * Reads a testing machine's table. Machines put titles and tables of results above the record, so
 * the header is the one with the most rows of numbers below it.
 */
final class MachineReader {
  private static final char[] SEPARATORS = {',', ';', '\t', '|', ' '};

  /** A number such as 1,234.5 or 1.234,5, whose two marks leave no doubt. */
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}(?:([,.' ])\\d{3})+(?!\\1)[.,]\\d+");

  private static final Pattern NOT_MEASURED = Pattern.compile("(?i)|nan|na|n/a|#n/a|null|-+");

  private final Path file;
  private final char separator;
  private final List<List<String>> lines;
  private final int headerLine;
  private final Map<Quantity, Integer> places = new EnumMap<>(Quantity.class);
  private final Map<Quantity, MachineColumn> columns = new EnumMap<>(Quantity.class);
  private final List<String> passedOver = new ArrayList<>();

  /** The lines that have a number in the first column in use. */
  private final List<Integer> rows = new ArrayList<>();

  private MachineReader(Path file, char separator, List<List<String>> lines, int headerLine) {
    this.file = file;
    this.separator = separator;
    this.lines = lines;
    this.headerLine = headerLine;
    List<String> header = lines.get(headerLine);
    int below = headerLine + 1;
    while (below < lines.size() && isBlank(lines.get(below))) {
      below++;
    }
    boolean hasUnits = below < lines.size() && !hasNumbers(lines.get(below));
    for (int place = 0; place < header.size(); place++) {
      int at = place;
      MachineColumn.of(header.get(place), hasUnits ? cell(below, place) : "")
          .ifPresent(column -> add(column, at));
    }
  }

  static MachineRecord read(Path file, Consumer<String> warn) {
    String[] text = TextFiles.read(file).split("\r\n|\r|\n");
    List<MachineReader> tables = new ArrayList<>();
    for (char separator : SEPARATORS) {
      List<MachineReader> found = tables(file, text, separator);
      tables = longest(found) > longest(tables) ? found : tables;
    }
    int most = longest(tables);
    if (most < 2) {
      throw ReadErrors.in(
          file,
          "no record of a test was found. It needs a header that names a force and a displacement,"
              + " strain or time, such as \"Displacement (mm),Force (N)\", and two or more rows of"
              + " numbers below it.");
    }
    MachineReader best = tables.stream().filter(t -> t.rows.size() == most).findFirst().get();
    if (tables.stream().filter(table -> table.rows.size() > Math.max(1, most / 4)).count() > 1) {
      warn.accept(
          best.about(
              "it holds several tests. The longest was taken, from line "
                  + (best.headerLine + 1)
                  + "."));
    }
    return best.record(warn);
  }

  private static int longest(List<MachineReader> tables) {
    return tables.stream().mapToInt(table -> table.rows.size()).max().orElse(0);
  }

  private static List<MachineReader> tables(Path file, String[] text, char separator) {
    List<MachineReader> tables = new ArrayList<>();
    List<List<String>> lines =
        Arrays.stream(text).map(line -> cells(line, separator)).collect(Collectors.toList());
    for (int line = 0; line < lines.size(); line++) {
      if (hasNumbers(lines.get(line))) {
        if (!tables.isEmpty()) {
          tables.get(tables.size() - 1).rows.add(line);
        }
      } else if (lines.get(line).size() > 1) {
        MachineReader table = new MachineReader(file, separator, lines, line);
        // A row of units would pass for a header too.
        boolean isUnits =
            !tables.isEmpty()
                && tables.get(tables.size() - 1).headerLine == line - 1
                && lines.get(line).stream().allMatch(cell -> cell.matches("|[(\\[].*|.{1,3}"));
        if (table.columns.containsKey(Quantity.FORCE) && table.columns.size() > 1 && !isUnits) {
          tables.add(table);
        }
      }
    }
    return tables;
  }

  private static List<String> cells(String line, char separator) {
    String plain = line.replace('\u00A0', ' ').replaceFirst("^\\s*#", "");
    if (separator == ' ') {
      return Arrays.asList(plain.trim().split("\\s+(?![(\\[]\\S*[)\\]])"));
    }
    String[] cells = plain.split(Pattern.quote(String.valueOf(separator)), -1);
    if (plain.indexOf('"') >= 0) {
      CSVFormat format =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(separator)
              .setIgnoreSurroundingSpaces(true)
              .get();
      try (CSVParser parser = CSVParser.parse(plain, format)) {
        cells = parser.getRecords().get(0).values();
      } catch (IOException | UncheckedIOException e) {
        return Collections.singletonList(plain); // A title with a stray quotation mark.
      }
    }
    return Arrays.stream(cells).map(String::trim).collect(Collectors.toList());
  }

  private static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(String::isEmpty);
  }

  private static boolean hasNumbers(List<String> cells) {
    return cells.size() > 1
        && cells.stream().anyMatch(cell -> !Double.isNaN(DecimalParser.parse(ungrouped(cell))));
  }

  private static String ungrouped(String cell) {
    Matcher grouped = GROUPED.matcher(cell);
    return grouped.matches() ? cell.replace(grouped.group(1), "") : cell;
  }

  private void add(MachineColumn column, int place) {
    if (columns.putIfAbsent(column.quantity, column) == null) {
      places.put(column.quantity, place);
    } else {
      passedOver.add(quote(column.heading));
    }
  }

  private String cell(int line, int place) {
    return place < lines.get(line).size() ? ungrouped(lines.get(line).get(place)) : "";
  }

  private String about(String doubt) {
    return file.getFileName() + ": " + doubt;
  }

  private MachineRecord record(Consumer<String> warn) {
    if (!passedOver.isEmpty()) {
      warn.accept(
          about(
              "the first column of each kind was read, and not "
                  + String.join(", ", passedOver)
                  + "."));
    }
    DecimalParser decimals = new DecimalParser(separator == ';' ? ',' : '.');
    rows.forEach(line -> places.values().forEach(place -> decimals.observe(cell(line, place))));
    int[] whole = wholeRows(warn);
    Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
    columns.forEach(
        (quantity, column) -> {
          double size = size(column, warn);
          values.put(
              quantity,
              IntStream.of(whole)
                  .mapToDouble(line -> size * number(line, column, decimals))
                  .toArray());
        });
    return new MachineRecord(file, values);
  }

  private Stream<String> cellsInUse(int line) {
    return places.values().stream().map(place -> cell(line, place));
  }

  /** Leaves out rows with a gap, and the rows of statistics that begin with a word. */
  private int[] wholeRows(Consumer<String> warn) {
    int end = rows.size();
    boolean startsWithNumber = !Double.isNaN(DecimalParser.parse(cell(rows.get(0), 0)));
    while (startsWithNumber && end > 0 && cell(rows.get(end - 1), 0).matches("\\p{L}.*")) {
      end--;
    }
    int[] whole =
        rows.subList(0, end).stream()
            .filter(
                line -> cellsInUse(line).noneMatch(cell -> NOT_MEASURED.matcher(cell).matches()))
            .mapToInt(line -> line)
            .toArray();
    if (whole.length < 2) {
      throw ReadErrors.at(
          file,
          headerLine + 1,
          "fewer than two whole rows follow this header. Save the whole record.");
    }
    if (whole.length < end) {
      warn.accept(about("rows with an empty cell were left out: " + (end - whole.length) + "."));
    }
    int named = lines.get(headerLine).size();
    for (int line : whole) {
      if (separator == ',' && lines.get(line).size() > named && !cell(line, named).isEmpty()) {
        throw ReadErrors.at(
            file,
            line + 1,
            "the row has more values than the header has names. Write decimals with a point.");
      }
    }
    return whole;
  }

  private double size(MachineColumn column, Consumer<String> warn) {
    if (column.size > 0) {
      return column.size;
    }
    String usual =
        column.quantity == Quantity.FORCE ? "N" : column.quantity == Quantity.MOVE ? "mm" : "s";
    if (!column.unit.isEmpty()) {
      throw ReadErrors.at(
          file,
          headerLine + 1,
          "the unit " + quote(column.unit) + " is not known. Save that column in " + usual + ".");
    }
    warn.accept(about(quote(column.heading) + " has no unit, and was read in " + usual + "."));
    return 1;
  }

  private double number(int line, MachineColumn column, DecimalParser decimals) {
    String cell = cell(line, places.getOrDefault(column.quantity, 0));
    double value = DecimalParser.parse(cell);
    if (!Double.isFinite(value) || decimals.isAmbiguous(cell)) {
      throw ReadErrors.at(
          file,
          line + 1,
          column.heading
              + " is "
              + quote(cell)
              + ". Give a plain number, with a decimal point and no unit or thousands separators.");
    }
    return value;
  }
}
