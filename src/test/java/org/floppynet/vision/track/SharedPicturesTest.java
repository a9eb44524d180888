package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.testing.Shared;
import org.floppynet.testing.scene.Score;
import org.floppynet.vision.track.view.NodePlaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({
    "disc, 0.1,", "diluted, 0.12, 0", "sheared, 0, 0.15", "honeycomb, -0.12, 0", "auxetic, 0.2, 0",
    "foam, 0.2, 0", "necked, 0.08, 0", "wavy, 0.2, 0", "patchy, 0.08, 0", "diluted.plain, 0.12, 0"
  })
  void measuresTheSpecimens(String name, double strain, Double shear) {
    String stem = "specimens/" + name;
    Tracking tracking = Experiment.track(open(stem + ".before.jpg"), open(stem + ".after.jpg"));

    CastSpecimenTest.assertMeasured(
        NetworkFiles.read(Shared.path(stem + ".nodes.csv")),
        tracking,
        name.equals("foam") ? 0.008 : 0.005);
    assertThat(tracking.gripStrain()).isCloseTo(strain, within(0.005));
    assertThat(tracking.gripShear()).isCloseTo(shear == null ? Double.NaN : shear, within(0.005));
  }

  @Test
  void losesTheJointsBehindAFinger() {
    Tracking tracking =
        Experiment.track(
            open("cases/finger-in-front/finger_after.b.jpg"),
            open("cases/finger-in-front/finger_after.a.jpg"));

    assertThat(tracking.overallStrain(0, 0)).isCloseTo(-0.019, within(0.002));
    assertThat(tracking.count(LinkStatus.LOST)).isBetween(5, 15);
    assertThat(tracking.count(LinkStatus.BROKEN)).isZero();
  }

  @Test
  void followsARealLatticeThroughBuckling() {
    Tracking tracking =
        Experiment.track(open("photos/lattice_c.before.png"), open("photos/lattice_c.after.png"));

    assertThat(tracking.numberedCount()).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * 228));
    assertThat(tracking.count(LinkStatus.BROKEN)).isZero();
    assertThat(tracking.overallRotation()).isCloseTo(0, within(2.0));
  }

  @Test
  void findsTheRowsOfARealSquareLatticeInATightCrop() throws IOException {
    Tracking tracking =
        Experiment.track(open("photos/lattice_d.before.png"), open("photos/lattice_d.after.png"));
    PointGrid nodes = PointGrid.of(NodePlaces.of(tracking.network()), 50);
    double[] misses =
        Files.readAllLines(Shared.path("photos/lattice_d.joints.csv")).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .mapToDouble(
                joint -> {
                  int node = nodes.near(new Vec2(joint[0], joint[1]), 10).get(0);
                  return Math.hypot(tracking.x(node) - joint[2], tracking.y(node) - joint[3]);
                })
            .toArray();

    assertThat(tracking.numberedCount()).isGreaterThanOrEqualTo((int) Math.ceil(0.95 * 84));
    assertThat(Numbers.median(misses)).isLessThanOrEqualTo(1.5);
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
