package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.floppynet.vision.extract.ExtractionSettings.DEFAULT;

import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.testing.lab.LabPicture;
import org.floppynet.testing.lab.Nuisance;
import org.floppynet.testing.scene.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Default settings on the pictures of an ordinary laboratory. */
class NuisanceTest {
  private static Extraction extract(LabPicture lab) {
    return Extractor.extract(lab.picture, DEFAULT, Progress.NONE);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ACUTE_JOINTS", "LETTERING"})
  void networkIsFound(Nuisance nuisance) {
    LabPicture lab = new LabPicture(nuisance, 3, false, 41);
    int before = Arrays.deepHashCode(new Object[] {lab.picture.getPixels()});
    Score score = Score.of(lab.truth, extract(lab).network());
    assertThat(score.linkF1()).isEqualTo(1);
    assertThat(score.nodeError()).isLessThan(0.06 * lab.strutWidth);
    assertThat(Arrays.deepHashCode(new Object[] {lab.picture.getPixels()})).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource(names = {"CUTTING_MAT", "SHADOW_OF_DARK", "DOTS"})
  void gripsAreFoundToo(Nuisance nuisance) {
    LabPicture lab = new LabPicture(nuisance, 4, true, 42);
    Network found = extract(lab).network();
    assertThat(Score.of(lab.truth, found).linkF1()).isEqualTo(1);
    assertThat(found.heldBy()).isEqualTo(HeldBy.GRIPS);
    assertThat(found.fixedCount()).isEqualTo(lab.truth.fixedCount());
  }

  @Test
  void anAcuteHingeWhosePointDoesNotShowIsOneNode() {
    LabPicture lab = new LabPicture(Nuisance.CLEAR_SHEET, 5, true, 502);
    assertThat(Score.of(lab.truth, extract(lab).network()).linkF1()).isEqualTo(1);
  }

  @Test
  void anOuterStrutInUnevenLightIsNoGrip() {
    LabPicture lab = new LabPicture(Nuisance.BLACK_WALLS, 5, false, 504);
    assertThat(Score.of(lab.truth, extract(lab).network()).linkF1()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "GRAPH_PAPER, true, 502",
    "GRAPH_PAPER, true, 535",
    "TEXTURE, false, 528",
    "GRAPH_PAPER, false, 540",
    "GRAPH_PAPER, false, 549",
    "GRAPH_PAPER, true, 613",
    "CUTTING_MAT, true, 544"
  })
  void linesOfTheGroundAreNoStrutsDotsShadowsGripsOrBlocks(
      Nuisance nuisance, boolean gripped, int seed) {
    LabPicture lab = new LabPicture(nuisance, 5, gripped, seed);
    assertThat(Score.of(lab.truth, extract(lab).network()).linkF1()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void strutsThatMeetAcutelyShareOneNode(int seed) {
    LabPicture lab = new LabPicture(Nuisance.ACUTE_JOINTS, seed);
    Network found = extract(lab).network();
    assertThat(found.linkCount()).isEqualTo(20);
    assertThat(Score.of(lab.truth, found).linkF1()).isEqualTo(1);
  }

  @Test
  void wallsThatLookLikeTheFaceAreAllowedForAndNamed() {
    LabPicture lab = new LabPicture(Nuisance.BLACK_WALLS, 6);
    Extraction found = extract(lab);
    assertThat(Numbers.median(found.network().linkData().get(Network.WIDTH).toArray()))
        .isCloseTo(lab.strutWidth, withinPercentage(6));
    assertThat(found.warnings()).anyMatch(warning -> warning.contains("side walls"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 41})
  void letteringIsTakenOffAndItsPlaceMarked(int seed) {
    LabPicture lab = new LabPicture(Nuisance.LETTERING, seed);
    Extraction found = extract(lab);
    assertThat(Score.of(lab.truth, found.network()).linkF1()).isGreaterThan(0.95);
    assertThat(found.allowances()).contains("paint");
    assertThat(found.doubts()).anyMatch(doubt -> doubt.kind() == Doubt.Kind.COVERED);
  }

  @ParameterizedTest
  @CsvSource({"LETTERING, 501", "ACUTE_JOINTS, 507"})
  void strutsThatAreCoveredOrFusedAreLinked(Nuisance nuisance, int seed) {
    LabPicture lab = new LabPicture(nuisance, 5, false, seed);
    assertThat(Score.of(lab.truth, extract(lab).network()).linkF1()).isEqualTo(1);
  }

  @Test
  void letteringIsMarkedEvenInTheStrutsOwnColour() {
    Drawing drawing = new Drawing();
    for (int k = 0; k < 5; k++) {
      drawing
          .line(30 + 85 * k, 22, 30 + 85 * k, 277)
          .line(30, 22 + 85 * Math.min(k, 3), 370, 22 + 85 * Math.min(k, 3));
    }
    assertThat(drawing.extract(DEFAULT).doubts()).isEmpty();
    Extraction found = drawing.line(140, 107, 140, 135, 170, 135, 170, 107).extract(DEFAULT);
    assertThat(found.doubts())
        .anyMatch(
            doubt ->
                doubt.kind() == Doubt.Kind.COVERED
                    && Math.hypot(doubt.x() - 155, doubt.y() - 120) < 45);
    assertThat(found.warnings()).anyMatch(warning -> warning.contains("give ground"));
  }

  @Test
  void thinStrutsOnPlainGroundAreNoTexture() {
    Extraction found =
        Drawing.frame()
            .line(200, 50, 200, 250)
            .pen(3, 1)
            .line(50, 50, 200, 250, 350, 50)
            .extract(DEFAULT);
    assertThat(found.network().linkCount()).isEqualTo(9);
    assertThat(found.allowances()).isEmpty();
  }

  @Test
  void kinkNearTheCornerAngleMakesTheModeCountUnsure() {
    for (double degrees : new double[] {16.5, 40}) {
      double rise = 50 * Math.tan(Math.toRadians(degrees / 2));
      Extraction found =
          Drawing.frame()
              .line(50, 150, 150, 150, 200, 150 + rise, 250, 150, 350, 150)
              .line(150, 50, 150, 150)
              .line(250, 50, 250, 150)
              .line(50, 50, 150, 150)
              .line(350, 50, 250, 150)
              .line(150, 150, 150, 250)
              .line(250, 150, 250, 250)
              .extract(DEFAULT.withBoundary(BoundaryRule.NONE));
      assertThat(found.warnings().stream().anyMatch(warning -> warning.contains("number of modes")))
          .isEqualTo(degrees < 20);
      assertThat(
              found.doubts().stream()
                  .anyMatch(
                      doubt ->
                          doubt.kind() == Doubt.Kind.MODE_COUNT
                              && Math.hypot(doubt.x() - 200, doubt.y() - 150) < 20))
          .isEqualTo(degrees < 20);
    }
  }

  @Test
  void noNodeLeavesTheRegion() {
    LabPicture lab = new LabPicture(Nuisance.HOT_PIXELS, 4, false, 2);
    for (int inset = 3; inset <= 6; inset++) {
      Rectangle box = new Rectangle(lab.picture.getWidth(), lab.picture.getHeight());
      box.grow(-box.width * inset / 22, -box.height * inset / 22);
      Network found =
          Extractor.extract(lab.picture, DEFAULT.withArea(new Roi(box)), Progress.NONE).network();
      assertThat(IntStream.range(0, found.nodeCount()))
          .allMatch(node -> box.contains(found.x(node), found.y(node)));
    }
  }
}
