package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.floppynet.vision.extract.ExtractionSettings.DEFAULT;

import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.junit.jupiter.api.Test;

/** Pictures that get a refusal or a warning. */
class RefusalsTest {
  private static void assertRefused(
      ImageProcessor picture, ExtractionSettings settings, String cause) {
    assertThatThrownBy(() -> Extractor.extract(picture, settings, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void blankOrPureNoise() {
    assertRefused(new ByteProcessor(200, 100), DEFAULT, "No network");
    assertRefused(new ColorProcessor(200, 100), DEFAULT, "No network");
    assertRefused(new Drawing().picture(0.6), DEFAULT, "No network");
    assertRefused(new Drawing().picture(10), DEFAULT, "No network");
  }

  @Test
  void tooSmallOrSelectedOutside() {
    assertRefused(new ByteProcessor(1, 1), DEFAULT, "too small");
    assertRefused(
        Drawing.frame().picture(3), DEFAULT.withArea(new Roi(900, 0, 50, 50)), "too small");
  }

  @Test
  void tooLargeBeforeAnyPixelIsRead() {
    assertRefused(new ByteProcessor(20_000, 15_000, null, null), DEFAULT, "300 megapixels");
  }

  @Test
  void cancellationStopsTheWork() {
    Progress cancelling =
        fraction -> {
          if (fraction > 0.5) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> Extractor.extract(Drawing.frame().picture(3), DEFAULT, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void heapOfFibresMayBeNoPlanarNetwork() {
    Drawing heap = new Drawing().pen(3, 1);
    SplittableRandom random = new SplittableRandom(4);
    for (int k = 0; k < 7; k++) {
      heap.line(0, random.nextDouble(300), 400, random.nextDouble(300));
      heap.line(random.nextDouble(400), 0, random.nextDouble(400), 300);
    }
    assertThat(heap.extract(DEFAULT).warnings())
        .anyMatch(text -> text.contains("no planar network"));
  }

  @Test
  void treeAndLeftOutPieceAreMentioned() {
    assertThat(
            new Drawing()
                .line(50, 50, 200, 150, 350, 50)
                .line(200, 150, 200, 250)
                .extract(DEFAULT)
                .warnings())
        .singleElement()
        .asString()
        .contains("no closed cell");
    Drawing cluttered =
        new Drawing()
            .pen(4, 1)
            .line(50, 50, 350, 50, 350, 250, 50, 250, 50, 50)
            .line(100, 280, 180, 280);
    assertThat(cluttered.extract(DEFAULT).warnings())
        .singleElement()
        .asString()
        .contains("left out");
  }
}
