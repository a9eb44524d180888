package org.floppynet.operation.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.floppynet.io.Fixtures.assertRefused;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.TableFiles;
import org.floppynet.io.TextTable;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.testing.Runs;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Style;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private static final String MODES = "command=modes overlays=false ";

  @TempDir Path root;
  private Path in;

  @BeforeEach
  void threeNetworks() {
    in = root.resolve("in [1]");
    for (int i = 1; i <= 3; i++) {
      NetworkFiles.writeCsv(Lattice.of(3 + i, 4).generate(i), in.resolve("I" + i));
    }
  }

  private String batch(String optionText, String out, Progress progress) {
    Operation batch = Operations.named("batch");
    Options options =
        Options.parse(batch.describe().allOptions(), "folder=[" + in + "] " + optionText);
    Path stem = root.resolve(out);
    Run run = Run.of(batch, new Request(List.of(), options, progress, stem));
    ResultFiles.write(run, stem, true);
    return run.result().headline();
  }

  private String batch(String options) {
    return batch(options, "out", Progress.NONE);
  }

  private List<String> column(String name) {
    TextTable summary = TableFiles.read(root.resolve("out.summary.csv"), "name", "status");
    return IntStream.range(0, summary.rowCount()).mapToObj(r -> summary.text(r, name)).toList();
  }

  @Test
  void aBadFileIsReportedAndTheRestMatchSingleRuns() throws IOException {
    Files.writeString(in.resolve("=broken.jpg"), "no picture");
    assertThat(batch(MODES + "options=[seed=12345678901234567]"))
        .contains("3 of 4 done", "1 failed");
    assertThat(column("status")).containsExactly("failed", "ok", "ok", "ok");
    assertThat(column("error").get(0)).contains("=broken.jpg", "not a TIFF");
    assertThat(column("seed").get(1)).isEqualTo("12345678901234567");
    assertThat(root.resolve("out.summary.csv")).content().contains("'=broken");
    for (int i = 1; i <= 3; i++) {
      Source source = Source.of(in.resolve("I" + i + ".nodes.csv"));
      Run alone = Runs.run(Operations.named("modes"), "seed=12345678901234567", source);
      assertThat(column("participation").get(i))
          .isEqualTo(alone.summary().get("participation").text(0));
    }
    assertThat(PictureFiles.open(root.resolve("out.sheet.png")).getWidth())
        .isBetween(2 * ContactSheet.TILE, 3 * ContactSheet.TILE);
  }

  @Test
  void resumesAfterAnInterruptionAndRedoesWhatHasChanged() throws IOException {
    Progress untilOneIsDone =
        fraction -> {
          if (Files.exists(root.resolve("out/I1.receipt.txt"))) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> batch(MODES, "out", untilOneIsDone))
        .isInstanceOf(CancellationException.class);
    assertThat(batch(MODES)).contains("3 of 3 done", "kept");
    String summary = Files.readString(root.resolve("out.summary.csv"));
    assertThat(batch(MODES + "resume=false")).doesNotContain("kept");
    assertThat(root.resolve("out.summary.csv")).hasContent(summary);

    Files.writeString(in.resolve("I2.links.csv"), "source,target\n1,2\n");
    Files.delete(root.resolve("out/I3.modes.csv"));
    assertThat(batch(MODES)).contains("1 kept");
    assertThat(column("links").get(1)).isEqualTo("1");
    assertThat(batch(MODES + "options=seed=2")).doesNotContain("kept");
  }

  @Test
  void partsShareTheWork() {
    batch(MODES + "parts=2 part=2");
    assertThat(column("status")).containsExactly("waiting", "ok", "waiting");
    assertThat(root.resolve("out.sheet.png")).doesNotExist();
    batch(MODES + "parts=2 part=1");
    assertThat(column("status")).containsOnly("ok");
    assertThat(root.resolve("out.sheet.png")).exists();
  }

  @Test
  void itsOwnResultsAreNeverInputs() {
    assertRefused(() -> batch(MODES, "in [1]", Progress.NONE)).hasMessageContaining("the inputs");
    batch(MODES + "include=I1*", "in [1]/I1", Progress.NONE);
    assertThat(batch(MODES + "include=I1*", "in [1]/I1", Progress.NONE)).contains("1 of 1 done");
  }

  @Test
  void refusesBeforeAnyWork() {
    assertRefused(() -> batch(MODES, "in [1]/I1.nodes.csv", Progress.NONE))
        .hasMessageContaining("need a folder");
    assertRefused(() -> batch(MODES + "options=sead=1")).hasMessageContaining("sead");
    assertRefused(() -> batch(MODES + "include=z*")).hasMessageContaining("no input for modes");
    assertRefused(() -> batch(MODES + "part=2")).hasMessageContaining("part must be");
    assertThat(root.toFile().list()).containsExactly("in [1]");
  }

  @Test
  void comparesPairsOfPicturesUnasked() {
    Scene scene = Scene.random(Style.values()[0], 5, 1);
    double[] stretched = scene.network().coordinates();
    for (int i = 0; i < stretched.length; i += 2) {
      stretched[i] *= 1.02;
    }
    PictureFiles.writeTiff(new ImagePlus("", scene.photograph()), in.resolve("s before.tif"));
    PictureFiles.writeTiff(
        new ImagePlus("", scene.photograph(scene.network().withCoordinates(stretched), 1)),
        in.resolve("s after.tif"));
    batch("overlays=false");
    assertThat(column("files")).containsExactly("s before.tif | s after.tif");
    assertThat(
            NetworkFiles.read(root.resolve("out/s.nodes.csv")).linkData().get("strain").toArray())
        .satisfies(strains -> assertThat(Numbers.quantile(strains, 0.9)).isBetween(0.01, 0.03));
  }

  @Test
  void germanAndTurkishLocalesWriteTheSameFiles() throws IOException {
    NetworkFiles.writeGraphMl(Lattice.of(4, 4).generate(9), in.resolve("I4.GRAPHML"));
    Files.writeString(
        in.resolve("I1.nodes.csv"),
        Files.readString(in.resolve("I1.nodes.csv")).replace("id,x,y,fixed", "ID,X,Y,FIXED"));
    Map<String, String> english = textsUnder(Locale.US);
    assertThat(english).containsKeys("I1.modes.csv", "I4.svg", "I4.outline.svg", "I1.graphml");
    assertThat(textsUnder(Locale.GERMANY)).isEqualTo(english);
    assertThat(textsUnder(Locale.forLanguageTag("tr-TR"))).isEqualTo(english);
  }

  private Map<String, String> textsUnder(Locale locale) throws IOException {
    Locale usual = Locale.getDefault();
    String out = locale.toLanguageTag();
    Locale.setDefault(locale);
    try {
      batch(MODES + "include=i*", out, Progress.NONE);
      for (String[] names :
          new String[][] {
            {"I4.GRAPHML", "I4.svg"},
            {"I4.GRAPHML", "I4.outline.svg"},
            {"I1.nodes.csv", "I1.graphml"}
          }) {
        String file = "file=[" + root.resolve(out).resolve(names[1]) + "] size=12.5";
        Runs.run(new ExportNetwork(), file, Source.of(in.resolve(names[0])));
      }
    } finally {
      Locale.setDefault(usual);
    }
    Map<String, String> texts = new TreeMap<>();
    texts.put("summary", Files.readString(root.resolve(out + ".summary.csv")));
    try (Stream<Path> files = Files.list(root.resolve(out))) {
      for (Path file : files.filter(f -> !f.toString().endsWith(".png")).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }

  @Test
  void onePageTellsTheWholeBatchAndSparesOneOfTheUsers(@TempDir Path place) throws IOException {
    Files.copy(
        Path.of("src/test/resources/org/floppynet/operation/cases/b.png"),
        Files.createDirectory(place.resolve("in")).resolve("a <b>.png"));
    Files.writeString(place.resolve("in/broken.png"), "no picture");
    Files.writeString(place.resolve("mine.html"), "mine");
    Operation batch = Operations.named("batch");
    Options options =
        Options.parse(
            batch.describe().allOptions(), "command=report folder=[" + place.resolve("in") + "]");

    for (String stem : List.of("out", "out", "mine")) {
      Run run = Run.of(batch, new Request(List.of(), options, Progress.NONE, place.resolve(stem)));
      assertThat(
              run.result().warnings().stream()
                  .anyMatch(warning -> warning.contains("is another file")))
          .isEqualTo(stem.equals("mine"));
    }

    assertThat(place.resolve("out.html"))
        .content()
        .contains(
            "a &lt;b&gt;", "broken failed.", "Floppy modes", "data:image/jpeg", "command=report")
        .doesNotContain("<b>");
    assertThat(place.resolve("out/a <b>.html")).isNotEmptyFile();
    assertThat(place.resolve("mine.html")).hasContent("mine");
  }
}
