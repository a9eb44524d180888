package org.floppynet.operation.files;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.operation.files.ItemOutcome.Status;

/**
 * Works through items on several threads, as many at once as fit in the memory. One that runs out
 * of memory is tried again alone, and one that fails does not stop the others.
 */
final class BatchScheduler {
  private static final long MEGABYTE = 1 << 20;

  private final int threads;
  private final int megabytes;
  private final Semaphore memory;
  private final ToLongFunction<BatchItem> bytesNeeded;
  private final BiFunction<BatchItem, Progress, ItemOutcome> work;

  BatchScheduler(
      int threads,
      long bytes,
      ToLongFunction<BatchItem> bytesNeeded,
      BiFunction<BatchItem, Progress, ItemOutcome> work) {
    this.threads = threads;
    this.megabytes = (int) Math.max(1, Math.min(Integer.MAX_VALUE, bytes / MEGABYTE));
    this.memory = new Semaphore(megabytes, true);
    this.bytesNeeded = bytesNeeded;
    this.work = work;
  }

  /** The outcomes in the items' order. After a cancellation, no thread is left working. */
  List<ItemOutcome> run(List<BatchItem> items, Progress progress) {
    SharedProgress shared = new SharedProgress(items.size(), progress);
    // Not the common pool: a thread that holds memory could take up a task that waits for it.
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    List<CompletableFuture<ItemOutcome>> futures = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      BatchItem item = items.get(i);
      Progress own = shared.of(i);
      futures.add(CompletableFuture.supplyAsync(() -> attempt(item, own), pool));
    }
    pool.shutdown();
    try {
      CompletableFuture.allOf(futures.toArray(new CompletableFuture<?>[0])).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof CancellationException ? new CancellationException() : e;
    }
    List<ItemOutcome> outcomes = new ArrayList<>();
    futures.forEach(future -> outcomes.add(future.join()));
    return outcomes;
  }

  private ItemOutcome attempt(BatchItem item, Progress progress) {
    progress.report(0);
    long wanted = Math.max(1, bytesNeeded.applyAsLong(item) / MEGABYTE);
    ItemOutcome outcome = attempt(item, (int) Math.min(megabytes, wanted), progress);
    progress.report(1);
    return outcome;
  }

  private ItemOutcome attempt(BatchItem item, int share, Progress progress) {
    memory.acquireUninterruptibly(share);
    try {
      progress.report(0);
      return work.apply(item, progress);
    } catch (CancellationException e) {
      throw e;
    } catch (InputException e) {
      return new ItemOutcome(item, Status.FAILED, e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      return new ItemOutcome(
          item, Status.FAILED, "This is a fault in Floppy Networks; please report it: " + e);
    } catch (OutOfMemoryError e) {
      if (share == megabytes) {
        return new ItemOutcome(
            item, Status.FAILED, "There is not enough memory for it. Give Java more (-Xmx).");
      }
    } finally {
      memory.release(share);
    }
    return attempt(item, megabytes, progress);
  }

  /** Adds up the items' progress, and passes a cancellation on to all of them. */
  private static final class SharedProgress {
    private final double[] done;
    private final Progress whole;
    private double sum;
    private boolean cancelled;

    SharedProgress(int count, Progress whole) {
      this.done = new double[count];
      this.whole = whole;
    }

    Progress of(int item) {
      return fraction -> report(item, fraction);
    }

    private synchronized void report(int item, double fraction) {
      if (cancelled) {
        throw new CancellationException();
      }
      sum += Math.max(0, fraction - done[item]);
      done[item] = Math.max(fraction, done[item]);
      try {
        whole.report(Math.min(1, sum / done.length));
      } catch (CancellationException e) {
        cancelled = true;
        throw e;
      }
    }
  }
}
