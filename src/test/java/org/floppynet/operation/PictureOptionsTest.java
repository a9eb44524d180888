package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.testing.Runs.summary;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.PointRoi;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import org.floppynet.io.PictureFiles;
import org.floppynet.network.Network;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that choose a plane, a part and a scale of a picture. */
class PictureOptionsTest {
  private static final int LINKS = 56;

  @Test
  void defaultSaysWhichPlaneItTookEvenWhereItFails() {
    Run run = Cases.run("extract", "", Cases.file("cs.tif"));
    assertThat(Cases.text(run, "warnings")).contains("channel 1 of 2");
    assertThat(summary(run, "channel")).isEqualTo(1);
    assertThatThrownBy(() -> Cases.run("extract", "", Cases.file("zvol.tif")))
        .hasMessageContaining("slice 1 of 4");
  }

  @ParameterizedTest
  @CsvSource({"cs.tif, channel=2", "zvol.tif, slice=max", "c2.ome.tif, channel=2"})
  void chosenPlaneHasTheNetworkAndKeepsItInTheTiff(
      String file, String choice, @TempDir Path folder) {
    Run run = Cases.save("extract", choice, folder.resolve("r"), Cases.file(file));
    assertThat(summary(run, "links")).isEqualTo(LINKS);
    assertThat(Cases.text(run, "warnings")).doesNotContain("taken");
    assertThat(Cases.text(run, choice.split("=")[0])).isEqualTo(choice.split("=")[1]);
    assertThat(Source.of(folder.resolve("r.tif")).stored().orElseThrow().slice())
        .isEqualTo(run.result().specimen().orElseThrow().slice());
  }

  @Test
  void planeThatIsNotThereIsRefused() {
    assertThatThrownBy(() -> Cases.run("extract", "channel=3", Cases.file("cs.tif")))
        .hasMessageContaining("no channel 3");
    assertThatThrownBy(() -> Cases.run("extract", "slice=0", Cases.file("cs.tif")))
        .hasMessageContaining("slice must be");
  }

  /** A blank slice, and the picture in the green of the next. */
  private static Source inDepth(String name) {
    ImageProcessor grey = PictureFiles.open(Cases.file(name)).getProcessor();
    ColorProcessor colour = new ColorProcessor(grey.getWidth(), grey.getHeight());
    ImageStack stack = new ImageStack();
    stack.addSlice(colour.duplicate());
    colour.setChannel(2, grey.convertToByteProcessor());
    stack.addSlice(colour);
    return Source.of(new ImagePlus(name, stack));
  }

  @ParameterizedTest
  @ValueSource(strings = {"slice=2 channel=2", "slice=max channel=2"})
  void choiceHoldsForTheAfterPictureToo(String choice) {
    Run flat = Cases.run("stretch", "", Cases.file("b.png"), Cases.file("a.png"));
    Run deep = Runs.run(Operations.named("stretch"), choice, inDepth("b.png"), inDepth("a.png"));
    assertThat(summary(deep, "frames")).isEqualTo(1);
    assertThat(summary(deep, "strain_yy")).isEqualTo(summary(flat, "strain_yy"));
  }

  @Test
  void scaleGivesMillimetresAndTheSameStrain() {
    Run pixels = Cases.run("stretch", "", Cases.file("b.png"), Cases.file("a.png"));
    Run scaled = Cases.run("stretch", "pixels_per_mm=8", Cases.file("b.png"), Cases.file("a.png"));
    assertThat(Cases.text(scaled, "unit")).isEqualTo("mm");
    assertThat(scaled.result().network().x(3))
        .isCloseTo(pixels.result().network().x(3) / 8, within(1e-9));
    assertThat(summary(scaled, "strain_yy")).isCloseTo(summary(pixels, "strain_yy"), within(1e-5));
  }

  @Test
  void regionIsTheSameAsARectangularSelection() {
    ImagePlus picture = PictureFiles.open(Cases.file("b.png"));
    picture.setRoi(0, 0, 150, 230);
    Run selected = Runs.run(Operations.named("extract"), "", Source.of(picture));
    Run typed = Cases.run("extract", "region=0,0,150,230", Cases.file("b.png"));
    assertThat(typed.result().network().coordinates())
        .containsExactly(selected.result().network().coordinates());
    // The whole network reaches beyond 300. Struts that the edge cuts may meet just outside it.
    assertThat(typed.result().network().max(0)).isLessThan(160);
    assertThat(Cases.text(selected, "region")).isEqualTo("0,0,150,230");
    assertThatThrownBy(() -> Cases.run("extract", "region=900,0,10,10", Cases.file("b.png")))
        .hasMessageContaining("outside the picture");
    assertThatThrownBy(() -> Cases.run("extract", "region=1,2,3", Cases.file("b.png")))
        .hasMessageContaining("x,y,width,height");
  }

  @Test
  void pointsMarkTheSpecimenUnlessTheyAreLandmarks() {
    Network found =
        Cases.run("stretch", "", Cases.file("b.png"), Cases.file("a.png")).result().network();
    ImagePlus before = PictureFiles.open(Cases.file("b.png"));
    ImagePlus after = PictureFiles.open(Cases.file("a.png"));
    before.setRoi(new PointRoi((int) found.x(12), (int) found.y(12)));
    Run marked = Runs.run(Operations.named("stretch"), "", Source.of(before), Source.of(after));
    assertThat(Cases.text(marked, "specimen"))
        .isEqualTo((int) found.x(12) + ".5," + (int) found.y(12) + ".5");
    assertThat(Cases.text(marked, "warnings")).doesNotContain("landmarks:");

    after.setRoi(
        new PointRoi(
            found.nodeData().get("x_after").number(12),
            found.nodeData().get("y_after").number(12)));
    Run paired = Runs.run(Operations.named("stretch"), "", Source.of(before), Source.of(after));
    assertThat(Cases.text(paired, "specimen")).isEmpty();
    assertThat(summary(paired, "landmarks_used")).isEqualTo(1);
  }

  @Test
  void pointChoosesOneOfTwoSpecimens() {
    ImageProcessor one = PictureFiles.open(Cases.file("b.png")).getProcessor();
    ImageProcessor two = one.createProcessor(2 * one.getWidth(), one.getHeight());
    two.insert(one, 0, 0);
    two.insert(one, one.getWidth(), 0);
    Network alone = Cases.run("extract", "", Cases.file("b.png")).result().network();
    String point = "specimen=" + (alone.x(12) + one.getWidth()) + "," + alone.y(12);
    Network chosen =
        Runs.run(Operations.named("extract"), point, Source.of(new ImagePlus("two", two)))
            .result()
            .network();
    assertThat(chosen.linkCount()).isEqualTo(LINKS);
    assertThat(chosen.min(0)).isGreaterThan(one.getWidth());
  }
}
