package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.testing.Runs.summary;

import ij.ImagePlus;
import ij.io.Opener;
import ij.process.ByteProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.TableFiles;
import org.floppynet.io.TextTable;
import org.floppynet.io.picture.FrameFiles;
import org.floppynet.network.Network;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.operation.picture.ComputedStack;
import org.floppynet.operation.picture.SavedPicture;
import org.floppynet.testing.Runs;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Films, numbered frames and EXIF tags on their way through stretch. */
class FilmsTest {
  private static final Path FRAMES = Cases.file("frames");

  private static Stream<List<Path>> waysToNameTheFrames() {
    return Stream.of(
        List.of(FRAMES),
        List.of(FRAMES.resolve("f*.png")),
        Stream.of(1, 10, 12, 2, 9).map(k -> FRAMES.resolve("f" + k + ".png")).toList());
  }

  @ParameterizedTest
  @MethodSource("waysToNameTheFrames")
  void numberedFramesEndAtTheHighestNumber(List<Path> inputs) {
    Run run = Cases.run("stretch", "", inputs.toArray(Path[]::new));
    assertThat(run.result().tables().get("frames").get("picture").text(3)).isEqualTo("f12.png");
    assertThat(summary(run, "strain_yy")).isCloseTo(0.11, within(0.003));
    assertThat(Cases.text(run, "warnings").contains("order of their numbers"))
        .isEqualTo(inputs.size() > 1);
  }

  @Test
  void everyNthFrameOfAFilmHasItsTime(@TempDir Path folder) {
    ImagePlus film = PictureFiles.openFrames(FrameFiles.expand(List.of(FRAMES)));
    film.getCalibration().frameInterval = 250;
    film.getCalibration().setTimeUnit("ms");
    ResultFiles.write(
        Runs.run(Operations.named("stretch"), "every=2", Source.of(film)),
        folder.resolve("r"),
        false);
    TextTable frames = TableFiles.read(folder.resolve("r.frames.csv"), "frame", "time");
    assertThat(
            List.of(
                frames.text(0, "frame"),
                frames.text(0, "time"),
                frames.text(1, "frame"),
                frames.text(1, "time")))
        .containsExactly("3", "0.5", "5", "1");
    TextTable links = TableFiles.read(folder.resolve("r.frame_links.csv"), "frame", "time");
    assertThat(links.rowCount()).isEqualTo(2 * 56);
    assertThat(List.of(links.text(55, "time"), links.text(56, "time"))).containsExactly("0.5", "1");
    assertThatThrownBy(() -> Runs.run(Operations.named("stretch"), "every=5", Source.of(film)))
        .hasMessageContaining("leaves no frame");
  }

  @Test
  void omeTiffGivesWhatItsImageJTwinGives() {
    Run ome = Cases.run("stretch", "", Cases.file("tc.ome.tif"));
    Run twin = Cases.run("stretch", "", Cases.file("tc_ijz.tif"));
    assertThat(summary(ome, "frames")).isEqualTo(2);
    assertThat(summary(ome, "strain_yy")).isCloseTo(0.1, within(0.003));
    assertThat(Cases.text(ome, "unit")).matches("(u|\u00B5)m|microns?");
    assertThat(ome.result().network().coordinates())
        .containsExactly(twin.result().network().coordinates(), within(1e-3));
  }

  @Test
  void mirroredByItsTagGivesTheSameStrainsInItsOwnPixels() {
    Network plain =
        Cases.run("stretch", "", Cases.file("b.png"), Cases.file("a.png")).result().network();
    Run run = Cases.run("stretch", "", Cases.file("b.png"), Cases.file("exif2_after.jpg"));
    Network tagged = run.result().network();
    assertThat(tagged.linkData().get("strain").toArray())
        .containsExactly(plain.linkData().get("strain").toArray(), within(0.003));
    assertThat(tagged.nodeData().get("x_after").toArray())
        .containsExactly(
            Arrays.stream(plain.nodeData().get("x_after").toArray()).map(x -> 400 - x).toArray(),
            within(0.3));
  }

  @Test
  void pictureOnItsSideIsSaidToBeAndItsTagOutlastsTheTiff(@TempDir Path folder) {
    Run run =
        Cases.save(
            "stretch",
            "",
            folder.resolve("r"),
            Cases.file("exif6.jpg"),
            Cases.file("exif6_after.jpg"));
    assertThat(Cases.text(run, "warnings")).contains("stored on its side");
    assertThat(summary(run, "strain_xx")).isCloseTo(0.1, within(0.003));
    for (String after : List.of("exif6_after.jpg", "a.png")) {
      Run again = Cases.run("stretch", "", folder.resolve("r.tif"), Cases.file(after));
      assertThat(summary(again, "overall_rotation")).as(after).isCloseTo(0, within(0.5));
      assertThat(summary(again, "strain_xx")).as(after).isCloseTo(0.1, within(0.003));
    }
  }

  @Test
  void tagIsNotAppliedToAPictureThatTheUserHasFlipped() {
    ImagePlus after =
        new Opener().openImage(Cases.file("exif2_after.jpg").toAbsolutePath().toString());
    after.getProcessor().flipHorizontal();
    after.changes = true;
    Run run =
        Runs.run(Operations.named("stretch"), "", Source.of(Cases.file("b.png")), Source.of(after));
    assertThat(summary(run, "measured")).isEqualTo(56);
    assertThat(summary(run, "strain_yy")).isCloseTo(0.1, within(0.003));
  }

  @Test
  void longFilmIsSavedAsAnExcerpt() {
    ImagePlus plane = new ImagePlus("", new ByteProcessor(4000, 4000));
    ImagePlus film =
        new ImagePlus(
            "pull.mp4", new ComputedStack(plane, 1000, n -> plane.getProcessor(), n -> null));
    SavedPicture saved = new SavedPicture(film, IntStream.rangeClosed(7, 900).boxed().toList());
    assertThat(saved.picture.getStackSize()).isEqualTo(12);
    assertThat(List.of(saved.planeOf(7), saved.planeOf(8), saved.planeOf(900)))
        .containsExactly(1, 0, 12);
    assertThat(saved.picture.getStack().getSliceLabel(12)).isEqualTo("frame 900");
  }

  @Test
  void gifThatImageJHasGarbledIsRefusedEvenAfterAnEdit() {
    ImagePlus gif =
        new Opener()
            .openImage(
                Shared.path("photos/honeycomb_tension_32frames.gif").toAbsolutePath().toString());
    Run run = Runs.run(Operations.named("extract"), "", Source.of(gif));
    assertThat(Cases.text(run, "warnings")).contains("Open Film");
    run.apply();
    gif.changes = true;
    assertThatThrownBy(() -> Runs.run(Operations.named("stretch"), "", Source.of(gif)))
        .hasMessageContaining("garbled");
  }
}
