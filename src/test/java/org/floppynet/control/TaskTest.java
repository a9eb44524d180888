package org.floppynet.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Models;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;

class TaskTest {
  private static final Network ARM = Models.robotArm();

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }

  private static Task random(Network network, long seed) {
    return Task.random(network, new int[0], seed, Progress.NONE);
  }

  @Test
  void seedDecidesTheRandomTask() {
    assertThat(random(ARM, 1).target()).isEqualTo(random(ARM, 1).target());
    assertThat(random(ARM, 1).target()).isNotEqualTo(random(ARM, 2).target());
  }

  @Test
  void badTasksNameTheirCause() {
    assertRefused(() -> Task.of(ARM, new int[] {0}, 1, 1), "shoulder is fixed");
    assertRefused(() -> Task.of(ARM, new int[] {3, 3}, 1, 1), "twice");
    assertRefused(() -> Task.of(ARM, new int[0], 1, 1), "No node");
    assertRefused(() -> Task.of(ARM, new int[] {3}, 1, 1, 1), "x,y.");
    assertRefused(() -> Task.of(ARM, new int[] {3}, 1, Double.NaN), "x,y.");
    assertRefused(() -> random(Lattice.of(3, 3).withShare(0).generate(1), 1), "no links");
    assertRefused(() -> random(Lattice.of(3, 3).generate(1), 1), "no random target");
    assertRefused(() -> ReachSettings.DEFAULT.withStep(1), "at most 0.2");
  }
}
