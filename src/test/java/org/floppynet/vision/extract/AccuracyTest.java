package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;

import ij.process.ImageProcessor;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.network.Network;
import org.floppynet.testing.Shared;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Default settings against known networks and real photographs. */
class AccuracyTest {
  private static Extraction extract(ImageProcessor picture) {
    return Extractor.extract(picture, ExtractionSettings.DEFAULT, Progress.NONE);
  }

  private static Extraction extract(String sharedName) {
    return extract(PictureFiles.open(Shared.path(sharedName)).getProcessor());
  }

  private static void assertAccurate(Network truth, Extraction extraction, double leastF1) {
    Network found = extraction.network();
    Score score = Score.of(truth, found);
    assertThat(score.linkF1()).isGreaterThanOrEqualTo(leastF1);
    assertThat(score.nodeError()).isLessThan(0.6);
    assertThat(extraction.warnings()).isEmpty();
    int[] match = Score.matches(truth, found);
    double[] standardErrors =
        IntStream.range(0, match.length)
            .filter(node -> match[node] >= 0)
            .mapToDouble(
                node ->
                    Math.abs(found.y(node) - truth.y(match[node]))
                        / found.nodeData().get(Network.PRECISION).number(node))
            .toArray();
    assertThat(Numbers.quantile(standardErrors, 0.9)).isBetween(0.2, 3.0);
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void freshScenes(Style style) {
    for (long seed = 101; seed <= 102; seed++) {
      Scene scene = Scene.random(style, 7, seed);
      Extraction found = extract(scene.photograph());
      assertAccurate(scene.network(), found, style == Style.FLUORESCENCE ? 0.95 : 0.98);
      assertThat(found.hasRim()).isEqualTo(scene.rim());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "silicone, jpg, 0.98",
    "silicone-moved, jpg, 0.98",
    "acrylic, jpg, 0.98",
    "printed, jpg, 0.98",
    "fluorescence, tif, 0.95",
    "silicone-12mp, jpg, 0.95"
  })
  void referenceScenes(String name, String format, double leastF1) {
    Network truth = NetworkFiles.read(Shared.path("scenes/" + name + ".nodes.csv"));
    assertAccurate(truth, extract("scenes/" + name + ".before." + format), leastF1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0006", "0027", "0073"})
  void metamaterialHasItsCellsAndOneNodeInEachInnerBlock(String frame) {
    Extraction found = extract("photos/metamaterial_compression_" + frame + ".jpg");
    Network network = found.network();
    assertThat(found.cellCount()).isBetween(59, 61);
    assertThat(IntStream.range(0, network.nodeCount()).map(network::degree).filter(d -> d > 2))
        .hasSize(60)
        .containsOnly(4);
  }

  @Test
  void overlappingFibresGetWarning() {
    assertThat(extract("photos/structuralgt_fibres_sem.tif").warnings())
        .anyMatch(text -> text.contains("no planar network"));
  }

  @Test
  void thinStrutsAreFoundInNoiseHalfTheirHeight() {
    Drawing grid = new Drawing().pen(3, 0.3);
    IntStream.range(0, 7).forEach(k -> grid.line(50 + 50 * k, 50, 50 + 50 * k, 250));
    IntStream.range(0, 5).forEach(k -> grid.line(50, 50 + 50 * k, 350, 50 + 50 * k));
    assertThat(extract(grid.picture(22)).cellCount()).isEqualTo(24);
  }
}
