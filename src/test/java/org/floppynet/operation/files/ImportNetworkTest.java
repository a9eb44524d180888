package org.floppynet.operation.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.floppynet.io.Fixtures.assertSameNetwork;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floppynet.io.Fixtures;
import org.floppynet.io.NetworkFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportNetworkTest {
  @TempDir Path folder;

  private final ImagePlus picture = new ImagePlus("photo", new ByteProcessor(100, 80));

  private void calibrate() {
    picture.getCalibration().pixelWidth = 0.5;
    picture.getCalibration().pixelHeight = 0.5;
    picture.getCalibration().setUnit("mm");
  }

  private Run onto(String nodes) throws IOException {
    Path file = Files.writeString(folder.resolve("n.nodes.csv"), nodes);
    Files.writeString(folder.resolve("n.links.csv"), "source,target\n1,2\n");
    return Runs.run(new ImportNetwork(), "onto_picture file=[" + file + "]", Source.of(picture));
  }

  @Test
  void aNewDrawingKeepsEveryColumnAndLeavesThePictureAlone() {
    Path file = Fixtures.path("formats/version1.graphml");
    Run run = Runs.run(new ImportNetwork(), "file=[" + file + "]", Source.of(picture));
    run.apply();
    assertSameNetwork(run.result().network(), NetworkFiles.read(file));
    assertThat(picture.getOverlay()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"mm,30,0", "cm,3,0", "micron,30000,0", "pixels,60,0", "'',30,1"})
  void landsOnTheSamePixelInAnyUnit(String unit, double x, int warnings) throws IOException {
    calibrate();
    Run run = onto("id,x,y,unit\n1,0,0,\n2," + x + "," + x / 3 + "," + unit + "\n");
    run.apply();
    Specimen stored = Source.of(picture).stored().orElseThrow();
    Point2D pixel = stored.placement().toPixels(stored.network().position(1));
    assertThat(pixel.distance(60, 20)).isLessThan(1e-9);
    assertThat(stored.network().x(1)).isCloseTo(30, within(1e-9));
    assertThat(stored.network().unit()).isEqualTo("mm");
    assertThat(run.result().warnings()).hasSize(warnings);
    assertThat(picture.getOverlay().size()).isPositive();
  }

  @Test
  void columnsThatAConversionWouldFalsifyAreLeftOut() throws IOException {
    calibrate();
    Run run = onto("id,x (cm),y (cm),x_after,precision\n1,0,0,1,0.5\n2,3,1,4,0.5\n");
    assertThat(run.result().network().nodeData().find("x_after")).isEmpty();
    assertThat(run.result().network().nodeData().get("precision").number(0)).isEqualTo(5);
    assertThat(run.result().warnings()).singleElement().asString().contains("left out");
  }

  @Test
  void warnsOfLinksThatAreListedInBothDirections() throws IOException {
    Path file = Files.writeString(folder.resolve("n.nodes.csv"), "id,x,y\n1,0,0\n2,1,1\n");
    Files.writeString(folder.resolve("n.links.csv"), "source,target\n1,2\n2,1\n");
    assertThat(Runs.run(new ImportNetwork(), "file=[" + file + "]").result().warnings())
        .singleElement()
        .asString()
        .contains("earlier one: 1.");
  }

  @Test
  void saysWhenANetworkDoesNotFitThePicture() throws IOException {
    assertRefused(() -> onto("id,x (mm),y (mm)\n1,0,0\n2,3,1\n")).hasMessageContaining("Set Scale");
    assertRefused(() -> onto("id,x,y\n1,5,-5\n2,300,1\n")).hasMessageContaining("2 of 2 nodes");
    assertRefused(() -> onto("id,x,y,z\n1,0,0,0\n2,3,1,1\n")).hasMessageContaining("3D");
    assertThat(onto("id,x,y\n1,5,5\n2,300,1\n").result().warnings())
        .containsExactly("1 of 2 nodes lie outside the picture.");
  }
}
