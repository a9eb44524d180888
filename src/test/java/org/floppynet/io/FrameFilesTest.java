package org.floppynet.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.io.picture.FrameFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A film as a folder of numbered pictures. */
class FrameFilesTest {
  @TempDir Path folder;

  private List<Path> create(String... names) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : names) {
      files.add(Files.copy(Fixtures.path("pictures/palette.png"), folder.resolve(name)));
    }
    return files;
  }

  private static String expanded(Path... inputs) {
    return FrameFiles.expand(List.of(inputs)).stream()
        .map(NetworkFiles::stem)
        .collect(joining(" "));
  }

  @Test
  void foldersWildcardsAndAShellsListsComeInNaturalOrder() throws IOException {
    List<Path> f = create("f1.png", "f10.png", "f2.png", "f9.png", ".f3.png", "notes.txt");
    assertThat(expanded(folder)).isEqualTo("f1 f2 f9 f10");
    assertThat(expanded(folder.resolve("f?.png"))).isEqualTo("f1 f2 f9");
    assertThat(expanded(f.get(0), f.get(1), f.get(2), f.get(3))).isEqualTo("f1 f2 f9 f10");
    // Many locales pass over the dot.
    assertThat(expanded(f.get(1), f.get(0), f.get(2), f.get(3))).isEqualTo("f1 f2 f9 f10");
    assertThat(PictureFiles.openFrames(FrameFiles.expand(List.of(folder))).getNFrames())
        .isEqualTo(4);
  }

  @Test
  void anOrderThatTheUserChoseStays() throws IOException {
    List<Path> f = create("f10.png", "f9.png", "f2.png");
    assertThat(expanded(f.get(0), f.get(1))).isEqualTo("f10 f9");
    assertThat(expanded(f.get(0), f.get(1), f.get(2))).isEqualTo("f10 f9 f2");
  }

  @Test
  void decimalsCountByTheirValue() throws IOException {
    create("0.5mm.png", "0.25mm.png", "10mm.png", "2mm.png", "0mm.png");
    assertThat(expanded(folder)).isEqualTo("0mm 0.25mm 0.5mm 2mm 10mm");
  }

  @Test
  void aStrayPictureIsNotTakenForAFrame() throws IOException {
    create("f1.png", "f2.png", "ruler.png");
    assertRefused(() -> expanded(folder)).hasMessageContaining("ruler.png");
    assertRefused(() -> expanded(folder.resolve("g*"))).hasMessageContaining("matches g*");
  }
}
