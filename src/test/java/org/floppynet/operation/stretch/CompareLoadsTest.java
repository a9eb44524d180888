package org.floppynet.operation.stretch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.io.NetworkFiles;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.mechanics.Simulate;
import org.floppynet.testing.Runs;
import org.floppynet.testing.scene.RandomNetworks;
import org.floppynet.testing.scene.Style;
import org.floppynet.vision.track.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareLoadsTest {
  private static final Network DISC = RandomNetworks.disc(8, 2);

  @Test
  void springsPredictWhatAPairOfPicturesShows() {
    Experiment experiment =
        Experiment.of(Experiment.small(Style.SILICONE, 4), Load.stretch(0.1), 25);
    Run run =
        Runs.run(
            new CompareLoads(),
            "method=springs",
            Source.of(new ImagePlus("before", experiment.before())),
            Source.of(new ImagePlus("after", experiment.after())));

    assertThat(run.summary().get("stretching").text(0)).isEqualTo("measured");
    assertThat(Runs.summary(run, "mcc")).isGreaterThan(0.7);
    assertThat(Runs.summary(run, "roc_area")).isGreaterThan(0.9);
  }

  @Test
  void theSummaryFollowsFromTheLinksTable() {
    Run run = Runs.run(new CompareLoads(), "", Runs.drawing(DISC));
    Table links = run.result().network().linkData();
    double limit = Runs.summary(run, "extension_threshold") * Runs.summary(run, "diameter") + 1e-12;
    double ratio =
        IntStream.range(0, DISC.linkCount())
            .filter(l -> !(DISC.isFixed(DISC.source(l)) && DISC.isFixed(DISC.target(l))))
            .map(
                l ->
                    (Math.abs(links.get("extension").number(l)) > limit)
                            == (links.get("loaded").number(l) == 1)
                        ? 1
                        : 0)
            .average()
            .orElseThrow();
    Table byExtension = run.result().tables().get("by_extension");

    assertThat(run.summary().get("stretching").text(0)).isEqualTo("simulated");
    assertThat(Runs.summary(run, "matching_ratio")).isCloseTo(ratio, within(1e-12));
    assertThat(Arrays.stream(byExtension.get("matching_ratio").toArray()).max()).hasValue(ratio);
    assertThat(run.result().plots()).containsOnlyKeys("by_extension", "by_globality");
  }

  @Test
  void takesAnEarlierSimulationFromThePictureOrFromItsFiles(@TempDir Path folder) {
    Source drawing = Runs.drawing(DISC);
    Run simulation = Runs.run(new Simulate(), "strain=0.25", drawing);
    simulation.apply();
    NetworkFiles.writeCsv(simulation.result().network(), folder.resolve("simulated"));
    Source files = Source.of(folder.resolve("simulated.nodes.csv"));
    double[] expected = simulation.result().network().linkData().get("extension").toArray();

    assertThat(extensions(Runs.run(new CompareLoads(), "", drawing))).isEqualTo(expected);
    assertThat(extensions(Runs.run(new CompareLoads(), "", Runs.drawing(DISC), files)))
        .isEqualTo(expected);
    assertThatThrownBy(
            () -> Runs.run(new CompareLoads(), "", Runs.drawing(RandomNetworks.disc(8, 3)), files))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not hold the stretching");
  }

  private static double[] extensions(Run run) {
    return run.result().network().linkData().get("extension").toArray();
  }

  @Test
  void warnsWhenASimulationIsHeldAgainstItself() {
    assertThat(
            Runs.run(new CompareLoads(), "method=springs", Runs.drawing(DISC)).result().warnings())
        .anyMatch(warning -> warning.contains("against itself"));
  }
}
