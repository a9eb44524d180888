package org.floppynet.generate;

import static org.assertj.core.api.Assertions.assertThat;

import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;

class ModelsTest {
  @Test
  void theArmHasFourModes() {
    assertThat(DenseCount.modes(Models.robotArm())).isEqualTo(4);
  }

  @Test
  void theMoleculesFiveModesSplitThreeAndTwo() {
    Network molecule = Models.molecule();
    assertThat(DenseCount.modes(molecule)).isEqualTo(5);
    assertThat(DenseCount.modes(molecule.withFixed(n -> !molecule.id(n).startsWith("left"))))
        .isEqualTo(3);
    assertThat(DenseCount.modes(molecule.withFixed(n -> !molecule.id(n).equals("right"))))
        .isEqualTo(2);
  }
}
