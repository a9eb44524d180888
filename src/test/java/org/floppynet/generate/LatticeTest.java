package org.floppynet.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.floppynet.common.InputException;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatticeTest {
  @Property(tries = 30, seed = "1")
  void aFullLatticeLinksExactlyTheNodesOneApartAndIsRigid(
      @ForAll @IntRange(min = 2, max = 7) int columns,
      @ForAll @IntRange(min = 2, max = 7) int rows) {
    Network lattice = Lattice.of(columns, rows).withFixed(Lattice.Fixed.NONE).generate(1);
    assertThat(lattice.nodeCount()).isEqualTo(columns * rows);
    for (int a = 0; a < lattice.nodeCount(); a++) {
      for (int b = 0; b < a; b++) {
        assertThat(lattice.linkBetween(a, b) >= 0)
            .isEqualTo(Math.abs(lattice.distance(a, b) - 1) < 1e-12);
      }
    }
    assertThat(DenseCount.modes(lattice)).isEqualTo(3);
  }

  @Test
  void thePapersStartHas24Of120Links() {
    assertThat(Lattice.of(7, 7).generate(1).linkCount()).isEqualTo(120);
    assertThat(Lattice.of(7, 7).withShare(0.2).generate(1).linkCount()).isEqualTo(24);
  }

  @Property(tries = 20, seed = "1")
  void moreLinksAndJitterKeepTheLinksOfTheSameSeed(@ForAll long seed) {
    Network few = Lattice.of(6, 5).withShare(0.3).generate(seed);
    Network more = Lattice.of(6, 5).withShare(0.6).withJitter(0.1).generate(seed);
    for (int link = 0; link < few.linkCount(); link++) {
      assertThat(more.linkBetween(few.source(link), few.target(link))).isNotNegative();
    }
    assertThat(more.coordinates())
        .containsExactly(few.coordinates(), within(0.1))
        .isNotEqualTo(few.coordinates());
  }

  @Test
  void anotherSeedKeepsOtherLinks() {
    Lattice half = Lattice.of(6, 6).withShare(0.5);
    assertThat(half.generate(1).asGraph().toString())
        .isEqualTo(half.generate(1).asGraph().toString())
        .isNotEqualTo(half.generate(2).asGraph().toString());
  }

  @ParameterizedTest
  @CsvSource({"TOP_BOTTOM,10", "LEFT_RIGHT,8", "OUTLINE,14", "BOTTOM,5", "NONE,0"})
  void fixesTheChosenSides(Lattice.Fixed fixed, int count) {
    assertThat(Lattice.of(5, 4).withFixed(fixed).generate(1).fixedCount()).isEqualTo(count);
  }

  @Test
  void impossibleLatticesAreRefused() {
    assertThatThrownBy(() -> Lattice.of(1, 5)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Lattice.of(70_000, 70_000)).isInstanceOf(InputException.class);

    assertThatThrownBy(() -> Lattice.of(7, 7).withShare(20)).hasMessageContaining("0 to 1");
    assertThatThrownBy(() -> Lattice.of(7, 7).withJitter(1)).hasMessageContaining("jitter");
  }
}
