package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.process.ImageProcessor;
import java.util.Random;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Later pictures that something spoils. */
class HiddenStrutsTest {
  private static final Scene SHEET = Experiment.small(Style.ACRYLIC, 3);
  private static final Experiment PULLED = Experiment.of(SHEET, Load.pull(0.06), 0);

  private static Tracking follow(ImageProcessor before, ImageProcessor after) {
    return new Tracker(Photo.inPixels(before), SHEET.network(), Progress.NONE)
        .follow(Photo.inPixels(after), Progress.NONE);
  }

  /** The grey is given against the ground's, so that 0 hides the rod itself. */
  @ParameterizedTest
  @CsvSource({"0, 12", "-25, 12", "30, 16", "-140, 34"})
  void losesWhatARodHidesAndBreaksNothing(int grey, int thickness) {
    ImageProcessor after = PULLED.after().convertToByte(false);
    Network moved = PULLED.moved();
    int y = (int) moved.course(Experiment.innerLink(SHEET.network())).at(0.5).y;
    after.setValue(after.get(470, y) + grey);
    after.fillRect(240, y - thickness / 2, 240, thickness);

    Tracking tracking = follow(SHEET.photograph().convertToByte(false), after);

    assertThat(tracking.count(LinkStatus.BROKEN)).isZero();
    assertThat(tracking.count(LinkStatus.LOST)).isBetween(1, moved.linkCount() / 3);
    assertThat(Score.of(PULLED.truth(), tracking.annotated()).strainWrong()).isZero();
  }

  @Test
  void seesThroughHotPixels() {
    Random random = new Random(1);
    ImageProcessor[] pair = {PULLED.before(), PULLED.after()};
    for (int k = 0; k < 2; k++) {
      pair[k] = negative(pair[k]);
      for (int hot = 0; hot < 150; hot++) {
        pair[k].set(random.nextInt(pair[k].getPixelCount()), 65535);
      }
    }

    Tracking tracking = follow(pair[0], pair[1]);

    assertThat(tracking.count(LinkStatus.LOST)).isZero();
    assertThat(Score.of(PULLED.truth(), tracking.annotated()).strainError()).isLessThan(0.003);
  }

  private static ImageProcessor negative(ImageProcessor picture) {
    ImageProcessor grey = picture.convertToByte(false);
    grey.invert();
    return grey.convertToShort(false);
  }

  @Test
  void refusesAMirrorImage() {
    ImageProcessor after = PULLED.after();
    after.flipHorizontal();

    assertThatThrownBy(() -> follow(SHEET.photograph(), after))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mirror image");
  }
}
