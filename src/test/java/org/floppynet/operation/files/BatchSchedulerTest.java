package org.floppynet.operation.files;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.operation.files.ItemOutcome.Status;
import org.junit.jupiter.api.Test;

class BatchSchedulerTest {
  private static final long GIGABYTE = 1L << 30;
  private static final List<BatchItem> ITEMS =
      IntStream.range(0, 12).mapToObj(i -> new BatchItem("item" + i, List.of(), "")).toList();

  private static ItemOutcome done(BatchItem item) {
    return new ItemOutcome(item, Status.OK, "done");
  }

  @Test
  void runsAsManyAtOnceAsFitInTheMemory() {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    CompletableFuture<Boolean> three = new CompletableFuture<Boolean>().orTimeout(60, SECONDS);
    List<Double> reports = new CopyOnWriteArrayList<>();
    BatchScheduler scheduler =
        new BatchScheduler(
            8,
            3 * GIGABYTE,
            item -> GIGABYTE,
            (item, progress) -> {
              if (most.accumulateAndGet(running.incrementAndGet(), Math::max) == 3) {
                three.completeOnTimeout(true, 100, MILLISECONDS);
              }
              three.join();
              running.decrementAndGet();
              return done(item);
            });
    assertThat(scheduler.run(ITEMS, reports::add)).map(o -> o.item).isEqualTo(ITEMS);
    assertThat(most).hasValue(3);
    assertThat(reports).isSorted().endsWith(1.0);
  }

  @Test
  void failuresStayWithTheirItemsAndLackOfMemoryGetsASecondTry() {
    AtomicInteger tries = new AtomicInteger();
    BatchScheduler scheduler =
        new BatchScheduler(
            2,
            GIGABYTE,
            item -> 0,
            (item, progress) ->
                switch (item.name) {
                  case "item0" -> throw new InputException("Bad file.");
                  case "item1" -> throw new IllegalStateException("slip");
                  case "item2" -> throw new OutOfMemoryError();
                  default -> {
                    if (item.name.equals("item3") && tries.incrementAndGet() == 1) {
                      throw new OutOfMemoryError();
                    }
                    yield done(item);
                  }
                });
    List<String> messages =
        scheduler.run(ITEMS, Progress.NONE).stream().map(o -> o.message).toList();
    assertThat(messages.get(0)).isEqualTo("Bad file.");
    assertThat(messages.get(1)).contains("fault", "slip");
    assertThat(messages.get(2)).contains("not enough memory");
    assertThat(messages.subList(3, 12)).containsOnly("done");
  }

  @Test
  void oneCancellationStopsEveryThread() {
    AtomicInteger started = new AtomicInteger();
    AtomicInteger cancellations = new AtomicInteger();
    BatchScheduler scheduler =
        new BatchScheduler(
            2,
            GIGABYTE,
            item -> 0,
            (item, progress) -> {
              started.incrementAndGet();
              return done(item);
            });
    Progress escape =
        fraction -> {
          if (fraction > 0.2 && cancellations.getAndIncrement() == 0) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> scheduler.run(ITEMS, escape))
        .isInstanceOf(CancellationException.class);
    assertThat(started).hasValueBetween(3, 4);
  }
}
