package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.generate.Lattice;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stored network is used where it fits its picture, and nowhere else. */
class StoredSpecimenTest {
  private static final int SIDE = 400;

  private final Network network = lattice();

  /** Nearly symmetric, which makes a flip hard to notice. */
  private static Network lattice() {
    Network unit = Lattice.of(8, 9).withShare(0.9).generate(3);
    double[] pixels = unit.coordinates();
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = SIDE / 2.0 + 44 * (pixels[i] - (unit.min(i % 2) + unit.max(i % 2)) / 2);
    }
    return unit.withCoordinates(pixels)
        .withUnit(Network.PIXEL)
        .withLinkData(Table.of(Column.numbers("strain", unit.linkCount(), link -> link / 7.0)));
  }

  private ImagePlus photo() {
    ImageProcessor pixels = new ByteProcessor(SIDE, SIDE);
    pixels.setColor(180);
    pixels.setLineWidth(5);
    for (int link = 0; link < network.linkCount(); link++) {
      int a = network.source(link);
      int b = network.target(link);
      pixels.drawLine(
          (int) network.x(a), (int) network.y(a), (int) network.x(b), (int) network.y(b));
    }
    pixels.smooth();
    Random random = new Random(1);
    for (int i = 0; i < SIDE * SIDE; i++) {
      pixels.set(i, pixels.get(i) + 20 + random.nextInt(8));
    }
    ImagePlus picture = new ImagePlus("photo", pixels);
    StoredNetwork.store(picture, 1, network, PixelScale.NONE.placement(), true);
    return picture;
  }

  private static Specimen stored(ImagePlus picture) {
    return Source.of(picture).stored().orElseThrow();
  }

  private static UnaryOperator<ImageProcessor> inPlace(Consumer<ImageProcessor> change) {
    return pixels -> {
      change.accept(pixels);
      return pixels;
    };
  }

  @Test
  void isRefusedAfterEveryMove() {
    Map.<String, UnaryOperator<ImageProcessor>>of(
            "flip", inPlace(ImageProcessor::flipHorizontal),
            "flip upside down", inPlace(ImageProcessor::flipVertical),
            "quarter turn", ImageProcessor::rotateLeft,
            "slight turn", inPlace(pixels -> pixels.rotate(1)),
            "shift", inPlace(pixels -> pixels.translate(2, 0)),
            "zoom", inPlace(pixels -> pixels.scale(1.03, 1.03)),
            "resize", pixels -> pixels.resize(SIDE / 2))
        .forEach(
            (name, move) -> {
              ImagePlus picture = photo();
              picture.setProcessor(move.apply(picture.getProcessor()));
              assertThatThrownBy(() -> stored(picture), name)
                  .hasMessageContaining("no longer fits");
            });
  }

  @Test
  void isKeptWhenOnlyTheLookChanges() {
    Map.<String, UnaryOperator<ImageProcessor>>of(
            "invert", inPlace(ImageProcessor::invert),
            "smooth", inPlace(ImageProcessor::smooth),
            "gamma", inPlace(pixels -> pixels.gamma(0.7)),
            "32 bits", ImageProcessor::convertToFloat,
            "RGB", ImageProcessor::convertToRGB)
        .forEach(
            (name, change) -> {
              ImagePlus picture = photo();
              picture.setProcessor(change.apply(picture.getProcessor()));
              assertThat(stored(picture).network().coordinates())
                  .as(name)
                  .isEqualTo(network.coordinates());
            });
  }

  @Test
  void followsSetScaleAndDropsResultsInTheOldUnit() {
    ImagePlus picture = photo();
    picture.getCalibration().pixelWidth = 0.5;
    picture.getCalibration().pixelHeight = 0.25;
    picture.getCalibration().setUnit("mm");

    Network scaled = stored(picture).network();

    assertThat(scaled.unit()).isEqualTo("mm");
    assertThat(scaled.position(5)).containsExactly(network.x(5) / 2, network.y(5) / 4);
    assertThat(scaled.linkData().find("strain")).isEmpty();
  }

  @Test
  void keepsItsResultsThroughATiffThatRoundsTheScale(@TempDir Path folder) {
    ImagePlus picture = photo();
    PixelScale scale = new PixelScale(0.0371234567, 0.0371234567, "\u00B5m");
    picture.getCalibration().pixelWidth = scale.width();
    picture.getCalibration().pixelHeight = scale.height();
    picture.getCalibration().setUnit("um");
    StoredNetwork.store(picture, 1, scale.toUnits(network), scale.placement(), true);
    PictureFiles.writeTiff(picture, folder.resolve("a.tif"));

    Network read = Source.of(folder.resolve("a.tif")).stored().orElseThrow().network();

    assertThat(read.x(5)).isCloseTo(network.x(5) * scale.width(), within(1e-12));
    assertThat(read.linkData().get("strain").number(7)).isEqualTo(1);
  }

  @Test
  void saysSoWhenAnotherSliceIsShowing() {
    ImagePlus picture = photo();
    ImageStack stack = picture.getStack();
    stack.addSlice(new ByteProcessor(SIDE, SIDE));
    picture.setStack(stack);
    picture.setSlice(2);

    assertThat(stored(picture).slice()).isEqualTo(1);
    assertThat(stored(picture).warnings()).singleElement().asString().contains("slice 1");
  }

  @Test
  void damageAndLaterVersionsAreNamed() {
    ImagePlus picture = photo();
    String text = picture.getProp("floppynet.network");

    picture.setProp("floppynet.network", text.substring(0, text.length() - 40));
    assertThatThrownBy(() -> stored(picture))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
    picture.setProp("floppynet.network", "3" + text.substring(1));
    assertThatThrownBy(() -> stored(picture)).hasMessageContaining("format version 3");
  }

  @Test
  void formatVersion1OpensWhole() {
    Specimen specimen =
        Source.of(Path.of("src/test/resources/org/floppynet/io/stored/version-1.tif"))
            .stored()
            .orElseThrow();

    Network read = specimen.network();
    assertThat(specimen.isPhotographed()).isTrue();
    assertThat(read.unit()).isEqualTo("mm");
    assertThat(read.coordinates()).containsExactly(2, 2, 14, 3, 8.125, 13);
    assertThat(read.nodeTable().get("id").text(2)).isEqualTo("t\u00EAte");
    assertThat(read.nodeTable().get("fixed").toArray()).containsExactly(1, 1, 0);
    assertThat(read.linkTable().get("target").text(1)).isEqualTo("t\u00EAte");
    assertThat(read.linkData().get("strain").toArray()).containsExactly(0.01, Double.NaN);
    assertThat(read.linkData().get("status").text(1)).isEqualTo("lost");
  }

  @ParameterizedTest
  @CsvSource({
    "inch, 72, pixel, seldom a real scale",
    "inch, 96, pixel, seldom a real scale",
    "cm, 28.3464567, pixel, seldom a real scale",
    "inch, 300, inch, for printing only",
    "cm, 118.110236, cm, for printing only",
    "cm, 41.7, cm, ''",
    "mm, 72, mm, ''"
  })
  void printResolutionIsNotTakenForAScaleInSilence(
      String unit, double perUnit, String used, String warning) {
    ImagePlus picture = new ImagePlus("scan", new ByteProcessor(4, 4));
    picture.getCalibration().setUnit(unit);
    picture.getCalibration().pixelWidth = 1 / perUnit;
    picture.getCalibration().pixelHeight = 1 / perUnit;
    List<String> warnings = new ArrayList<>();

    assertThat(Scales.of(picture, warnings::add).unit()).isEqualTo(used);
    assertThat(warnings)
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains(warning));
  }
}
