package org.floppynet.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floppynet.imagej.dialog.CommandForm;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.operation.extract.Extracting;
import org.junit.jupiter.api.Test;

/** Keeps the manual true. With -Drewrite=true it writes the command reference anew. */
class ReferenceTest {
  private static final Path PAGE = Path.of("docs/commands.md");
  private static final String MARK =
      "<!-- The rest is generated: mvn test -Dtest=ReferenceTest -Drewrite=true -->\n";

  private static List<Description> descriptions() {
    List<Operation> all = new ArrayList<>(Operations.all());
    all.addAll(List.of(new UndoEdit(), new SendToRoiManager(), new OpenFilm()));
    return all.stream().map(Operation::describe).toList();
  }

  @Test
  void referenceIsThatOfTheDeclarations() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String expected = page.substring(0, page.indexOf(MARK)) + MARK + generated();
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(PAGE, expected);
    }

    assertThat(PAGE).content().isEqualToNormalizingNewlines(expected);
  }

  @Test
  void everyOperationIsInTheMenu() throws IOException {
    String menu = Files.readString(Path.of("plugins.config"));

    assertThat(descriptions()).allMatch(d -> menu.contains("Floppy Networks, \"" + d.title()));
  }

  @Test
  void everyLinkInTheManualLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md").toAbsolutePath()));
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    Pattern link = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");
    for (Path page : pages) {
      for (MatchResult match : link.matcher(Files.readString(page)).results().toList()) {
        Path target = match.group(1).isEmpty() ? page : page.resolveSibling(match.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (match.group(2) != null) {
          assertThat(Files.readAllLines(target))
              .filteredOn(line -> line.startsWith("#"))
              .map(ReferenceTest::anchor)
              .as("a link in %s", page)
              .contains(match.group(2));
        }
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_ -]", "").trim().replace(' ', '-');
  }

  private static String generated() {
    StringBuilder page = new StringBuilder("\n| Menu | Command line |\n|---|---|\n");
    for (Description d : descriptions()) {
      page.append("| [%s](#%s) | %s |\n".formatted(d.title(), anchor(d.title()), usage(d)));
    }
    page.append("\n## Options in ImageJ only\n")
        .append(
            table(
                List.of(
                    CommandForm.BEFORE, CommandForm.AFTER, CommandForm.OUT, CommandForm.TABLES)));
    page.append("\n## Options wherever files are written\n")
        .append(table(List.of(Option.OVERWRITE)));
    page.append("\n## Extraction options\n").append(table(Extracting.OPTIONS));
    page.append("\n## Style options\n").append(table(StyleOptions.ALL));
    for (Description d : descriptions()) {
      List<Option<?>> own = d.allOptions();
      boolean extracts = own.containsAll(Extracting.OPTIONS);
      if (extracts) {
        own.removeAll(Extracting.OPTIONS);
      }
      page.append("\n## ").append(d.title()).append("\n\n").append(d.help());
      page.append(extracts ? " It takes the [extraction options](#extraction-options)." : "");
      boolean draws = own.removeAll(StyleOptions.ALL);
      page.append(draws ? " It draws in a [style](#style-options).\n" : "\n");
      page.append(own.isEmpty() ? "" : table(own)).append(d.outputs().isEmpty() ? "" : "\n");
      d.outputs().forEach(output -> page.append("- ").append(output).append('\n'));
    }
    return page.toString();
  }

  private static String usage(Description d) {
    String inputs =
        switch (d.inputs()) {
          case PICTURE -> " IMAGE";
          case NETWORK -> " NETWORK";
          case BEFORE_AFTER -> " BEFORE AFTER...";
          default ->
              d.positionalOption().map(o -> " " + o.key().toUpperCase(Locale.ROOT)).orElse("");
        };
    return d.command().isEmpty() ? "" : "`" + d.command() + inputs + "`";
  }

  private static String table(List<Option<?>> options) {
    StringBuilder table =
        new StringBuilder("\n| Key | Values | Default | Meaning |\n|---|---|---|---|\n");
    for (Option<?> option : options) {
      String value = option.defaultText().isEmpty() ? "" : "`" + option.defaultText() + "`";
      String help = option.help().replace("|", "\\|").replace("*", "\\*");
      table.append(
          "| `%s` | %s | %s | %s |\n".formatted(option.key(), option.allowed(), value, help));
    }
    return table.toString();
  }
}
