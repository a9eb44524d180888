package org.floppynet.operation.stretch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.testing.PulledSheet.apply;

import ij.ImagePlus;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.floppynet.network.Network;
import org.floppynet.operation.Run;
import org.floppynet.testing.PulledSheet;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;

class ExtensometerTest {
  private static final Network NETWORK = PulledSheet.SHEET.network();

  /** The farthest crossing. The acute corner of two pinned bars is no piece of material. */
  private static final int LAST =
      IntStream.range(0, NETWORK.nodeCount())
          .filter(node -> NETWORK.degree(node) > 3)
          .boxed()
          .max(Comparator.comparingDouble(node -> NETWORK.distance(0, node)))
          .get();

  private static final String ENDS = "from=" + NETWORK.id(0) + " to=" + NETWORK.id(LAST);

  private static double truth(double pull) {
    return PulledSheet.pulled(pull).distance(0, LAST) / NETWORK.distance(0, LAST) - 1;
  }

  @Test
  void givesTheTrueStrainBetweenTwoNodesInEachFrame() {
    ImagePlus film = PulledSheet.before(0.05, 0.1);
    apply("stretch", "", film);
    apply("modes", "", film);
    Run run = apply("gauge", ENDS, film);

    assertThat(truth(0.05)).isGreaterThan(0.005);
    assertThat(run.result().tables().get("gauge").get("gauge_strain").toArray())
        .containsExactly(new double[] {truth(0.05), truth(0.1)}, within(0.001));
    assertThat(Runs.summary(run, "gauge_length")).isEqualTo(NETWORK.distance(0, LAST));
    assertThat(run.result().plots()).containsKey("gauge");
  }

  @Test
  void saysWhatIsMissing() {
    ImagePlus before = PulledSheet.before();
    assertThatThrownBy(() -> apply("gauge", ENDS, before))
        .hasMessageContaining("Run Measure Link Stretching first");

    apply("stretch", "", before, PulledSheet.after(0.1));
    assertThatThrownBy(() -> apply("gauge", "from=nobody to=1", before))
        .hasMessageContaining("from must be a node's id");
    assertThatThrownBy(
            () -> apply("gauge", "from=" + NETWORK.id(1) + " to=" + NETWORK.id(1), before))
        .hasMessageContaining("two different nodes");
  }
}
