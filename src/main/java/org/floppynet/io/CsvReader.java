package org.floppynet.io;

import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.toList;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.io.input.TextFiles;

/** Finds a table's header and separator in a text file, and splits the rows below it. */
final class CsvReader {
  private static final char[] SEPARATORS = {',', ';', '\t', '|', ' '};
  private static final int MAX_LINES_ABOVE_HEADER = 100;
  private static final int MAX_HEADER_CHARACTERS = 100_000;
  private static final char NO_BREAK_SPACE = '\u00A0';

  private final Path file;
  private final char separator;
  private final int headerLine;
  private final List<ColumnHeading> headings;

  private CsvReader(Path file, char separator, int headerLine, String header) {
    this.file = file;
    this.separator = separator;
    this.headerLine = headerLine;
    headings = headings(header);
  }

  /** The header is the first line that some separator splits into all the required names. */
  static TextTable read(Path file, List<String> required) {
    String text = TextFiles.read(file);
    List<String> fewestMissing = required;
    int closestLine = 0;
    try (BufferedReader lines = new BufferedReader(new StringReader(text))) {
      for (int number = 1; number <= MAX_LINES_ABOVE_HEADER + 1; number++) {
        String line = lines.readLine();
        if (line == null || line.length() > MAX_HEADER_CHARACTERS) {
          break;
        }
        for (char separator : SEPARATORS) {
          CsvReader reader = new CsvReader(file, separator, number, line);
          reader.takeRowNumbersAsIds(required);
          List<String> missing = reader.missing(required);
          if (missing.isEmpty()) {
            return reader.rows(lines, text.endsWith("\n") || text.endsWith("\r"));
          }
          if (missing.size() < fewestMissing.size()) {
            fewestMissing = missing;
            closestLine = number;
          }
        }
      }
    } catch (IOException e) {
      throw ReadErrors.cannotRead(file, e);
    }
    String remedy = ". The table needs a header with the columns " + String.join(", ", required);
    throw closestLine == 0
        ? ReadErrors.in(file, "no header was found" + remedy + ".")
        : ReadErrors.at(
            file, closestLine, "no column " + String.join(" or ", fewestMissing) + remedy + ".");
  }

  /** ImageJ and pandas save their row numbers as a first column with no name. */
  private void takeRowNumbersAsIds(List<String> required) {
    if (missing(required).equals(singletonList("id"))
        && !headings.isEmpty()
        && headings.get(0).name.isEmpty()) {
      headings.set(0, new ColumnHeading("id"));
    }
  }

  private List<String> missing(List<String> required) {
    List<String> names = headings.stream().map(heading -> heading.name).collect(toList());
    // With spaces between columns, a title such as "source and target" would pass for a header.
    boolean prose =
        separator == ' '
            && !names.subList(0, Math.min(required.size(), names.size())).containsAll(required);
    return prose ? required : required.stream().filter(n -> !names.contains(n)).collect(toList());
  }

  private List<ColumnHeading> headings(String line) {
    try (CSVParser parser = CSVParser.parse(line, format())) {
      return parser.stream()
          .flatMap(record -> cells(record).stream())
          .map(ColumnHeading::new)
          .collect(toList());
    } catch (IOException | UncheckedIOException e) {
      return new ArrayList<>(); // A title with a stray quotation mark is no header.
    }
  }

  private TextTable rows(BufferedReader body, boolean endsWithLineBreak) throws IOException {
    TextTable.Builder table = new TextTable.Builder(file, headings, separator == ';' ? ',' : '.');
    long namedColumns = headings.stream().filter(heading -> !heading.name.isEmpty()).count();
    long line = headerLine + 1L;
    boolean lastIsShort = false;
    try (CSVParser parser = CSVParser.parse(body, format())) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record);
        if (!isBlank(cells)) {
          requireFit(cells, line);
          table.addRow(line, cells);
          lastIsShort = cells.size() < namedColumns;
        }
        line = headerLine + parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw ReadErrors.at(file, line, "a quotation mark is not closed. Close or remove it.");
    }
    if (lastIsShort && !endsWithLineBreak) {
      throw ReadErrors.at(
          file, line - 1, "the file ends in the middle of a row. Complete it, or copy it again.");
    }
    return table.build();
  }

  private void requireFit(List<String> cells, long line) {
    int columns = headings.size();
    while (headings.get(columns - 1).name.isEmpty()) {
      columns--;
    }
    // Split decimal commas shift a row's values; only a separate empty cell shows that a note is
    // meant.
    if (cells.size() > columns && !cells.get(columns).isEmpty()) {
      throw ReadErrors.at(
          file,
          line,
          "the row has more values than the header has names. Name every column"
              + (separator == ',' ? ", and write decimals with a point." : "."));
    }
  }

  private static boolean isBlank(List<String> cells) {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private List<String> cells(CSVRecord record) {
    String[] cells = record.values();
    for (int i = 0; i < cells.length; i++) {
      cells[i] = FormulaGuard.remove(cells[i].replace(NO_BREAK_SPACE, ' ').trim());
    }
    return separator == ' '
        ? Arrays.stream(cells).filter(c -> !c.isEmpty() && !c.equals("#")).collect(toList())
        : Arrays.asList(cells);
  }

  private CSVFormat format() {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(separator != ' ')
        .setTrailingData(true)
        .get();
  }
}
