package org.floppynet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.floppynet.operation.Version;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final String NODES = "id,x,y,fixed\n1,0,0,1\n2,1,0,1\n3,1,1,0\n4,0,1,0\n";

  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  @BeforeEach
  void writeAFourBarLinkage() throws IOException {
    Files.writeString(folder.resolve("net.nodes.csv"), NODES);
    Files.writeString(folder.resolve("net.links.csv"), "source,target\n2,3\n3,4\n4,1\n");
  }

  /** Each @ stands for the folder. */
  private int run(String line) {
    String[] arguments = line.isEmpty() ? new String[0] : line.split(" ");
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = arguments[i].replace("@", folder + "/");
    }
    PrintWriter writer = new PrintWriter(printed, true);
    return Main.commandLine().setOut(writer).setErr(writer).execute(arguments);
  }

  @Test
  void writesTheFixedFilesWithTheOptionsUsed() throws IOException {
    assertThat(
            run("modes @net.nodes.csv --out @new/${x} --seed=7 --refine false --strut_width auto"))
        .isZero();

    for (String ending : List.of("nodes.csv", "links.csv", "modes.csv", "png", "tif")) {
      assertThat(folder.resolve("new/${x}." + ending)).isNotEmptyFile();
    }
    List<String> summary = Files.readAllLines(folder.resolve("new/${x}.summary.csv"));
    List<String> header = List.of(summary.get(0).split(","));
    String[] row = summary.get(1).split(",", -1);
    assertThat(header)
        .startsWith("nodes", "links", "fixed", "unit", "version")
        .doesNotContain("polarity");
    assertThat(List.of("seed", "refine", "modes"))
        .map(name -> row[header.indexOf(name)])
        .containsExactly("7", "false", "1");
  }

  @Test
  void resultTiffIsAnInput() {
    assertThat(run("edit @net.links.csv --action add-link --node 1 --other 3 --out @braced"))
        .isZero();
    assertThat(run("modes @braced.tif --out @ --pictures false")).isZero();

    assertThat(folder.resolve("braced-modes.links.csv")).content().hasLineCount(5);
    assertThat(folder.resolve("braced-modes.png")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "modes @net.nodes.csv --out @net, would overwrite the input",
    "simulate @a.graphml --forces @net.links.csv --out @net, would overwrite the input",
    "modes @net.nodes.csv --sead 1, --sead",
    "modes @net.nodes.csv --method fast, method must be one of",
    "modes @gone.png --out @r, gone.png",
    "extract @net.nodes.csv --out @r, a picture is needed",
    "modes @net.nodes.csv @net.nodes.csv, Unmatched",
    "modes, NETWORK",
    "mode, modes",
    "'', command"
  })
  void badInputEndsWithCode2AndChangesNothing(String line, String message) {
    assertThat(run(line)).isEqualTo(2);

    assertThat(printed.toString()).contains(message).doesNotContain("\tat ");
    assertThat(folder.toFile().list()).hasSize(2);
    assertThat(folder.resolve("net.nodes.csv")).hasContent(NODES);
  }

  @Test
  void everyCommandHasHelp() {
    assertThat(run("--version")).isZero();
    assertThat(printed.toString()).contains(Version.current());
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      assertThat(run(command + " --help")).isZero();
      assertThat(printed.toString())
          .contains("Usage: floppynet " + command)
          .doesNotContain("${", "%%");
    }
  }
}
