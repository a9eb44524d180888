package org.floppynet.rigidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.generate.Models;
import org.floppynet.generate.Packing;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;

class FiniteMotionTest {
  private static void assertKeepsLengthsAndFixedNodes(Network network, FiniteMotion motion) {
    for (Network pose : motion.poses()) {
      for (int link = 0; link < network.linkCount(); link++) {
        assertThat(pose.length(link)).isCloseTo(network.length(link), withinPercentage(0.1));
      }
      IntStream.range(0, network.nodeCount())
          .filter(network::isFixed)
          .forEach(node -> assertThat(pose.position(node)).isEqualTo(network.position(node)));
    }
  }

  private static double travel(Network network, Network pose) {
    double[] from = network.coordinates();
    double[] to = pose.coordinates();
    return IntStream.range(0, from.length)
        .mapToDouble(i -> Math.abs(to[i] - from[i]))
        .max()
        .orElseThrow();
  }

  @Test
  void modesSwingVisiblyAndKeepEveryLength() {
    for (Network network :
        new Network[] {Models.robotArm(), Models.molecule(), Packing.generate(1)}) {
      for (Mode mode : Frameworks.modes(network, ModeSettings.DEFAULT.withRefine(true)).modes()) {
        FiniteMotion motion = FiniteMotion.of(network, mode, 3, Progress.NONE);

        assertKeepsLengthsAndFixedNodes(network, motion);
        assertThat(motion.poses()).hasSize(7);
        assertThat(travel(motion.poses().get(0), motion.poses().get(6)))
            .isGreaterThan(0.2 * network.medianLength());
      }
    }
  }

  @Test
  void aTautLineIsBlocked() {
    Network line = Frameworks.plane("0-1 1-2", 0, 0, 1, 0, 2, 0).withFixed(node -> node != 1);

    FiniteMotion motion = FiniteMotion.of(line, Frameworks.modes(line).mode(0), 3, Progress.NONE);

    assertKeepsLengthsAndFixedNodes(line, motion);
    assertThat(motion.isBlocked()).isTrue();
    assertThat(travel(line, motion.poses().get(0))).isBetween(0.02, 0.045);
  }
}
