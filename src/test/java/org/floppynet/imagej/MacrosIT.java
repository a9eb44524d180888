package org.floppynet.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Macros in a separate plain ImageJ that has only the packaged jar. */
class MacrosIT {
  private static final Path RESOURCES = Path.of("src/test/resources/org/floppynet/imagej");

  @TempDir Path home;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("macros"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void exampleIsInTheMenuAndRunsToItsEnd(Path example) throws Exception {
    String macro = Files.readString(example) + "\nprint('overlay ' + (Overlay.size > 0));";

    assertThat(new PlainImageJ(home).batch(macro)).doesNotContain("Error").contains("overlay 1");
    assertThat(Files.readString(Path.of("plugins.config")))
        .contains('"' + "" + example.getFileName());
  }

  @Test
  void mainJobKeepsTheUsersWorkAndSurvivesATiff() throws Exception {
    String log = new PlainImageJ(home).batch(Files.readString(RESOURCES.resolve("main-job.ijm")));

    assertThat(log.lines())
        .containsSubsequence(
            "pixels unchanged 1",
            "own ROIs 1",
            "overlay replaced 1",
            "strain is plausible 1",
            "same after TIFF 1",
            "ROIs sent 1")
        .anyMatch(line -> line.contains("Error") && line.contains("no longer fits"))
        .doesNotContain("used after flip");
  }

  @Test
  void errorsStopTheMacroAndNameTheCause() throws Exception {
    String log = new PlainImageJ(home).batch(Files.readString(RESOURCES.resolve("errors.ijm")));

    assertThat(log)
        .containsSubsequence(
            "No image is open",
            "Error: Extract Network: blank",
            "no option \"treshold\"",
            "repeats must be a whole number",
            "No image is titled \"missing\"",
            "Error: Measure Link Stretching",
            "no column \"stain\"",
            "all tried")
        .doesNotContain("went on", "Exception");
  }

  @Test
  void everyCommandGivesTheSameInBatchModeAndHeadless() throws Exception {
    String macro = Files.readString(RESOURCES.resolve("every-command.ijm"));

    String plain = new PlainImageJ(home.resolve("a")).batch(macro);
    String hidden = new PlainImageJ(home.resolve("b")).batch("setBatchMode(true);\n" + macro);
    String headless = new PlainImageJ(home.resolve("c")).headless(macro);

    assertThat(results(plain)).as(plain).hasSize(16).endsWith("result end");
    assertThat(results(hidden)).as(hidden).isEqualTo(results(plain));
    assertThat(results(headless)).as(headless).isEqualTo(results(plain));
  }

  private static List<String> results(String log) {
    return log.lines().filter(line -> line.startsWith("result ")).toList();
  }
}
