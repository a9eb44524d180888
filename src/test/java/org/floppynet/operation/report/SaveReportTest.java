package org.floppynet.operation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Version;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.ResultProperties;
import org.floppynet.testing.PulledSheet;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveReportTest {
  private static final String ODD = "<script>alert('a')</script> & \"b\"";

  @TempDir Path folder;

  private Run report(String text, ImagePlus... pictures) {
    Operation operation = new SaveReport();
    Options options = Options.parse(operation.describe().allOptions(), "repeats=5 " + text);
    Path stem = folder.resolve("a");
    Run run =
        Run.of(
            operation,
            new Request(
                Stream.of(pictures).map(Source::of).toList(), options, Progress.NONE, stem));
    ResultFiles.write(run, stem, true);
    run.apply();
    return run;
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("a.html")).replaceAll("base64,[^']*", "");
  }

  private static List<String> commands(ImagePlus picture) {
    return KeptResults.in(picture).all().stream().map(KeptResult::command).toList();
  }

  @Test
  void takesAllStepsAndWritesOnePageInWhichTheUsersTextStaysText() throws IOException {
    ImagePlus before = new ImagePlus(ODD, PulledSheet.before().getProcessor());

    Run run = report("boundary=top_bottom", before, PulledSheet.after(0.1));

    assertThat(commands(before)).containsExactly("extract", "modes", "loads", "stretch", "compare");
    assertThat(Runs.summary(run, "grip_strain")).isCloseTo(0.1, within(0.003));
    assertThat(run.summary().get("method").text(0)).isEqualTo("globality");
    assertThat(run.result().warnings()).noneMatch(warning -> warning.contains("was not used"));
    assertThat(Files.readAllLines(folder.resolve("a.links.csv")).get(0))
        .contains("strain", "load_score", "agreement");
    assertThat(page())
        .containsSubsequence(
            "Strain between the grips",
            "Warnings",
            "At rest",
            "Under load",
            "Measured strain",
            "Agreement by extension",
            "Floppy Networks " + Version.current(),
            "boundary=top_bottom",
            "Measure Link Stretching...")
        .contains("&lt;script&gt;alert(&#39;a&#39;)&lt;/script&gt; &amp; &quot;b&quot;")
        .contains("&amp; \\&quot;b\\&quot;&quot;);")
        .doesNotContain("<script", "href=")
        .doesNotContainPattern("src='(?!data:)");
  }

  @Test
  void takesWhatThePictureKeepsAndDoesAgainWhatHasChanged() {
    ImagePlus before = PulledSheet.before();
    ImagePlus after = PulledSheet.after(0.1);
    report("", before, after);
    Map<String, String> first = ResultProperties.of(before);

    report("", before, after);
    assertThat(ResultProperties.of(before)).isEqualTo(first);

    report("threshold=3", before, after);
    assertThat(commands(before)).containsExactly("modes", "stretch", "loads", "compare");

    // Another picture of the same title and size.
    Run other = report("", before, PulledSheet.after(0.05));
    assertThat(Runs.summary(other, "grip_strain")).isCloseTo(0.05, within(0.003));
    assertThat(Runs.summary(other, "threshold")).isEqualTo(3);
  }

  @Test
  void savesTheViewAndStyleThatAreShowing() throws IOException {
    ImagePlus before = PulledSheet.before(0.05, 0.1);
    report("", before);
    PulledSheet.apply("show", "view=uncertainty color_max=7", before);

    Run run = report("", before);

    assertThat(run.result().figure().title()).isEqualTo("Uncertainty");
    assertThat(run.result().figure().style().high()).isEqualTo(7);
    assertThat(KeptResults.in(before).shownStyle()).isEqualTo("color_max=7");
    assertThat(folder.resolve("a.frame_links.csv")).exists();
    assertThat(page()).contains("plane 3");

    Path drawing = folder.resolve("figure.svg");
    PulledSheet.apply("convert", "file=[" + drawing + "]", before);
    assertThat(Files.readString(drawing)).contains("standard error of strain (%)");
  }

  @Test
  void aStepThatCannotBeTakenCostsOnlyItsPart() throws IOException {
    ImagePlus before = PulledSheet.before();

    Run run = report("boundary=none", before, PulledSheet.after(0.1));

    assertThat(run.result().warnings())
        .anyMatch(warning -> warning.startsWith("Predict Link Loads was left out."));
    assertThat(page())
        .contains("Predict Link Loads was left out.", "Measured strain")
        .doesNotContain("Matthews");
    assertThatThrownBy(() -> report("view=reach", before))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("network, modes, strain");
    assertThatThrownBy(() -> PulledSheet.apply("report", "", before))
        .hasMessageContaining("Say where to save");
  }

  @Test
  void leavesThePageOfTheUserAlone() throws IOException {
    Files.writeString(folder.resolve("a.html"), "mine");

    assertThatThrownBy(() -> report("", PulledSheet.before()))
        .hasMessageContaining("overwrite=true");
    assertThat(page()).isEqualTo("mine");
  }
}
