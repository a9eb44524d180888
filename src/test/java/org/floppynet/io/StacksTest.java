package org.floppynet.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.process.Blitter;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.floppynet.io.picture.DeepColour;
import org.floppynet.io.picture.ExifOrientation;
import org.floppynet.io.picture.FrameTimes;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TIFFs of channels, slices and times, deep colour, and the orientation tag. */
class StacksTest {
  @TempDir Path folder;

  private static ImagePlus open(String name) {
    return PictureFiles.open(Fixtures.path(name));
  }

  @ParameterizedTest
  @CsvSource({
    "tcz.ome.tif,0.2,0.4",
    "series.ome.tif,1,5",
    "zct.tif,120,240",
    "zct-zip.tif,120,240"
  })
  void eachPlaneHasItsPlaceAndTime(String name, double second, double third) {
    ImagePlus stack = open("stacks/" + name);
    assertThat(stack.getDimensions()).containsExactly(8, 6, 2, 4, 3);
    for (int plane = 1; plane <= 24; plane++) {
      int[] czt = stack.convertIndexToPosition(plane);
      assertThat(stack.getStack().getProcessor(plane).get(0))
          .isEqualTo(100 * czt[2] + 10 * czt[1] + czt[0] - 111);
    }
    assertThat(FrameTimes.of(stack).orElseThrow()).containsExactly(0, second, third);
  }

  @Test
  void anOmeTiffBringsItsPixelSizeInOneUnit() {
    ImagePlus stack = open("stacks/tcz.ome.tif");
    assertThat(stack.getCalibration().getUnit()).isEqualTo("µm");
    assertThat(stack.getCalibration().pixelWidth).isEqualTo(0.5);
    assertThat(stack.getCalibration().pixelHeight).isCloseTo(0.25, within(1e-12));
    assertThat(PictureFiles.warnings(stack)).isEmpty();
  }

  @Test
  void whatIsLeftOutOfAnOmeTiffIsSaid() throws IOException {
    assertThat(PictureFiles.warnings(open("stacks/series.ome.tif")))
        .singleElement()
        .asString()
        .contains("series.ome.tif", "2 series");
    String text = Files.readString(Fixtures.path("stacks/tcz.ome.tif"), ISO_8859_1);
    Path aborted =
        Files.writeString(
            folder.resolve("a.ome.tif"),
            text.replace("PlaneCount=\"24\"", "PlaneCount=\"19\""),
            ISO_8859_1);
    ImagePlus stack = PictureFiles.open(aborted);
    assertThat(stack.getNFrames()).isEqualTo(2);
    assertThat(PictureFiles.warnings(stack))
        .singleElement()
        .asString()
        .contains("16 of its series' 24");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rgb16.png", "rgb16-lzw-strips.tif", "rgb16-zip-big-endian.tif"})
  void deepColourBecomesItsEightBitTwin(String name) {
    ImagePlus deep = open("pictures/" + name);
    Path saved = folder.resolve("saved.tif");
    PictureFiles.writeTiff(deep, saved);
    for (ImagePlus picture : List.of(deep, PictureFiles.open(saved))) {
      assertThat(DeepColour.is(picture)).isTrue();
      assertThat(DeepColour.toRgb(picture, 1, 1).getPixel(30, 5, null)).startsWith(150, 30, 175);
    }
    assertThat(DeepColour.is(open("stacks/zct.tif"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"red", "two_nets"})
  void theCasesOfDeepColourEqualTheirTwins(String name) {
    ImagePlus deep = PictureFiles.open(Shared.path("cases/colour-16-bit/" + name + "16.tif"));
    ImagePlus twin = PictureFiles.open(Shared.path("cases/colour-16-bit/" + name + "8.tif"));
    for (int channel = 1; channel <= 3; channel++) {
      ImageProcessor ours = DeepColour.toRgb(deep, 1, 1).getChannel(channel, null);
      ours.copyBits(
          ((ColorProcessor) twin.getProcessor()).getChannel(channel, null),
          0,
          0,
          Blitter.DIFFERENCE);
      assertThat(ours.getStats().max).isLessThanOrEqualTo(1);
    }
  }

  static Stream<String> tagged() {
    return Fixtures.names("orientations");
  }

  @ParameterizedTest
  @MethodSource("tagged")
  void anyOrientationCanBeStoredLikeAnyOther(String name) {
    ImagePlus picture = open("orientations/" + name);
    ExifOrientation tag = ExifOrientation.of(picture);
    int code = name.charAt(0) - '0';
    assertThat(tag.isOnItsSide()).isEqualTo(code > 4);
    assertThat(tag.isMirrored()).isEqualTo(List.of(2, 4, 5, 7).contains(code));
    for (int other = 1; other <= 8; other++) {
      ImagePlus like = open("orientations/" + other + ".jpg");
      ImageProcessor turned = tag.storedLike(picture.getProcessor(), ExifOrientation.of(like));
      assertThat(turned.getWidth()).isEqualTo(like.getWidth());
      for (int channel = 0; channel < 3; channel++) {
        assertThat(turned.getPixel(3, 9, null)[channel])
            .isCloseTo(like.getPixel(3, 9)[channel], within(8));
      }
    }
  }
}
