package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.io.Fixtures.assertRefused;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.Opener;
import ij.plugin.GifWriter;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.floppynet.io.picture.FrameTimes;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The README of the stored files says what each film shows. */
class FilmsTest {
  @TempDir Path folder;

  private static ImagePlus open(String name) {
    return PictureFiles.open(Fixtures.path("films/" + name));
  }

  /** The number of the frame that was filmed, from where its white square lies. */
  private static int filmed(ImageProcessor frame) {
    int[] white = IntStream.range(0, 48).filter(x -> (frame.get(x, 20) >> 8 & 255) > 200).toArray();
    assertThat(white).hasSize(8);
    return white[0] / 4;
  }

  @ParameterizedTest
  @CsvSource({
    "reordered.mp4,0123456789",
    "unsmoothed.mov,0123456789",
    "fragments.mp4,0123456789",
    "fragments-after-sound.mp4,0123456789",
    "turned.mov,0123456789",
    "trimmed.mp4,23456789",
    "dropped.mp4,012356789",
    "png.mov,0123456789",
    "h264.avi,0123456789",
    "jpeg.avi,0123456789",
    "uncompressed.avi,0123456789",
    "animated.png,0123456789",
    "patches.gif,0123456789"
  })
  void framesComeUprightInTheirOrderWithTheirTimes(String name, String frames) {
    ImagePlus film = open(name);
    assertThat(film.getDimensions()).containsExactly(48, 40, 1, 1, frames.length());
    assertThat(film.getStack().isVirtual()).isTrue();
    double[] times = FrameTimes.of(film).orElseThrow();
    int count = frames.length();
    IntStream anyOrder = new Random(1).ints(30, 0, count);
    for (int k : IntStream.concat(IntStream.range(0, count), anyOrder).toArray()) {
      ImageProcessor frame = film.getStack().getProcessor(k + 1);
      assertThat(filmed(frame)).isEqualTo(frames.charAt(k) - '0');
      assertThat(times[k]).isCloseTo(0.05 * (frames.charAt(k) - frames.charAt(0)), within(1e-9));
      int[] rgb = frame.getPixel(30, 5, null);
      assertThat(new double[] {rgb[0], rgb[1], rgb[2]})
          .containsExactly(new double[] {150, 30, 175}, within(12.0));
    }
  }

  @Test
  void greyRowsWithoutPaddingDoNotSlant() {
    assertThat(open("grey.avi").getStack().getProcessor(2).get(40, 39)).isCloseTo(203, within(3));
  }

  /** The standard fixes each level exactly. The checksums are those of FFmpeg's frames. */
  @ParameterizedTest
  @CsvSource({"grey-smoothed.mp4,1033543358", "grey-unsmoothed.mp4,158114460"})
  void h264IsDecodedExactly(String name, long checksum) {
    CRC32 sum = new CRC32();
    ImageStack frames = open(name).getStack();
    for (int k = 1; k <= frames.size(); k++) {
      sum.update(((ColorProcessor) frames.getProcessor(k)).getChannel(2));
    }
    assertThat(sum.getValue()).isEqualTo(checksum);
  }

  @Test
  void anIntervalThatTheUserSetsReplacesTheFilesTimes() {
    ImagePlus film = open("dropped.mp4");
    film.getCalibration().frameInterval = 2;
    film.getCalibration().setTimeUnit("min");
    assertThat(FrameTimes.of(film).orElseThrow()).startsWith(0, 120, 240);
  }

  static Stream<String> all() {
    return Fixtures.names("films");
  }

  @ParameterizedTest
  @MethodSource("all")
  void aFilmThatIsCutShortIsRefused(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(Fixtures.path("films/" + name));
    for (int tenths = 1; tenths < 10; tenths += 2) {
      Path cut =
          Files.write(folder.resolve(name), Arrays.copyOf(bytes, bytes.length * tenths / 10));
      assertRefused(() -> PictureFiles.open(cut)).hasMessageContaining("cut short");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "b.heic,HEIC picture,Most Compatible", "b.avif,AVIF picture,Export",
        "animated.webp,animated WebP,-coalesce", "lzma.tif,LZMA,LZW",
    "hevc.mov,HEVC,ffmpeg -i", "temporal.mp4,temporal direct,ffmpeg -i",
        "ten-bits.mp4,10 bits,ffmpeg -i", "interlaced.mp4,interlaced,ffmpeg -i",
    "film.mkv,Matroska,ffmpeg -i", "xvid.avi,Xvid,ffmpeg -i"
  })
  void whatCannotBeReadIsNamedWithARemedy(String name, String kind, String remedy) {
    assertRefused(() -> PictureFiles.open(Fixtures.path("unreadable/" + name)))
        .hasMessageContainingAll(name, kind, remedy)
        .hasMessageNotContaining("damaged");
  }

  @Test
  void aRawPhotoIsNotTakenForTheTiffThatItIsBuiltLike() throws IOException {
    Path raw = Files.copy(Fixtures.path("pictures/jpeg.tif"), folder.resolve("DSC_1.NEF"));
    assertRefused(() -> PictureFiles.open(raw)).hasMessageContaining("RAW");
  }

  @Test
  void noticesWhatImageJGarbles() throws IOException {
    for (String name : List.of("films/patches.gif", "films/animated.png", "stacks/tcz.ome.tif")) {
      assertThat(PictureFiles.isMisreadByImageJ(byImageJ(Fixtures.path(name)))).as(name).isTrue();
    }
    Path whole = folder.resolve("whole.gif");
    GifWriter.save(open("png.mov").duplicate(), whole.toString());
    assertThat(byImageJ(whole).getStackSize()).isEqualTo(10);
    assertThat(PictureFiles.isMisreadByImageJ(byImageJ(whole))).isFalse();
    assertThat(PictureFiles.isMisreadByImageJ(open("patches.gif"))).isFalse();
  }

  private static ImagePlus byImageJ(Path file) {
    return new Opener().openImage(file.toAbsolutePath().toString());
  }

  @Test
  void aPhonesFilmHasAllItsFramesAndTimes() {
    ImagePlus film = PictureFiles.open(Shared.path("photos/fabric_pull.mp4"));
    assertThat(film.getDimensions()).containsExactly(1080, 1920, 1, 1, 1181);
    assertThat(FrameTimes.of(film).orElseThrow()[300]).isEqualTo(10);
  }
}
