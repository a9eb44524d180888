package org.floppynet.operation.stretch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Table;
import org.floppynet.geometry.Vec2;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.camera.AskewCamera;
import org.floppynet.testing.Runs;
import org.floppynet.testing.Shared;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.floppynet.testing.specimen.LatticeKind;
import org.floppynet.testing.specimen.Load;
import org.floppynet.testing.specimen.SpecimenRecipe;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A camera that moves between two pictures of a specimen on a bench. */
class CameraMoveTest {
  private static final SyntheticSpecimen SPECIMEN =
      SpecimenRecipe.of(LatticeKind.JITTERED, 61)
          .cells(5)
          .strutPixels(12)
          .load(Load.PULL, 0.08)
          .make();

  private static final ImageProcessor BEFORE = SPECIMEN.before();
  private static final ImageProcessor AFTER = SPECIMEN.after();
  private static final AskewCamera HANDHELD = new AskewCamera(6, 2, 1.03, 0);

  private static Run stretch(String options, ImagePlus before, ImagePlus after) {
    return Runs.run(new MeasureStretching(), options, Source.of(before), Source.of(after));
  }

  private static Run stretch(String options, ImageProcessor after) {
    return stretch(options, new ImagePlus("before", BEFORE), new ImagePlus("after", after));
  }

  private static String camera(Run run) {
    return run.summary().get("camera").text(0);
  }

  @Test
  void takesOutATiltAndAZoomButDrawsWhereThePictureShowsIt() {
    Run still = stretch("", AFTER);
    Run moved = stretch("", HANDHELD.photograph(AFTER));

    assertThat(camera(still)).isEqualTo("still");
    assertThat(camera(moved)).isEqualTo("corrected");
    assertThat(Score.of(SPECIMEN.truth(), moved.result().network()).strainError())
        .isLessThan(0.003);
    assertThat(Runs.summary(moved, "grip_strain")).isCloseTo(0.08, within(0.002));
    Vec2 size = new Vec2(AFTER.getWidth(), AFTER.getHeight());
    assertThat(HANDHELD.source(after(moved), size).distance(after(still))).isLessThan(1);
  }

  private static Vec2 after(Run run) {
    Table nodes = run.result().network().nodeData();
    return new Vec2(nodes.get("x_after").number(0), nodes.get("y_after").number(0));
  }

  @Test
  void takesNoCompressionBlocksOfARealFilmForAMove() {
    Run run =
        Runs.run(
            new MeasureStretching(),
            "",
            Source.of(Shared.path("photos/honeycomb_tension_32frames.gif")));
    Table frames = run.result().tables().get("frames");

    assertThat(IntStream.range(0, frames.rowCount()).mapToObj(frames.get("camera")::text))
        .contains("still")
        .doesNotContain("corrected");
    assertThat(frames.get("broken").toArray()).containsOnly(0);
    assertThat(Runs.summary(run, "grip_strain")).isCloseTo(0.21, within(0.015));
  }

  @Test
  void warnsWhenOnlyTheCameraMoved() {
    ImageProcessor unloaded = HANDHELD.photograph(BEFORE);
    Run corrected = stretch("", unloaded);
    Run plain = stretch("correct_camera=false", unloaded);

    assertThat(Runs.summary(corrected, "grip_strain")).isCloseTo(0, within(0.001));
    assertThat(corrected.result().warnings())
        .anyMatch(w -> w.contains("camera's move explains all"));
    assertThat(camera(plain)).isEqualTo("unchecked");
    assertThat(Runs.summary(plain, "grip_strain")).isGreaterThan(0.02);
    assertThat(plain.result().warnings()).anyMatch(w -> w.contains("camera would explain all"));
  }

  @Test
  void takesNoPartOfTheSpecimenForItsSurroundings() {
    ImageProcessor fabric = Scene.random(Style.PRINTED, 14, 5).photograph();
    int side = fabric.getWidth() / 3;

    Run run =
        stretch(
            "region=" + side + "," + side + "," + side + "," + side,
            new ImagePlus("before", fabric),
            new ImagePlus("after", new AskewCamera(0, 0, 1.04, 0).photograph(fabric)));

    assertThat(camera(run)).isEqualTo("unchecked");
    assertThat(Runs.summary(run, "median_strain")).isCloseTo(0.04, within(0.002));
  }

  @ParameterizedTest
  @CsvSource({"true, 0.08, what stands still", "false, 0.0908, shifts every strain by 0.01"})
  void saysHowMuchTwoCalibrationsDiffer(boolean correct, double strain, String words) {
    ImagePlus before = new ImagePlus("before", BEFORE);
    ImagePlus after = new ImagePlus("after", AFTER);
    for (ImagePlus picture : List.of(before, after)) {
      picture.getCalibration().setUnit("mm");
      picture.getCalibration().pixelWidth = picture == before ? 0.2 : 0.202;
      picture.getCalibration().pixelHeight = picture.getCalibration().pixelWidth;
    }

    Run run = stretch("correct_camera=" + correct, before, after);

    assertThat(Runs.summary(run, "grip_strain")).isCloseTo(strain, within(0.002));
    assertThat(run.result().warnings())
        .anyMatch(w -> w.contains("1.00% larger") && w.contains(words));
  }
}
