package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.draw.Overlays;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only what an earlier run wrote is replaced or removed. */
class UsersFilesTest {
  private static final Path PHOTO = Cases.file("b.png");

  @TempDir Path folder;

  private void assertRefused(String atStake, Runnable command) throws IOException {
    Map<String, Integer> before = Cases.contents(folder, true);
    assertThatThrownBy(command::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(atStake)
        .hasMessageContaining("overwrite=true");
    assertThat(Cases.contents(folder, true)).isEqualTo(before);
  }

  private Path copy(Path file, String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.copy(file, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
  }

  private Path resultOfFirstRelease() throws IOException {
    try (Stream<Path> files = Files.list(Cases.RESOURCES.resolve("release-0.1.0"))) {
      for (Path file : files.toList()) {
        copy(file, file.getFileName().toString());
      }
    }
    return folder.resolve("old");
  }

  @Test
  void ownPictureIsRefusedBeforeTheWorkUnlessOverwriteIsGiven() throws IOException {
    Path own = copy(Cases.file("cs.tif"), "photo.tif");
    Path stem = folder.resolve("photo");
    assertRefused(
        "photo.tif", () -> Cases.save("extract", "", stem, folder.resolve("never read.png")));
    Cases.save("extract", "overwrite", stem, PHOTO);
    assertThat(Source.of(own).stored()).isPresent();
    assertThatThrownBy(() -> Cases.save("modes", "overwrite", stem, own))
        .hasMessageContaining("overwrite the input");
  }

  @Test
  void resultThatTheUserHasChangedIsTheirs() throws IOException {
    Path stem = folder.resolve("r");
    Cases.save("modes", "", stem, PHOTO);
    Files.writeString(folder.resolve("r.tree.csv"), "my notes", StandardOpenOption.APPEND);
    Cases.save("extract", "", stem, PHOTO);
    assertThat(folder.resolve("r.tree.csv")).content().endsWith("my notes");
    assertThat(folder.resolve("r.modes.csv")).doesNotExist();
    Files.writeString(folder.resolve("r.links.csv"), "1,25,3\n", StandardOpenOption.APPEND);
    assertRefused("r.links.csv", () -> Cases.save("extract", "", stem, PHOTO));
  }

  @Test
  void resultOfTheFirstReleaseGoesWhole() throws IOException {
    Cases.save("generate", "kind=arm", resultOfFirstRelease());
    assertThat(Cases.contents(folder, true).keySet())
        .containsExactlyInAnyOrder(
            "old.nodes.csv",
            "old.links.csv",
            "old.summary.csv",
            "old.png",
            "old.tif",
            "old.degrees.csv",
            "old.degrees.png",
            "old.degrees.svg",
            "old.files.txt");
  }

  @Test
  void usersFilesAmongThoseOfTheFirstReleaseStay() throws IOException {
    Path stem = resultOfFirstRelease();
    // In the same form as ours, so that only its content tells.
    Path after = folder.resolve("old.after.png");
    PictureFiles.writePng(
        PictureFiles.open(PHOTO).getProcessor().convertToRGB().getBufferedImage(), after);
    Path curve = Files.writeString(folder.resolve("old.curve.csv"), "mm,newtons\n1,2\n");
    copy(after, "old.png");
    assertRefused("old.png", () -> Cases.save("generate", "kind=arm", stem));
    Cases.save("generate", "kind=arm overwrite", stem);
    assertThat(List.of(after, curve)).allMatch(Files::exists);
  }

  @ParameterizedTest
  @ValueSource(strings = {"e.svg", "e.outline.svg", "e.graphml", "e.nodes.csv"})
  void exportReplacesOnlyAnExport(String name) throws IOException {
    Path network = Path.of("src/test/resources/org/floppynet/io/formats/version1.nodes.csv");
    Runnable export = () -> Cases.save("convert", "", folder.resolve(name), network);
    export.run();
    export.run();
    assertThat(Cases.contents(folder, true)).hasSize(name.endsWith("csv") ? 2 : 1);
    Files.writeString(folder.resolve(name), "<?xml version='1.0'?>\n<svg>mine</svg>");
    assertRefused(name, export);
  }

  @Test
  void batchLeavesAnotherDaysPicturesAlone() throws IOException {
    copy(PHOTO, "day1/a.png");
    copy(PHOTO, "day2/a.png");
    assertRefused(
        "a.png",
        () ->
            Cases.save("batch", "folder=[" + folder.resolve("day1") + "]", folder.resolve("day2")));
  }

  @Test
  void inputsOfABatchNeverShareAFile() throws IOException {
    copy(PHOTO, "in/a.png");
    copy(Cases.file("a.png"), "in/a.deformed.png");
    Run run =
        Cases.save(
            "batch",
            "command=simulate folder=[" + folder.resolve("in") + "]",
            folder.resolve("out"));
    assertThat(run.result().headline()).startsWith("2 of 2 done");
    for (String name : List.of("a", "a_deformed")) {
      assertThat(FileList.check(folder.resolve("out").resolve(name)))
          .containsKeys("png", "deformed.png")
          .doesNotContainValue(false);
    }
  }

  @Test
  void destinationThatCannotBeWrittenIsRefusedBeforeTheWork() throws IOException {
    Path stem = copy(PHOTO, "file").resolve("r");
    assertThatThrownBy(() -> Cases.save("extract", "", stem, folder.resolve("never read.png")))
        .hasMessageContaining("is a file, not a folder");
  }

  @Test
  void savingLeavesTheOpenImageAsItWas() {
    ImagePlus picture = PictureFiles.open(PHOTO);
    Run run = Runs.run(Operations.named("extract"), "pixels_per_mm=4", Source.of(picture));
    ResultFiles.write(run, folder.resolve("r"), true);
    assertThat(picture.getOverlay()).isNull();
    assertThat(StoredNetwork.isIn(picture)).isFalse();
    assertThat(picture.getCalibration().scaled()).isFalse();
    ImagePlus saved = PictureFiles.open(folder.resolve("r.tif"));
    assertThat(saved.getProcessor().getPixels()).isEqualTo(picture.getProcessor().getPixels());
    assertThat(saved.getCalibration().pixelWidth).isEqualTo(0.25);
    assertThat(Overlays.legends(saved)).hasSize(1);
  }
}
