package org.floppynet.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeNetworkIT {
  @Test
  void twoPhotosBecomeAReportInFiveClicksAndPictureAndTableAreLinked(@TempDir Path home)
      throws Exception {
    String log = new PlainImageJ(home).withWindows(AnalyzeUser.class);

    assertThat(log)
        .containsSubsequence(
            "FOUND Measured grip strain +",
            "CLICKS 5 ON 1366x768 FITS true",
            "SHOWING [Analyze Network: synthetic-gripped-before.jpg, ImageJ, synthetic-gripped-after.jpg, synthetic-gripped-before.jpg] OF 4",
            "POINTED Link ",
            ": strain ",
            "MARKER MOVED true",
            "SORTED strain (%) true",
            "MODES 6",
            "run(\"Extract Network...",
            "run(\"Measure Link Stretching...",
            "run(\"Save Report...",
            "REPLAYS true",
            "PAGE REPEATS true");
    for (String ending : List.of("html", "png", "svg", "links.csv", "tif")) {
      assertThat(home.resolve("synthetic-gripped-before_results." + ending)).isNotEmptyFile();
    }
  }
}
