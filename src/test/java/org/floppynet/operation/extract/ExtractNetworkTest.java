package org.floppynet.operation.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import java.util.Map;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.testing.Runs;
import org.floppynet.testing.Shared;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.floppynet.vision.extract.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractNetworkTest {
  private static final Scene SCENE = Scene.random(Style.FLUORESCENCE, 5, 1);

  private static Run extract(ImagePlus picture, String options) {
    return Runs.run(new ExtractNetwork(), options, Source.of(picture));
  }

  @Test
  void answersInCalibratedUnits() {
    ImagePlus picture = new ImagePlus("fibres", SCENE.photograph());
    picture.getCalibration().pixelWidth = 0.5;
    picture.getCalibration().pixelHeight = 0.5;
    picture.getCalibration().setUnit("mm");
    Network found = extract(picture, "boundary=top_bottom").result().network();
    Network truth = new PixelScale(0.5, 0.5, "mm").toUnits(SCENE.network());
    assertThat(found.unit()).isEqualTo("mm");
    assertThat(Score.of(truth, found).linkF1()).isEqualTo(1);
    assertThat(found.fixedCount()).isEqualTo(truth.fixedCount());
  }

  @Test
  void showsAndKeepsEachStage() {
    ImagePlus picture = new ImagePlus("frame", Drawing.frame().picture(3));
    assertThat(extract(picture, "stage=material").result().images()).isEmpty();
    Map<String, ImagePlus> stages = extract(picture, "save_stages=true").result().images();
    assertThat(stages).containsOnlyKeys("material", "outline", "first_graph", "final_graph");
    // The left strut runs down x = 50, with its edges 4 pixels to either side.
    assertThat(colouredAt(stages.get("material"), 41, 47, 50, 53, 59)).containsExactly(47, 50, 53);
    assertThat(colouredAt(stages.get("outline"), 41, 46, 50, 54, 59)).containsExactly(46, 54);
    assertThat(colouredAt(stages.get("first_graph"), 41, 46, 54, 59)).isEmpty();
    assertThat(colouredAt(stages.get("first_graph"), 49, 50, 51)).isNotEmpty();
  }

  private static int[] colouredAt(ImagePlus image, int... columns) {
    int zoom = image.getWidth() / Drawing.WIDTH;
    return IntStream.of(columns)
        .filter(
            x -> {
              int[] colour = image.getPixel(zoom * x, zoom * 150);
              return Math.abs(colour[0] - colour[1]) > 8;
            })
        .toArray();
  }

  @Test
  void groundOutsideThePictureIsNamed() {
    assertThatThrownBy(
            () -> extract(new ImagePlus("frame", Drawing.frame().picture(3)), "ground=900,4"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ground lies outside");
  }

  @Test
  void takesTheCurrentSliceAndNamesTheBlankOne() {
    ImageStack stack = new ImageStack(SCENE.width(), SCENE.height());
    stack.addSlice(new ByteProcessor(SCENE.width(), SCENE.height()));
    stack.addSlice(SCENE.photograph().convertToByteProcessor());
    ImagePlus picture = new ImagePlus("film", stack);
    assertThatThrownBy(() -> extract(picture, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("film", "No network");
    picture.setSlice(2);
    assertThat(Runs.summary(extract(picture, "polarity=bright"), "links"))
        .isEqualTo(SCENE.network().linkCount());
  }

  @ParameterizedTest
  @CsvSource({
    "silicone, '', 17",
    "silicone-moved, '', 37",
    "acrylic, boundary=top_bottom, 3",
    "printed, boundary=top_bottom, 8"
  })
  void modesOfPhotographAreTheTrueOnes(String scene, String options, int modes) {
    Source photo = Source.of(Shared.path("scenes/" + scene + ".before.jpg"));
    assertThat(Runs.summary(Runs.run(Operations.named("modes"), options, photo), "modes"))
        .isEqualTo(modes);
  }
}
