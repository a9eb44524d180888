package org.floppynet.operation.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.floppynet.common.InputException;
import org.floppynet.network.Network;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateNetworkTest {
  private static Run generate(String options) {
    return Runs.run(new GenerateNetwork(), options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lattice", "packing", "arm", "molecule"})
  void newImageCarriesTheNetwork(String kind) {
    Run run = generate("kind=" + kind);
    run.apply();

    Network made = run.result().network();
    Source image = Source.of(run.result().specimen().orElseThrow().picture());
    assertThat(image.stored().orElseThrow().network().coordinates()).isEqualTo(made.coordinates());
    assertThat(
            Arrays.stream(run.result().tables().get("degrees").get("free_nodes").toArray()).sum())
        .isEqualTo(made.nodeCount() - made.fixedCount());
    assertThat(run.result().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"kind=arm, 4", "kind=molecule, 5", "columns=2 rows=2 share=1 boundary=none, 3"})
  void maxwellCountIsThatOfTheModes(String options, int modes) {
    assertThat(Runs.summary(generate(options), "maxwell_count")).isEqualTo(modes);
  }

  @Test
  void paperLatticeStartsWith24Links() {
    Run run = generate("share=0.2");

    assertThat(Runs.summary(run, "links")).isEqualTo(24);
    assertThat(Runs.summary(run, "fixed")).isEqualTo(14);
  }

  @Test
  void optionOfAnotherKindIsNotSilentlyIgnored() {
    assertThat(generate("kind=arm rows=3").result().warnings())
        .containsExactly(
            "rows was not used, since it has no effect with this input and these options.");
  }

  @Test
  void hugeLatticeIsRefused() {
    assertThatThrownBy(() -> generate("columns=5000 rows=5000"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most a million");
  }
}
