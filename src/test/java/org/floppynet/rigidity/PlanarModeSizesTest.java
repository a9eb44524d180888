package org.floppynet.rigidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;

class PlanarModeSizesTest {
  private static final Network LARGE =
      Lattice.of(135, 135)
          .withShare(0.57)
          .withJitter(0.2)
          .withFixed(Lattice.Fixed.OUTLINE)
          .generate(1);

  private static double typical(IntToDoubleFunction size) {
    return Math.exp(
        IntStream.range(0, LARGE.nodeCount())
            .mapToDouble(size)
            .filter(value -> value > 0)
            .map(Math::log)
            .average()
            .orElseThrow());
  }

  @Test
  void plainDoublesMoveTheSameNodesByModesOfAboutTheExactSizes() {
    ModeBasis exact = FloppyModes.find(LARGE, ModeSettings.DEFAULT, Progress.NONE);
    int[][] byNode = exact.modesByNode();

    int[] sizes = new PlanarModeSizes(new RigidityMatrix(LARGE)).smallest(2, Progress.NONE);

    assertThat(RowOrder.isLarge(LARGE)).isTrue();
    assertThat(
            IntStream.range(0, sizes.length)
                .filter(node -> (sizes[node] > 0) != (byNode[node].length > 0)))
        .isEmpty();
    assertThat(typical(node -> sizes[node]))
        .isCloseTo(
            typical(
                node ->
                    byNode[node].length == 0
                        ? 0
                        : exact.mode(byNode[node][byNode[node].length - 1]).size()),
            withinPercentage(8));
  }

  @Test
  void aLargeBasisThatIsRefinedByHalvesStaysCompleteAndShrinks() {
    ModeBasis plain = FloppyModes.find(LARGE, ModeSettings.DEFAULT, Progress.NONE);
    RigidityMatrix matrix = new RigidityMatrix(LARGE);
    double[] scratch = new double[2 * LARGE.nodeCount()];

    ModeBasis refined =
        FloppyModes.find(LARGE, ModeSettings.DEFAULT.withRefine(true), Progress.NONE);

    assertThat(refined.count()).isEqualTo(plain.count());
    assertThat((double) refined.participation()).isLessThan(0.7 * plain.participation());
    assertThat(refined.modes()).allMatch(mode -> matrix.residual(mode, scratch) < 1e-8);
  }
}
