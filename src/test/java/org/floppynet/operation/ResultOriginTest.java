package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.gui.TextRoi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.draw.Overlays;
import org.floppynet.generate.Lattice;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result says what it was made from, and by which options. */
class ResultOriginTest {
  private static final Path BEFORE = Cases.file("b.png");
  private static final Path AFTER = Cases.file("a.png");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"sim.tif", "sim.nodes.csv"})
  void storedSimulationStaysOneAndKeepsItsLoad(String stored) {
    Cases.save(
        "simulate", "load=shear strain=0.03 boundary=top_bottom", folder.resolve("sim"), BEFORE);
    Run run = Cases.run("compare", "method=springs", folder.resolve(stored));
    assertThat(Cases.text(run, "stretching")).isEqualTo("simulated");
    assertThat(Cases.text(run, "stretching_from")).isEqualTo("3% shear, pinned joints");
    assertThat(Cases.text(run, "warnings")).contains("held against itself");
    assertThat(Cases.text(Cases.run("compare", "", folder.resolve(stored)), "strain")).isEmpty();
  }

  @Test
  void measurementSurvivesAnotherBoundaryAndAForceColumn() {
    Run measured = Cases.save("stretch", "", folder.resolve("m"), BEFORE, AFTER);
    Run run = Cases.run("compare", "boundary=top_bottom", folder.resolve("m.tif"));
    assertThat(Cases.text(run, "stretching_from")).isEqualTo("b.png | a.png");
    assertThat(run.result().network().linkData().get("strain").toArray())
        .containsExactly(measured.result().network().linkData().get("strain").toArray());

    Network network = measured.result().network();
    Table links =
        network
            .linkData()
            .keep(name -> !name.equals("strain_uncertainty"))
            .with(Column.numbers("force", network.linkCount(), link -> 1));
    NetworkFiles.writeCsv(network.withLinkData(links), folder.resolve("f"));
    assertThat(
            Cases.text(
                Cases.run("compare", "boundary=top_bottom", folder.resolve("f.nodes.csv")),
                "stretching"))
        .isEqualTo("measured");
  }

  @Test
  void measurementOfTheFirstReleaseIsStillOne() {
    Run run =
        Cases.run(
            "compare", "boundary=top_bottom", Cases.RESOURCES.resolve("release-0.1.0/old.tif"));
    assertThat(Cases.text(run, "stretching")).isEqualTo("measured");
  }

  @Test
  void batchOfPairsDoesNotSimulateALonePicture() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.copy(BEFORE, in.resolve("p_before.png"));
    Files.copy(AFTER, in.resolve("p_after.png"));
    Files.copy(BEFORE, in.resolve("q_before.png"));
    Table rows =
        Cases.save("batch", "options=[method=springs] folder=[" + in + "]", folder.resolve("out"))
            .summary();
    assertThat(rows.get("stretching").text(0)).isEqualTo("measured");
    assertThat(rows.get("status").text(1)).isEqualTo("failed");
    assertThat(rows.get("error").text(1)).contains("no later picture");
  }

  @ParameterizedTest
  @CsvSource({
    "loads, method=springs threshold=3, threshold, strain",
    "loads, strain=0.2, strain, threshold",
    "simulate, axis=x, axis, load",
    "simulate, beam_width=2, beam_width, joints",
    "modes, method=svd refine=false, refine, seed",
    "modes, show=clusters mode=2, mode, show",
    "modes, projection=xz, projection, method",
    "convert, format=graphml size=10, size, format",
    "rigidify, count=1 baseline=false protocol=random runs=1, baseline, runs",
    "modes, 'region=1,1,50,50', region, boundary",
    "modes, pixels_per_mm=3, pixels_per_mm, boundary"
  })
  void optionWithoutEffectIsWarnedOfAndNotRecorded(
      String command, String options, String idle, String used) {
    NetworkFiles.writeCsv(Lattice.of(4, 4).withShare(0.7).generate(1), folder.resolve("n"));
    Run run = Cases.save(command, options, folder.resolve("r"), folder.resolve("n.nodes.csv"));
    assertThat(run.result().warnings())
        .filteredOn(w -> w.contains("was not used"))
        .singleElement()
        .asString()
        .startsWith(idle + " ");
    assertThat(run.summary().find(idle).map(column -> column.text(0)).orElse("")).isEmpty();
    assertThat(Cases.text(run, used)).isNotEmpty();
  }

  @Test
  void guessedHoldIsCalledAGuess() {
    Run ruled = Cases.save("extract", "boundary=outline", folder.resolve("r"), BEFORE);
    assertThat(Cases.text(ruled, "held_by")).isEqualTo("outline");
    assertThat(Overlays.ours(PictureFiles.open(folder.resolve("r.tif"))))
        .anyMatch(roi -> roi instanceof TextRoi text && text.getText().contains("guess"));
    assertThat(Cases.text(Cases.run("loads", "", folder.resolve("r.tif")), "warnings"))
        .contains("is a guess");
    Run given = Cases.run("loads", "boundary=top_bottom", folder.resolve("r.tif"));
    assertThat(Cases.text(given, "held_by")).isEqualTo("given");
    assertThat(Cases.text(given, "warnings")).doesNotContain("guess");
  }

  @Test
  void doubtsAboutANetworkFileAndAForcesTableReachTheResult() throws IOException {
    Path nodes =
        Files.writeString(
            folder.resolve("n.nodes.csv"), "id,x,y,fixed\na,0,0,1\nb,2,0,1\nc,1,1,0\nd,1,1,1\n");
    Files.writeString(folder.resolve("n.links.csv"), "source,target\na,c\nb,c\na,d\n");
    List<String> doubts = new ArrayList<>();
    NetworkFiles.read(nodes, NetworkFiles.USUAL_CUTOFF, doubts::add);
    Path forces = Files.writeString(folder.resolve("f.csv"), "id,fx (kN),fy (kN)\nc,0,0.01\n");
    String options = "load=forces forces=[" + forces + "]";
    assertThat(Cases.run("simulate", options, nodes).result().warnings())
        .contains(doubts.get(0))
        .anyMatch(warning -> warning.contains("in kN"));
    Files.writeString(forces, "id,fx (N),fy (kN)\nc,0,0.01\n");
    assertThatThrownBy(() -> Cases.run("simulate", options, nodes))
        .hasMessageContaining("one unit");
  }
}
