package org.floppynet.rigidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Packing;
import org.floppynet.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.junit.jupiter.api.Test;

class GlobalityTest {
  private static Globality globality(Network network) {
    return Globality.of(network, ModeSettings.DEFAULT, 20, Progress.NONE);
  }

  private static double[] values(Network network) {
    return IntStream.range(0, network.nodeCount()).mapToDouble(globality(network)::value).toArray();
  }

  @Test
  void isTheSizeOfTheSmallestModeAndZeroWhereNothingMoves() {
    // Between two fixed nodes: a rigid apex with a pendulum, and a four-bar linkage.
    Network network =
        Frameworks.plane("0-2 1-2 2-3 0-4 4-5 5-1", 0, 0, 4, 0.1, 2, 2, 3, 3.3, 1, -2, 3.5, -2.6)
            .withFixed(node -> node < 2);

    assertThat(values(network)).containsExactly(0, 0, 0, 2, 4, 4);
    assertThat(IntStream.range(0, 6).filter(globality(network)::isRigid)).containsExactly(2);
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    Network network = Lattice.of(12, 12).withShare(0.55).withJitter(0.2).generate(1);
    ForkJoinPool one = new ForkJoinPool(1);

    double[] alone = one.submit(() -> values(network)).join();
    one.shutdown();

    assertThat(values(network)).containsExactly(alone);
    assertThat(DoubleStream.of(alone))
        .as("averages of different shuffles")
        .anyMatch(f -> f % 1 != 0);
  }

  @Test
  void repeatsRunOnSeveralThreads() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    Network network = Lattice.of(20, 20).withShare(0.55).withJitter(0.2).generate(1);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    CountDownLatch both = new CountDownLatch(2);
    Progress waitsForAnother =
        fraction -> {
          if (fraction > 0.1 && threads.add(Thread.currentThread())) {
            both.countDown();
            assertThatCode(() -> both.await(10, TimeUnit.SECONDS)).doesNotThrowAnyException();
          }
        };

    Globality.of(network, ModeSettings.DEFAULT, 40, waitsForAnother);

    assertThat(threads).hasSizeGreaterThan(1);
  }

  @Test
  void loadPathsAreTheShortestBetweenFixedNodes() {
    for (int seed = 0; seed < 3; seed++) {
      Network network = Packing.generate(seed);
      Globality globality = globality(network);
      long[] all = new long[network.linkCount()];
      long[] nearest = new long[network.linkCount()];
      int[] fixed = IntStream.range(0, network.nodeCount()).filter(network::isFixed).toArray();
      for (int from : fixed) {
        GraphPath<Integer, Integer> best = null;
        for (int to : fixed) {
          GraphPath<Integer, Integer> path = to == from ? null : path(globality, from, to);
          if (path != null) {
            path.getEdgeList().forEach(link -> all[link]++);
            best = best == null || path.getWeight() < best.getWeight() ? path : best;
          }
        }
        if (best != null) {
          best.getEdgeList().forEach(link -> nearest[link]++);
        }
      }

      assertThat(counts(globality, LoadPaths.Ends.ALL)).containsExactly(all).contains(0);
      assertThat(counts(globality, LoadPaths.Ends.NEAREST))
          .containsExactly(nearest)
          .isNotEqualTo(all);
    }
  }

  private static long[] counts(Globality globality, LoadPaths.Ends ends) {
    LoadPaths paths = LoadPaths.predict(globality, 12, ends, Progress.NONE);
    return IntStream.range(0, globality.basis().network().linkCount())
        .mapToLong(paths::paths)
        .toArray();
  }

  /** By JGraphT: the fewest links first, and then the least length. */
  private static GraphPath<Integer, Integer> path(Globality globality, int from, int to) {
    Network network = globality.basis().network();
    Graph<Integer, Integer> eligible =
        new MaskSubgraph<>(
            network.asGraph(),
            n ->
                network.isFixed(n)
                    ? n != from && n != to
                    : globality.value(n) > 0 && globality.value(n) <= 12,
            link -> false);
    return DijkstraShortestPath.findPathBetween(
        new AsWeightedGraph<>(eligible, link -> 1e4 + network.length(link), false, false),
        from,
        to);
  }

  @Test
  void loadsNeedTwoFixedNodes() {
    Globality free = globality(Frameworks.plane("0-1", 0, 0, 1, 1));

    assertThatThrownBy(() -> LoadPaths.predict(free, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Fix at least two");
  }
}
