package org.floppynet.rigidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.floppynet.rigidity.Frameworks.modes;
import static org.floppynet.rigidity.Frameworks.noisy;

import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.generate.Lattice;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ToleranceTest {
  private static final ModeSettings EXACT = ModeSettings.DEFAULT.withTolerance(0);

  private static Network measured(Network network, double precision) {
    return network.withNodeData(
        Table.of(Column.numbers(Network.PRECISION, network.nodeCount(), node -> precision)));
  }

  @ParameterizedTest
  @EnumSource
  void aNoisyLatticeKeepsItsCount(RegularLattice kind) {
    int rescued = 0;
    for (int seed = 0; seed < 6; seed++) {
      Network lattice = kind.generate(kind == RegularLattice.CUBIC ? 8 : 11, seed);
      double noise = seed % 2 == 0 ? 0.005 : 1e-5;
      Network copy = noisy(Frameworks.transformed(lattice, seed, 5, 1), noise, seed);

      ModeBasis basis = modes(copy);

      assertThat(basis.count()).isEqualTo(Dense.count(lattice));
      assertThat(basis.tolerance().value()).isCloseTo(noise, withinPercentage(40));
      assertThat(basis.count() - basis.tolerance().addedModes())
          .isEqualTo(modes(copy, EXACT).count());
      Dense.assertFloppy(basis.network(), basis.modes());
      rescued += basis.tolerance().addedModes();
    }
    assertThat(rescued).isPositive();
  }

  @Test
  void aLatticeSeenAtASlantKeepsItsCount() {
    for (int seed = 0; seed < 6; seed++) {
      Network lattice = RegularLattice.TRIANGULAR.generate(10, seed);
      double[] x = lattice.coordinates();
      for (int i = 0; i < x.length; i++) {
        x[i] /= 1 + 0.003 * lattice.y(i / 2);
      }

      ModeBasis basis = modes(measured(noisy(lattice.withCoordinates(x), 0.001, seed), 0.001));

      assertThat(basis.count()).isEqualTo(Dense.count(lattice));
    }
  }

  @Test
  void aDisorderedNetworkStaysAsItIs() {
    for (int seed = 0; seed < 10; seed++) {
      Network network = Lattice.of(12, 12).withShare(0.65).withJitter(0.2).generate(seed);

      assertThat(modes(network).tolerance().value()).isZero();
      assertThat(modes(measured(network, 0.003)).tolerance().isStraightened()).isFalse();
    }
  }

  @Test
  void aSlightButExactZigzagIsNoNoise() {
    Network lattice = RegularLattice.TRIANGULAR.generate(10, 1);
    double[] x = lattice.coordinates();
    for (int node = 0; node < lattice.nodeCount(); node++) {
      x[2 * node] += node / 10 % 2 * 0.004;
      x[2 * node + 1] += node % 2 * 0.006;
    }
    Network zigzag = lattice.withCoordinates(x);

    assertThat(modes(zigzag).count())
        .isEqualTo(Dense.count(zigzag))
        .isLessThan(Dense.count(lattice));
  }

  @Test
  void oneLineIsStraightWithinThePrecisionAndShowsWhere() {
    Network beam =
        Frameworks.plane("0-1 1-2 2-3", 0, 0, 100, 30.3, 200, 60, 230, 150)
            .withFixed(n -> n == 0 || n == 2);

    ModeBasis basis = modes(measured(beam, 0.2));

    assertThat(basis.count()).isEqualTo(2);
    assertThat(basis.tolerance().addedModes()).isEqualTo(1);
    assertThat(SelfStress.of(basis, Progress.NONE).specialNodes())
        .containsExactly(true, true, true, false);
    assertThat(modes(measured(beam, 0.02)).count()).isEqualTo(1);
    assertThat(modes(beam).count()).isEqualTo(1);
    assertThat(modes(beam, ModeSettings.DEFAULT.withTolerance(0.2)).count()).isEqualTo(2);
  }

  @Test
  void genericGeometryHasNoSpecialNodes() {
    ModeBasis basis = modes(Lattice.of(20, 20).withShare(0.65).withJitter(0.2).generate(3));

    assertThat(basis.selfStresses()).isGreaterThan(2 * 19);
    assertThat(SelfStress.of(basis, Progress.NONE).specialNodes()).containsOnly(false);
  }

  @Test
  void aGentleArcIsNotFlattened() {
    NetworkBuilder arc = Network.builder(2);
    IntStream.rangeClosed(0, 40)
        .forEach(
            i -> arc.addNode(i % 40 == 0, 100 * Math.sin(i / 100.0), 100 * Math.cos(i / 100.0)));
    IntStream.range(0, 40).forEach(i -> arc.addLink(i, i + 1));

    assertThat(modes(measured(arc.build(), 0.01)).count()).isEqualTo(2 * 39 - 40);
  }
}
