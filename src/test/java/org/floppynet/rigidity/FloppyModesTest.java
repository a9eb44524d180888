package org.floppynet.rigidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.rigidity.Frameworks.modes;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Models;
import org.floppynet.io.NetworkFiles;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.rigidity.ModeSettings.Method;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FloppyModesTest {
  private static final ModeSettings MULTISCALE = ModeSettings.DEFAULT.withMethod(Method.MULTISCALE);

  private static Network shared(String name) {
    return NetworkFiles.read(Shared.path("networks/" + name + ".nodes.csv"));
  }

  private static List<String> movedNodes(ModeBasis basis) {
    return basis.modes().stream()
        .map(
            mode ->
                IntStream.range(0, mode.nodeCount())
                    .mapToObj(k -> basis.network().id(mode.node(k)))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void givesEveryReferenceCount() throws IOException {
    List<String> lines = Files.readAllLines(Shared.path("networks/expected.csv"));
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", -1);
      Network network = shared(fields[0]);
      boolean small = network.nodeCount() < 2000;
      for (ModeSettings settings : List.of(ModeSettings.DEFAULT, MULTISCALE.withSeed(7))) {
        ModeBasis basis = modes(network, settings.withRefine(small));
        assertThat(basis.count()).as(fields[0]).isEqualTo(Integer.parseInt(fields[5]));
        assertThat(basis.selfStresses()).as(fields[0]).isEqualTo(Integer.parseInt(fields[6]));
        Dense.assertFloppy(network, basis.modes());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lattice1k", "lattice10k"})
  void refiningSavesAQuarterOfTheParticipation(String name) {
    Network network = shared(name);

    ModeBasis refined = modes(network, ModeSettings.DEFAULT.withRefine(true));

    assertThat((double) refined.participation()).isLessThan(0.75 * modes(network).participation());
    Dense.assertFloppy(network, refined.modes());
  }

  @ParameterizedTest
  @EnumSource(names = {"SND", "MULTISCALE"})
  void theArmHasItsFourModesWithAnySeed(Method method) {
    for (int seed = 0; seed < 40; seed++) {
      ModeSettings settings = ModeSettings.DEFAULT.withMethod(method).withSeed(seed);

      assertThat(movedNodes(modes(Models.robotArm(), settings.withRefine(true))))
          .containsExactlyInAnyOrder(
              "elbow wrist finger1 finger2", "wrist finger1 finger2", "finger1", "finger2");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SND", "MULTISCALE"})
  void theMoleculeSplitsThreeAndTwo(Method method) {
    for (int seed = 0; seed < 40; seed++) {
      ModeSettings settings = ModeSettings.DEFAULT.withMethod(method).withSeed(seed);

      List<String> moved = movedNodes(modes(Models.molecule(), settings.withRefine(seed % 2 == 0)));

      assertThat(moved).hasSize(5).endsWith("right", "right");
      assertThat(moved.subList(0, 3)).noneMatch(nodes -> nodes.contains("right"));
    }
  }

  @Test
  void multiscaleTurnsEachPartRigidlyAboutItsHinge() {
    Network arm = Models.robotArm();

    ModeBasis basis = modes(arm, MULTISCALE.withRefine(true));

    assertThat(basis.modes())
        .extracting(mode -> arm.id(mode.hinge()))
        .containsExactly("shoulder", "elbow", "wrist", "wrist");
    assertThat(basis.parents()).containsExactly(-1, 0, 1, 1);
    for (Mode mode : basis.modes()) {
      double spin = mode.speed(0) / arm.distance(mode.node(0), mode.hinge());
      for (int k = 0; k < mode.nodeCount(); k++) {
        assertThat(mode.speed(k))
            .isCloseTo(spin * arm.distance(mode.node(k), mode.hinge()), within(1e-12));
      }
    }
  }

  @Test
  void roundingDoesNotCostASlantedLatticeItsModes() {
    for (int seed = 0; seed < 4; seed++) {
      // Whole coordinates are exact, and four directions keep the slanted copy from being so.
      Network lattice = RegularLattice.BRACED_SQUARE.generate(30, seed);
      Network slanted = Frameworks.transformed(lattice, 0.7 + seed, 3, 1);

      ModeBasis basis = modes(slanted);

      assertThat(basis.count()).isEqualTo(modes(lattice).count());
      Dense.assertFloppy(slanted, basis.modes());
    }
  }

  @Test
  void aBendAboveTheRoundingIsReal() {
    Network bent = Frameworks.plane("0-1 1-2 0-2", 0, 0, 1, 0.7 + 2e-8, 2, 1.4);
    Network straight = Frameworks.plane("0-1 1-2 0-2", 0, 0, 1, 0.7 + 2e-12, 2, 1.4);

    assertThat(modes(bent).count()).isEqualTo(3);
    assertThat(modes(straight).count()).isEqualTo(4);
  }

  @Test
  void aLongRingDoesNotOverflowTheStack() {
    int nodes = 20_000;
    NetworkBuilder ring = Network.builder(2);
    for (int node = 0; node < nodes; node++) {
      double angle = 2 * Math.PI * node / nodes;
      double radius = 3000 + Math.sin(node * (double) node);
      ring.addNode(node % 100 == 0, radius * Math.cos(angle), radius * Math.sin(angle));
    }
    IntStream.range(0, nodes).forEach(node -> ring.addLink(node, (node + 1) % nodes));

    assertThat(BiconnectedBlocks.of(ring.build().withFixed(node -> false))).hasSize(1);
    assertThat(modes(ring.build(), MULTISCALE).count()).isEqualTo(nodes - 2 * nodes / 100);
  }

  @Test
  void theSvdStatesItsLimit() {
    Network large = Lattice.of(40, 40).generate(1);

    assertThatThrownBy(() -> modes(large, ModeSettings.DEFAULT.withMethod(Method.SVD)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("2100", "method=snd");
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodCanBeCancelled(Method method) {
    Network network = Lattice.of(18, 18).withShare(0.6).generate(1);

    assertThatThrownBy(
            () ->
                FloppyModes.find(
                    network,
                    ModeSettings.DEFAULT.withMethod(method),
                    fraction -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }
}
