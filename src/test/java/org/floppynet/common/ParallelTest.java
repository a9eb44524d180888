package org.floppynet.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void resultsComeInTheOrderOfTheirTasks() {
    assertThat(Parallel.map(500, Progress.NONE, i -> i * i))
        .isEqualTo(IntStream.range(0, 500).map(i -> i * i).boxed().toList());
  }

  @Test
  void cancellingEndsTheLoopWithItsOwnException() {
    CancellationException stop = new CancellationException();
    AtomicInteger started = new AtomicInteger();
    Progress cancelling =
        fraction -> {
          throw stop;
        };

    assertThatThrownBy(() -> Parallel.map(100_000, cancelling, i -> started.incrementAndGet()))
        .isSameAs(stop);
    assertThat(started.get()).isLessThanOrEqualTo(Runtime.getRuntime().availableProcessors());
  }
}
