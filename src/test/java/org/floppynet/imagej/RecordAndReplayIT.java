package org.floppynet.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each menu command through its dialog in real ImageJ, and again from its recording. */
class RecordAndReplayIT {
  @Test
  void everyMenuCommandReplaysToTheSameResultAndEscChangesNothing(@TempDir Path home)
      throws Exception {
    String log = new PlainImageJ(home).withWindows(MenuUser.class);

    List<String[]> uses =
        log.lines().filter(line -> line.startsWith("USED")).map(line -> line.split("\t")).toList();
    List<String> menu =
        Files.readAllLines(Path.of("plugins.config")).stream()
            .filter(line -> line.startsWith("Plugins>Floppy Networks, ") && !line.endsWith("\"-\""))
            .map(line -> line.split("\"")[1])
            // That window records each of its steps instead; AnalyzeNetworkIT replays them.
            .filter(command -> !command.equals("Analyze Network..."))
            .toList();
    assertThat(uses).extracting(use -> use[1]).containsExactlyInAnyOrderElementsOf(menu);
    for (String[] use : uses) {
      assertThat(use[2]).startsWith("run(\"" + use[1] + '"').doesNotContain("selectImage");
      assertThat(use[4]).as("the replay of %s", use[2]).isEqualTo(use[3]);
    }
    assertThat(log).contains("threshold=8.5", "corner_angle=25", "UNCHANGED BY ESC true");
  }

  @Test
  void clicksAndStrokesChangeThePreviewAndReplay(@TempDir Path home) throws Exception {
    String log = new PlainImageJ(home).withWindows(MarkingUser.class);
    assertThat(log)
        .containsPattern(
            "RECORDED run\\(\"Extract Network...\", \".*specimen=1\\d\\d.5,50.5;.*ground=20.5,140.5");
    assertThat(log).contains("REPLAYED true SELECTION null");
  }

  @Test
  void dialogsSwapDisableAndRememberAndResultsLeaveFewWindows(@TempDir Path home) throws Exception {
    String log = new PlainImageJ(home).withWindows(DialogUser.class);

    assertThat(log)
        .containsSubsequence(
            "before=synthetic-before.jpg after=synthetic-after.jpg",
            "SHOWING [Agreement by extension, ImageJ, Network Links, Recorder, synthetic-after.jpg, synthetic-before.jpg]",
            "HEAD synthetic-before.jpg | synthetic-after.jpg",
            "Matthews' correlation",
            "SELECTED true false",
            "SWAP REPLAYS true",
            "current synthetic-before.jpg",
            "GLOBALITY true false",
            "SPRINGS false true",
            "method=springs threshold=12",
            "load=pull",
            "corners=9.5,9.5;600.5,20.5;580.5,450.5;20.5,460.5 width=60 height=45",
            "corners=9.5,9.5;600.5,20.5;580.5,450.5;20.5,460.5 width=60 height=45",
            "PAIRED [synthetic-before corrected, synthetic-after corrected]")
        .containsPattern("HIDDEN ROWS [1-9]\\d")
        .doesNotContain("wrong order");
  }

  @Test
  void nothingOfTheUsersIsLostThroughTheMenu(@TempDir Path home) throws Exception {
    String log = new PlainImageJ(home).withWindows(CarefulUser.class);
    assertThat(log.lines().filter(line -> line.startsWith("CHECK")))
        .as(log)
        .hasSize(9)
        .allMatch(line -> line.endsWith("true"));
  }
}
