package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.floppynet.common.InputException;
import org.floppynet.generate.Lattice;
import org.floppynet.io.AtomicFiles;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.output.StagedFiles;
import org.floppynet.testing.Java;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever stops the writing of a result, the old one is still whole. */
class WholeResultTest {
  private static final int KILLED = 137;

  @TempDir Path folder;
  @TempDir Path elsewhere;

  private static FileSet newResult(Path stem) {
    return ResultFiles.of(Cases.run("generate", "kind=arm"), stem, true);
  }

  /** Leaves a larger result at the stem, with files that the new one lacks. */
  private Path oldResult() {
    Path network = elsewhere.resolve("net");
    NetworkFiles.writeCsv(Lattice.of(4, 4).withShare(0.6).generate(1), network);
    Cases.save("modes", "", folder.resolve("r"), ResultFiles.file(network, "nodes.csv"));
    return folder.resolve("r");
  }

  /** Writes the new result, and dies without any cleaning up halfway through one of its files. */
  public static void main(String[] args) {
    newResult(Path.of(args[0]))
        .add(
            args[1],
            file ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      Runtime.getRuntime().halt(KILLED);
                    }))
        .write();
  }

  @Test
  void killAtEachFileLeavesTheOldSetAndTheNextRunCleansUp() throws Exception {
    Path stem = oldResult();
    Map<String, Integer> old = Cases.contents(folder, true);
    List<String> endings = newResult(stem).endings();
    assertThat(endings).hasSize(8);
    for (String ending : endings) {
      Java.Exit exit =
          Java.run(
              elsewhere,
              "",
              List.of(
                  "-Djava.awt.headless=true",
                  "-cp",
                  System.getProperty("java.class.path"),
                  getClass().getName(),
                  stem.toString(),
                  ending));
      assertThat(exit.code()).as(exit.output()).isEqualTo(KILLED);
      assertThat(Cases.contents(folder, false)).as(ending).isEqualTo(old);
    }
    newResult(stem).write();
    Path fresh = elsewhere.resolve("fresh");
    newResult(fresh.resolve("r")).write();
    assertThat(Cases.contents(folder, true))
        .isEqualTo(Cases.contents(fresh, true))
        .doesNotContainKey("r.modes.csv");
  }

  @Test
  void fullDiskAtEachFileLeavesTheOldSetAndNamesTheFile() throws IOException {
    Path stem = oldResult();
    Map<String, Integer> old = Cases.contents(folder, true);
    for (String ending : newResult(stem).endings()) {
      FileSet files =
          newResult(stem)
              .add(
                  ending,
                  file ->
                      AtomicFiles.write(
                          file,
                          out -> {
                            out.write(new byte[100_000]);
                            throw new IOException("No space left on device");
                          }));
      assertThatThrownBy(files::write)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("Cannot write " + stem + "." + ending + ": No space");
      assertThat(Cases.contents(folder, true)).as(ending).isEqualTo(old);
    }
  }

  @Test
  void renamingThatFailsAtAnyFilePutsTheOldSetBack() throws IOException {
    List<String> names = List.of("r.a", "r.b", "r.summary.csv");
    for (String name : names) {
      Files.writeString(folder.resolve(name), "old");
    }
    Map<String, Integer> old = Cases.contents(folder, true);
    for (String lost : names) {
      try (StagedFiles staged = StagedFiles.beside(folder.resolve("r"))) {
        names.stream()
            .filter(name -> !name.equals(lost))
            .forEach(
                name ->
                    staged.write(
                        name, file -> AtomicFiles.writeText(file, out -> out.write("new"))));
        assertThatThrownBy(() -> staged.commit(names, names)).hasMessageContaining(lost);
      }
      assertThat(Cases.contents(folder, true)).isEqualTo(old);
    }
  }

  @ParameterizedTest
  @CsvSource({"new, old", "ready, new"})
  void killAmongTheRenamingsIsMadeGoodByTheNextRun(String phase, String survivor)
      throws IOException {
    Path work = folder.resolve(".r.part1");
    Files.writeString(Files.createDirectories(work.resolve("old")).resolve("r.summary.csv"), "old");
    Files.writeString(Files.createDirectories(work.resolve(phase)).resolve("r.summary.csv"), "new");
    Files.writeString(folder.resolve("r.a"), survivor);
    StagedFiles.beside(folder.resolve("r")).close();
    assertThat(Cases.contents(folder, true)).containsOnlyKeys("r.a", "r.summary.csv");
    assertThat(folder.resolve("r.summary.csv")).hasContent(survivor);
  }
}
