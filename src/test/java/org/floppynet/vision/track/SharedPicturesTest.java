package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ImageProcessor;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.testing.Shared;
import org.floppynet.testing.scene.Score;
import org.junit.jupiter.api.Test;

/** Pictures that our own renderer did not make. */
class SharedPicturesTest {
  private static ImageProcessor open(String name) {
    return PictureFiles.open(Shared.path(name)).getProcessor();
  }

  @Test
  void measuresTheSiliconeScene() {
    Tracking tracking =
        Experiment.track(open("scenes/silicone.before.jpg"), open("scenes/silicone.after.jpg"));
    Score score =
        Score.of(NetworkFiles.read(Shared.path("scenes/silicone.nodes.csv")), tracking.annotated());

    assertThat(score.measured()).isGreaterThanOrEqualTo(0.95);
    assertThat(score.strainError()).isLessThanOrEqualTo(0.003);
    // One link at the rim is easily laid on the strut beside it.
    assertThat(score.strainWrong()).isZero();
  }

  @Test
  void findsTheCompressionOfAMetamaterial() {
    Tracking tracking =
        Experiment.track(
            open("photos/metamaterial_compression_0006.jpg"),
            open("photos/metamaterial_compression_0027.jpg"));

    assertThat(tracking.overallStrain(1, 1)).isCloseTo(-0.028, within(0.005));
  }

  @Test
  void measuresKnownWarpsOfARealPicture() {
    ImageProcessor grid = open("photos/cartilage_grid_ref.tif");
    Warp turn = Warp.turn(grid, 110);
    Warp smooth = Warp.smooth(grid);
    Tracking turned = Experiment.track(grid, turn.picture());

    assertThat(turned.overallRotation()).isCloseTo(110, within(0.1));
    assertThat(turn.medianError(turned)).isLessThanOrEqualTo(0.002);
    assertThat(smooth.medianError(Experiment.track(grid, smooth.picture())))
        .isLessThanOrEqualTo(0.003);
  }
}
