package org.floppynet.mechanics.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntPredicate;
import org.floppynet.common.InputException;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class ObservationTest {
  /** A straight chain of unit links whose first two nodes are fixed. */
  private static Network chain(int links) {
    NetworkBuilder chain = Network.builder(2);
    for (int node = 0; node <= links; node++) {
      chain.addNode("n" + node, node < 2, node, 0);
    }
    for (int link = 0; link < links; link++) {
      chain.addLink(link, link + 1);
    }
    return chain.build();
  }

  @Test
  void countsAWorkedExample() {
    double[] extension = {9, 3, -3, 3, 0, 0, 0, 0, 3, Double.NaN};
    Observation seen = Observation.of(chain(10), link -> extension[link]);
    Agreement agreement = seen.at(link -> link <= 4, 0.1);

    assertThat(seen.diameter()).isEqualTo(10);
    assertThat(seen.outcome(0, true, 0.1)).as("between fixed nodes").isEmpty();
    assertThat(seen.outcome(9, true, 0.1)).as("not measured").isEmpty();
    assertThat(seen.outcome(2, false, 0.1)).as("shortened").contains(Outcome.MISSED);
    assertThat(agreement.count(Outcome.FALSE_ALARM)).isEqualTo(1);
    assertThat(agreement.matchingRatio()).isEqualTo(6 / 8.0);
    assertThat(agreement.baseline()).isEqualTo(0.5);
    assertThat(agreement.matthews()).isEqualTo((3 * 3 - 1) / 16.0);
  }

  @Test
  void guessingOneClassMatchesWellButHasNoCorrelation() {
    Agreement best = Observation.of(chain(21), link -> link).best(link -> false);

    assertThat(best.matchingRatio()).isEqualTo(0.95).isEqualTo(best.baseline());
    assertThat(best.matthews()).isZero();
  }

  @Test
  void sweepAndRocAreaAgreeWithCountingEveryPair() {
    Random random = new Random(1);
    int[] extension = random.ints(60, 0, 12).toArray();
    int[] score = random.ints(60, 0, 5).toArray();
    IntPredicate loaded = link -> score[link] > 2;
    Observation seen = Observation.of(chain(60), link -> extension[link]);
    double wins = 0;
    int pairs = 0;
    for (int more = 1; more < 60; more++) {
      for (int less = 1; less < 60; less++) {
        if (extension[more] > 6 && extension[less] <= 6) {
          wins += (1 + Integer.signum(score[more] - score[less])) / 2.0;
          pairs++;
        }
      }
    }

    assertThat(seen.rocArea(link -> score[link], 6.5 / 60)).isCloseTo(wins / pairs, within(1e-12));
    assertThat(seen.sweep(loaded))
        .hasSize(11)
        .allSatisfy(
            a -> assertThat(a.matthews()).isEqualTo(seen.at(loaded, a.threshold()).matthews()));
  }

  @Test
  void refusesANetworkWithoutNumbers() {
    assertThatThrownBy(() -> Observation.of(chain(3), link -> Double.NaN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing to compare");
  }
}
