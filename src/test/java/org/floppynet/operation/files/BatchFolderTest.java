package org.floppynet.operation.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchFolderTest {
  @TempDir Path path;

  private BatchFolder folder(String... names) throws IOException {
    for (String name : names) {
      Files.createFile(path.resolve(name));
    }
    return new BatchFolder(path, file -> true);
  }

  private static List<String> pairs(BatchFolder folder, String before, String after) {
    return described(folder.pairs(new NamePattern(before), new NamePattern(after)));
  }

  private static List<String> described(List<BatchItem> items) {
    return items.stream()
        .map(
            item ->
                item.name
                    + (item.problem.isEmpty() ? ": " : "! ")
                    + item.files.stream()
                        .map(f -> f.getFileName().toString())
                        .collect(joining(" ")))
        .toList();
  }

  @Test
  void pairsByWhatTheStarsStandFor() throws IOException {
    BatchFolder folder =
        folder(
            "a.before.jpg",
            "A.AFTER.png",
            "s_before_10.tif",
            "s_after_10.tif",
            "s_before_2.tif",
            "s_after_2.tif",
            "lone-after.jpg",
            "movie.gif",
            "a.nodes.csv",
            "._a.before.jpg");
    assertThat(pairs(folder, "*before*", "*after*"))
        .containsExactly(
            "a: a.before.jpg A.AFTER.png",
            "lone-after! lone-after.jpg",
            "movie: movie.gif",
            "s_2: s_before_2.tif s_after_2.tif",
            "s_10: s_before_10.tif s_after_10.tif");
  }

  @Test
  void aNumberedSeriesComesInOrder() throws IOException {
    BatchFolder folder = folder("r(1)_0.png", "r(1)_10.png", "r(1)_9.png", "q_0.png", "q_1.png");
    assertThat(pairs(folder, "*_0.png", "*_#"))
        .containsExactly("q: q_0.png q_1.png", "r(1): r(1)_0.png r(1)_9.png r(1)_10.png");
    assertRefused(() -> pairs(folder, "*_0", "*_*")).hasMessageContaining("same number of *");
  }

  @Test
  void anAfterPictureInTwoFormatsIsNoSeries() throws IOException {
    assertThat(pairs(folder("before.jpg", "after.jpg", "after.tif"), "*before*", "*after*"))
        .containsExactly("before! before.jpg after.jpg after.tif");
  }

  @Test
  void everyInputGetsANameOfItsOwn() throws IOException {
    BatchFolder folder =
        folder(
            "a.jpg",
            "a.png",
            "a_png.tif",
            "n.nodes.csv",
            "n.links.csv",
            "half.links.csv",
            "notes.txt",
            "phone.heic");
    assertThat(described(folder.singles()))
        .containsExactly(
            "a_jpg: a.jpg",
            "a_png_: a.png",
            "a_png: a_png.tif",
            "half: half.links.csv",
            "n: n.nodes.csv");
    assertThat(folder.strangers()).containsExactly(path.resolve("phone.heic"));
  }
}
