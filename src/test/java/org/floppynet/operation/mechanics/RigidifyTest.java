package org.floppynet.operation.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Packing;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.TableFiles;
import org.floppynet.io.TextTable;
import org.floppynet.network.Network;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RigidifyTest {
  /** 34 of 56 links. */
  private static final Network LATTICE = Lattice.of(5, 5).withShare(0.6).generate(2);

  @TempDir Path folder;

  private static Run rigidify(String options) {
    return Runs.run(new Rigidify(), options, Runs.drawing(LATTICE));
  }

  @Test
  void resultOfAFileHasTheModulusThatWasPromised() {
    NetworkFiles.writeCsv(LATTICE, folder.resolve("in"));
    Run run = Runs.run(new Rigidify(), "count=3", Source.of(folder.resolve("in.nodes.csv")));
    ResultFiles.write(run, folder.resolve("out"), false);
    Run check =
        Runs.run(
            new Simulate(), "load=shear strain=0.08", Source.of(folder.resolve("out.nodes.csv")));
    assertThat(Runs.summary(run, "modulus_after"))
        .isGreaterThan(Runs.summary(run, "modulus_before"))
        .isCloseTo(Runs.summary(check, "shear_modulus"), within(1e-12));
    assertThat(run.result().network().linkData().get("added").toArray()).endsWith(0, 1, 2, 3);
  }

  @Test
  void resultOfASavedDrawingHasTheLinks() {
    PictureFiles.writeTiff(Runs.drawing(LATTICE).picture(), folder.resolve("in.tif"));
    Run run = Runs.run(new Rigidify(), "count=2", Source.of(folder.resolve("in.tif")));
    assertThat(run.result().network().linkCount()).isEqualTo(36);
  }

  @Test
  void pictureGainsTheLinksOnlyOnRequest() {
    assertThat(rigidify("count=2").result().network().linkCount()).isEqualTo(34);
    assertThat(rigidify("count=2 keep=true").result().network().linkCount()).isEqualTo(36);
  }

  @Test
  void curveHasEachRunAndTheirMedian() {
    ResultFiles.write(rigidify("protocol=ms count=0 runs=3"), folder.resolve("r"), true);
    TextTable curve = TableFiles.read(folder.resolve("r.curve.csv"), "ms_median", "random_median");
    assertThat(curve.number(curve.rowCount() - 1, "links")).isEqualTo(56);
    double[] runs =
        IntStream.rangeClosed(1, 3).mapToDouble(i -> curve.number(10, "ms_" + i)).toArray();
    assertThat(curve.number(10, "ms_median")).isEqualTo(Numbers.median(runs));
    assertThat(TableFiles.read(folder.resolve("r.added.csv"), "number").number(9, "shear_modulus"))
        .isEqualTo(runs[0]);
    assertThat(folder.resolve("r.curve.png")).isNotEmptyFile();
  }

  @Test
  void saysWhenOnlyTheRimIsStiffened() {
    Source floppy = Runs.drawing(Lattice.of(9, 9).withShare(0.3).generate(1));
    assertThat(
            Runs.run(new Rigidify(), "count=3 runs=1 boundary=outline", floppy).result().warnings())
        .singleElement()
        .asString()
        .contains("only the rim");
    assertThat(Runs.run(new Rigidify(), "count=3 runs=1", floppy).result().warnings()).isEmpty();
  }

  @Test
  void saysWhenFewerLinksFitThanWereAskedFor() {
    assertThat(rigidify("protocol=random count=99 runs=1").result().warnings())
        .singleElement()
        .asString()
        .contains("Only 22 links fit", "reach above 1.5");
  }

  @Test
  void greedyDoesNotDoubleTheRim() {
    Network start = Packing.generate(1);
    Network grown =
        Runs.run(new Rigidify(), "keep=true baseline=false", Runs.drawing(start))
            .result()
            .network();
    assertThat(IntStream.range(start.linkCount(), grown.linkCount()))
        .hasSize(10)
        .noneMatch(l -> grown.isFixed(grown.source(l)) && grown.isFixed(grown.target(l)));
  }
}
