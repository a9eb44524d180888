package org.floppynet.mechanics.rigidify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Packing;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class RigidifierTest {
  private static List<Rigidification> papersCase(Protocol protocol) {
    Rigidifier rigidifier = Rigidifier.of(protocol).withCount(110 - 24);
    return Parallel.map(
        10,
        Progress.NONE,
        i -> rigidifier.run(Lattice.of(7, 7).withShare(0.2).generate(i + 1), i + 1, Progress.NONE));
  }

  private static double medianModulus(List<Rigidification> runs, int links) {
    return Numbers.median(
        runs.stream().mapToDouble(r -> r.modulus(links - r.startingLinks())).toArray());
  }

  private static double modulus(Network network) {
    return Springs.PINNED.solve(network, Load.shear(0.08), Progress.NONE).modulus();
  }

  @Test
  void greedyLeadsInThePapersCase() {
    List<Rigidification> greedy = papersCase(Protocol.GREEDY);
    for (Protocol other : List.of(Protocol.MS, Protocol.RANDOM)) {
      List<Rigidification> runs = papersCase(other);
      for (int links = 50; links <= 110; links++) {
        assertThat(medianModulus(greedy, links))
            .as("%s at %d", other, links)
            .isGreaterThan(medianModulus(runs, links));
      }
      for (int i = 0; i < runs.size(); i++) {
        assertThat(greedy.get(i).firstRigid().orElseThrow())
            .isLessThan(runs.get(i).firstRigid().orElseThrow());
      }
    }
  }

  @Test
  void greedyFindsTheBestSingleLinkFromItsShortlist() {
    Network lattice = Lattice.of(14, 14).withShare(0.72).generate(4);
    double best = 0;
    for (int a = 0; a < lattice.nodeCount(); a++) {
      for (int b = 0; b < a; b++) {
        if (lattice.distance(a, b) < 1.1 && lattice.linkBetween(a, b) < 0) {
          best = Math.max(best, modulus(lattice.withLink(a, b)));
        }
      }
    }
    Rigidification run = Rigidifier.of(Protocol.GREEDY).withCount(1).run(lattice, 1, Progress.NONE);
    assertThat(run.modulus(1))
        .isCloseTo(best, withinPercentage(1e-4))
        .isGreaterThan(run.modulus(0));
  }

  @Test
  void latticeFillsUpToExactlyItsOwnLinks() {
    Network empty = Lattice.of(7, 7).withShare(0).generate(1);
    Rigidification run = Rigidifier.of(Protocol.RANDOM).run(empty, 1, Progress.NONE);
    assertThat(run.added()).isEqualTo(120);
    assertThat(run.modulus(120))
        .isCloseTo(modulus(Lattice.of(7, 7).generate(1)), withinPercentage(1e-6));
    assertThatThrownBy(() -> Rigidifier.of(Protocol.MS).run(run.network(), 1, Progress.NONE))
        .hasMessageContaining("No link can be added");
  }

  @Test
  void newLinksCrossNoOther() {
    Network packing = Packing.generate(3);
    Network full =
        Rigidifier.of(Protocol.RANDOM).withReach(4).run(packing, 1, Progress.NONE).network();
    assertThat(full.linkCount()).isGreaterThan(packing.linkCount() + 50);
    for (int link = packing.linkCount(); link < full.linkCount(); link++) {
      for (int other = 0; other < link; other++) {
        long ends =
            IntStream.of(
                    full.source(link), full.target(link), full.source(other), full.target(other))
                .distinct()
                .count();
        assertThat(ends == 3 || (ends == 4 && !line(full, link).intersectsLine(line(full, other))))
            .isTrue();
      }
    }
  }

  private static Line2D line(Network network, int link) {
    int a = network.source(link);
    int b = network.target(link);
    return new Line2D.Double(network.x(a), network.y(a), network.x(b), network.y(b));
  }

  @Test
  void cubeTakesOneDiagonalOnEachFace() {
    NetworkBuilder cube = Network.builder(3);
    for (int node = 0; node < 8; node++) {
      cube.addNode(true, node & 1, (node >> 1) & 1, node >> 2);
    }
    Rigidification run =
        Rigidifier.of(Protocol.RANDOM).withReach(1.5).run(cube.build(), 1, Progress.NONE);
    assertThat(run.added()).isEqualTo(12 + 6);
  }

  @Test
  void msJoinsTheFastestNodeOfTheLargestModeToItsClosestNeighbour() {
    NetworkBuilder lever = Network.builder(2);
    int pivot = lever.addNode(true, 0, 0);
    int near = lever.addNode(false, 1, 0.3);
    int tip = lever.addNode(false, 2, 2);
    int closest = lever.addNode(true, 3, 2.2);
    int further = lever.addNode(true, 3, 1);
    lever.addLink(further, lever.addNode(false, 4, 0.5));
    lever.addLink(pivot, near);
    lever.addLink(near, tip);
    lever.addLink(pivot, tip);
    Rigidifier ms =
        Rigidifier.of(Protocol.MS).withCount(1).withSimulation(Springs.PINNED, Load.stretch(0.1));
    assertThat(ms.run(lever.build(), 1, Progress.NONE).network().linkBetween(tip, closest))
        .isEqualTo(4);
  }

  @Test
  void newLinksAreAsStiffAsTheOld() {
    Network lattice = Lattice.of(6, 6).withShare(0.6).withJitter(0.1).generate(1);
    Network stiff =
        lattice.withLinkData(
            Table.of(Column.numbers(Network.STIFFNESS, lattice.linkCount(), l -> 1e6)));
    Rigidifier greedy = Rigidifier.of(Protocol.GREEDY).withCount(4);
    assertThat(greedy.run(stiff, 1, Progress.NONE).modulus(4))
        .isCloseTo(1e6 * greedy.run(lattice, 1, Progress.NONE).modulus(4), withinPercentage(1e-4));
  }

  @Test
  void largeNetworkGoesOnFromItsLastStateToTheSameModulus() {
    Network lattice = Lattice.of(46, 46).withShare(0.9).generate(1);
    Rigidification run = Rigidifier.of(Protocol.GREEDY).withCount(2).run(lattice, 1, Progress.NONE);
    assertThat(run.modulus(2))
        .isGreaterThan(run.modulus(1))
        .isCloseTo(modulus(run.network()), withinPercentage(0.01));
  }

  @Test
  void runsInParallelAreThoseOfTheirSeeds() {
    Network lattice = Lattice.of(6, 6).withShare(0.6).generate(1);
    Rigidifier ms = Rigidifier.of(Protocol.MS).withCount(12);
    List<Rigidification> runs = ms.runs(lattice, 5, 3, Progress.NONE);
    assertThat(runs.get(2).modulus(12))
        .isEqualTo(ms.run(lattice, 7, Progress.NONE).modulus(12))
        .isNotEqualTo(runs.get(0).modulus(12));
  }
}
