package org.floppynet.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.junit.jupiter.api.Test;

class PackingTest {
  @Property(tries = 20, seed = "1")
  void isOnePlanarPieceInAFixedRimWithoutLooseEnds(@ForAll long seed) {
    Network packing = Packing.generate(seed);
    assertThat(packing.nodeCount()).isBetween(90, 95);
    assertThat(new ConnectivityInspector<>(packing.asGraph()).isConnected()).isTrue();
    double rim =
        IntStream.range(0, packing.nodeCount())
            .mapToDouble(n -> Math.hypot(packing.x(n), packing.y(n)))
            .max()
            .orElseThrow();
    for (int node = 0; node < packing.nodeCount(); node++) {
      assertThat(Math.hypot(packing.x(node), packing.y(node)) > rim - 1e-9)
          .isEqualTo(packing.isFixed(node));
      assertThat(packing.degree(node)).isGreaterThanOrEqualTo(packing.isFixed(node) ? 1 : 2);
    }
    for (int a = 0; a < packing.linkCount(); a++) {
      for (int b = 0; b < a; b++) {
        boolean apart =
            IntStream.of(packing.source(a), packing.target(a), packing.source(b), packing.target(b))
                    .distinct()
                    .count()
                == 4;
        assertThat(apart && line(packing, a).intersectsLine(line(packing, b))).isFalse();
      }
    }
  }

  @Test
  void hasAboutThePapers18Modes() {
    double mean =
        IntStream.rangeClosed(1, 10)
            .map(seed -> DenseCount.modes(Packing.generate(seed)))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(18, within(2.0));
  }

  @Test
  void isRigidBeforeItIsDiluted() {
    assertThat(DenseCount.modes(Packing.generate(90, 1, 1, Progress.NONE))).isZero();
  }

  @Test
  void theDisksAreJammedAndOverlapLittle() {
    Network contacts = new JammedDisks(400, new Random(1), Progress.NONE).contactNetwork();
    assertThat(2.0 * contacts.linkCount() / contacts.nodeCount()).isBetween(4.0, 5.2);
    for (int link = 0; link < contacts.linkCount(); link++) {
      double touching = 1 + 0.2 * (contacts.source(link) % 2 + contacts.target(link) % 2);
      assertThat(contacts.length(link)).isGreaterThan(0.85 * touching);
    }
  }

  @Test
  void theSeedDecides() {
    assertThat(Packing.generate(1).coordinates())
        .isEqualTo(Packing.generate(1).coordinates())
        .isNotEqualTo(Packing.generate(2).coordinates());
  }

  @Test
  void tooFewNodesAreRefused() {
    assertThatThrownBy(() -> Packing.generate(5, 0.65, 1, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 20");
  }

  private static Line2D line(Network network, int link) {
    int a = network.source(link);
    int b = network.target(link);
    return new Line2D.Double(network.x(a), network.y(a), network.x(b), network.y(b));
  }
}
