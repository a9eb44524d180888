package org.floppynet.rigidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.rigidity.Frameworks.modes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.network.Network;

/** The engine against a dense SVD, on degenerate networks at any scale. */
class ModePropertiesTest {
  @Property(tries = 1500, seed = "1")
  void everyMethodGivesABasisAtAnyScale(
      @ForAll long seed,
      @ForAll ModeSettings.Method method,
      @ForAll boolean refine,
      @ForAll @IntRange(min = -9, max = 9) int exponent,
      @ForAll @DoubleRange(max = 3) double angle,
      @ForAll @DoubleRange(max = 1000) double shift) {
    Network exact = Frameworks.degenerate(seed);
    Network network = Frameworks.transformed(exact, angle, shift, Math.pow(10, exponent));

    ModeBasis basis =
        modes(network, ModeSettings.DEFAULT.withMethod(method).withRefine(refine).withSeed(seed));

    assertThat(basis.count()).isEqualTo(Dense.count(exact));
    assertThat(basis.modes()).isSortedAccordingTo(Comparator.comparing(Mode::size).reversed());
    assertThat(Dense.independence(basis)).isGreaterThan(1e-7);
    Dense.assertFloppy(network, basis.modes());
  }

  @Property(tries = 60, seed = "2")
  void slantedStraightLinesKeepTheirModes(
      @ForAll long seed,
      @ForAll boolean multiscale,
      @ForAll @DoubleRange(min = 0.45, max = 0.8) double share,
      @ForAll @DoubleRange(max = 3) double angle) {
    Network lattice = Lattice.of(8, 8).withShare(share).generate(seed);
    Network network = Frameworks.transformed(lattice, angle, 17, 3.3);
    ModeSettings.Method method =
        multiscale ? ModeSettings.Method.MULTISCALE : ModeSettings.Method.SND;

    ModeBasis basis = modes(network, ModeSettings.DEFAULT.withMethod(method).withRefine(true));

    assertThat(basis.count()).isEqualTo(Dense.count(lattice));
    assertThat(Dense.independence(basis)).isGreaterThan(1e-7);
    Dense.assertFloppy(network, basis.modes());
  }

  @Property(tries = 200, seed = "3")
  void aLinkIsRedundantIfItsRemovalMakesNoMode(
      @ForAll long seed, @ForAll @DoubleRange(max = 3) double angle) {
    Network exact = Frameworks.degenerate(seed);
    ModeBasis basis = modes(Frameworks.transformed(exact, angle, 0, 1));

    SelfStress stress = SelfStress.of(basis, Progress.NONE);

    for (int link = 0; link < exact.linkCount(); link++) {
      int removed = link;
      int without = Dense.count(exact.subnetwork(node -> true, l -> l != removed));
      assertThat(stress.isRedundant(link)).isEqualTo(without == basis.count());
    }
  }

  @Property(tries = 60, seed = "4")
  void linksThatMeetShareAClusterIfABraceChangesNothing(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.4, max = 0.8) double share) {
    Network network =
        Lattice.of(5, 4)
            .withShare(share)
            .withJitter(0.2)
            .withFixed(Lattice.Fixed.NONE)
            .generate(seed);
    ModeBasis basis = modes(network);

    RigidClusters clusters = RigidClusters.of(basis);

    for (int node = 0; node < network.nodeCount(); node++) {
      for (int k = 1; k < network.degree(node); k++) {
        Network braced =
            network.withLink(network.neighbour(node, k - 1), network.neighbour(node, k));
        int cluster = clusters.clusterOf(network.linkAt(node, k));
        assertThat(cluster >= 0 && cluster == clusters.clusterOf(network.linkAt(node, k - 1)))
            .isEqualTo(Dense.count(braced) == basis.count());
      }
    }
  }

  @Property(tries = 200, seed = "5")
  void rigidBodyMotionsAreThoseLeftWhenAllIsBraced(@ForAll long seed) {
    // Flat or collinear nodes cannot be braced by links among themselves.
    Network network = Frameworks.noisy(Frameworks.degenerate(seed), 0.3, seed);
    Network braced = network;
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int other = 0; other < node; other++) {
        braced = braced.withLink(node, other);
      }
    }

    assertThat(modes(network).rigidBodyMotions()).isEqualTo(Dense.count(braced));
  }

  @Property(tries = 200, seed = "6")
  void aModeNestsInTheSmallestLargerOneThatHoldsItsNodes(@ForAll long seed) {
    ModeBasis basis =
        modes(
            Frameworks.degenerate(seed),
            ModeSettings.DEFAULT.withMethod(ModeSettings.Method.MULTISCALE));

    int[] parents = basis.parents();

    for (int index = 0; index < basis.count(); index++) {
      List<Integer> nodes = nodes(basis.mode(index));
      int expected =
          IntStream.range(0, index)
              .filter(i -> nodes(basis.mode(i)).containsAll(nodes))
              .max()
              .orElse(-1);
      assertThat(parents[index]).isEqualTo(expected);
    }
  }

  private static List<Integer> nodes(Mode mode) {
    return IntStream.range(0, mode.nodeCount()).mapToObj(mode::node).toList();
  }
}
