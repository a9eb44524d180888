package org.floppynet.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Loops on all cores. A task must depend on its index alone, so that results are the same on any
 * number of threads. Inside a {@code ForkJoinPool}, that pool's threads are used.
 */
public final class Parallel {
  private Parallel() {}

  /** Runs tasks 0 to count - 1. The first exception ends the loop and is thrown as it is. */
  public static void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                  task.accept(i);
                }
              } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
                next.set(count);
              }
            });
    RuntimeException first = failure.get();
    if (first != null) {
      throw first;
    }
  }

  /** The results of tasks 0 to count - 1, in that order. */
  public static <T> List<T> map(int count, Progress progress, IntFunction<T> task) {
    AtomicReferenceArray<T> slots = new AtomicReferenceArray<>(count);
    AtomicInteger done = new AtomicInteger();
    forEach(
        count,
        i -> {
          slots.set(i, task.apply(i));
          progress.report(done.incrementAndGet() / (double) count);
        });
    List<T> results = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      results.add(slots.get(i));
    }
    return results;
  }
}
