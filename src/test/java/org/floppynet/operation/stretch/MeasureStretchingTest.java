package org.floppynet.operation.stretch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.testing.PulledSheet.pulled;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.gui.PointRoi;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.testing.PulledSheet;
import org.floppynet.testing.Runs;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Style;
import org.floppynet.vision.track.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureStretchingTest {
  private static final Scene SHEET = PulledSheet.SHEET;
  private static final ImageProcessor AT_REST = SHEET.photograph();
  private static final ImageProcessor PULLED = SHEET.photograph(pulled(0.1), 1);

  private static ImagePlus carrying(ImagePlus picture) {
    StoredNetwork.store(picture, 1, SHEET.network(), PixelScale.NONE.placement(), true);
    return picture;
  }

  private static ImagePlus before() {
    return carrying(new ImagePlus("before", AT_REST));
  }

  private static ImagePlus zoomed() {
    PULLED.setInterpolationMethod(ImageProcessor.BILINEAR);
    return new ImagePlus("after", PULLED.resize(720, 720));
  }

  private static ImagePlus calibrated(ImagePlus picture, double pixel, String unit) {
    picture.getCalibration().pixelWidth = pixel;
    picture.getCalibration().pixelHeight = pixel;
    picture.getCalibration().setUnit(unit);
    return picture;
  }

  private static Run stretch(String options, ImagePlus... pictures) {
    return Runs.run(
        new MeasureStretching(),
        options,
        Arrays.stream(pictures).map(Source::of).toArray(Source[]::new));
  }

  private static void assertPulledByATenth(Run run) {
    assertThat(Runs.summary(run, "strain_xx")).isCloseTo(0, within(0.003));
    assertThat(Runs.summary(run, "strain_yy")).isCloseTo(0.1, within(0.003));
  }

  private static ImagePlus film(int frames, IntFunction<ImageProcessor> frame) {
    VirtualStack stack =
        new VirtualStack(SHEET.width(), SHEET.height(), frames) {
          @Override
          public ImageProcessor getProcessor(int n) {
            return n == 1 ? AT_REST.duplicate() : frame.apply(n);
          }
        };
    return carrying(new ImagePlus("film", stack));
  }

  @Test
  void followsTheStoredNetworkAndDrawsOnBothPictures(@TempDir Path folder) {
    ImagePlus before = before();
    ImagePlus after = new ImagePlus("after", PULLED);
    Run run = stretch("arrows=displacement", before, after);
    run.apply();
    ResultFiles.write(run, folder.resolve("a"), true);

    assertPulledByATenth(run);
    assertThat(run.result().network().coordinates()).isEqualTo(SHEET.network().coordinates());
    assertThat(after.getOverlay().size()).isGreaterThan(SHEET.network().linkCount());
    assertThat(before.getOverlay().size()).isGreaterThan(after.getOverlay().size());
    assertThat(folder.resolve("a.after.png")).isNotEmptyFile();
  }

  @Test
  void comparesInRealUnitsOrAtTheGivenScales() {
    Run calibrated = stretch("", calibrated(before(), 0.3, "mm"), calibrated(zoomed(), 200, "um"));

    assertPulledByATenth(calibrated);
    assertThat(calibrated.result().network().unit()).isEqualTo("mm");
    assertPulledByATenth(stretch("before_scale=2 after_scale=3", before(), zoomed()));
  }

  @Test
  void followsAVirtualStackWithoutDriftAndNamesTheFrameOfABreak() {
    double[] strains = {0, 0, 0.06, 0.12, Double.NaN, 0.06, 0};
    int cut = Experiment.innerLink(SHEET.network());
    ImagePlus film =
        film(
            6,
            n ->
                n == 4
                    ? AT_REST.createProcessor(480, 480)
                    : SHEET.photograph(
                        n < 3 ? pulled(strains[n]) : Experiment.cut(pulled(strains[n]), cut, 0.5),
                        n));
    Run run = stretch("", film);
    run.apply();
    Table frames = run.result().tables().get("frames");
    Column broke = run.result().network().linkData().get("broke_in_frame");

    assertThat(frames.get("frame").toArray()).containsExactly(2, 3, 4, 5, 6);
    assertThat(frames.get("strain_yy").toArray())
        .containsExactly(Arrays.copyOfRange(strains, 2, 7), within(0.001));
    assertThat(run.result().warnings()).anyMatch(warning -> warning.contains("first in frame 4"));
    assertThat(Arrays.stream(broke.toArray()).filter(Double::isFinite)).containsExactly(3.0);
    assertThat(broke.number(cut)).isEqualTo(3);
    assertThat(run.result().tables().get("frame_links").rowCount()).isEqualTo(5 * broke.size());
    assertThat(Arrays.stream(film.getOverlay().toArray()).map(roi -> roi.getPosition()))
        .contains(1, 2, 3, 4, 5, 6);
  }

  @Test
  void takesLandmarksFromTextOrFromPointSelections() {
    ImagePlus before = before();
    ImagePlus after = new ImagePlus("after", PULLED);
    Run typed = stretch("landmarks=[240,240,240,240; 300,140,300,130]", before, after);
    before.setRoi(new PointRoi(240, 340));
    after.setRoi(new PointRoi(240, 350));
    Run selected = stretch("", before, after);

    assertPulledByATenth(typed);
    assertPulledByATenth(selected);
    assertThat(Runs.summary(typed, "landmarks_used")).isEqualTo(2);
    assertThat(Runs.summary(selected, "landmarks_used")).isEqualTo(1);
  }

  @Test
  void explainsBadInput() {
    ImagePlus other = new ImagePlus("other", Experiment.small(Style.PRINTED, 8).photograph());

    assertRefused("no later picture", "", before());
    assertRefused("not found in other", "", before(), other);
    assertRefused("Give both", "after_scale=2", before(), other);
    assertRefused("four numbers", "landmarks=1,2,x", before(), other);
    assertRefused("outside", "landmarks=1,2,3,4000", before(), other);
    assertRefused("Set Scale", "", before(), calibrated(zoomed(), 2, "mm"));
    assertRefused("has none", "", Runs.drawing(SHEET.network()).picture(), other);
    assertThat(other.getOverlay()).isNull();
  }

  private static void assertRefused(String message, String options, ImagePlus... pictures) {
    assertThatThrownBy(() -> stretch(options, pictures))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
