package org.floppynet.imagej.workbench;

import ij.IJ;
import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JProgressBar;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.jspecify.annotations.Nullable;

/** Runs the window's work one piece at a time off the event thread, with progress and a stop. */
final class BackgroundWork {
  private static final int TICKS = 200;

  /** Work that is over sooner does not make the bar flicker. */
  private static final int QUIET_MILLIS = 200;

  final JProgressBar bar = Widgets.plain(new JProgressBar(0, TICKS));
  final JButton stop =
      Widgets.button("Stop", "Stops the step that is running; nothing changes (Esc)", this::cancel);

  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "Analyze Network");
            thread.setDaemon(true);
            return thread;
          });

  /** Counts the stops; work that was asked for before the last one is dropped. */
  private final AtomicInteger stops = new AtomicInteger();

  private int waiting;

  /** One piece of work. */
  interface Task {
    void run(Progress progress);
  }

  BackgroundWork() {
    bar.setStringPainted(true);
    bar.setString("");
    stop.setEnabled(false);
  }

  /**
   * Call it on the event thread.
   *
   * @param ended hears there what went wrong, or null; not after a stop
   */
  void submit(String title, Task task, Consumer<@Nullable String> ended) {
    int asked = stops.get();
    waiting++;
    stop.setEnabled(true);
    worker.execute(
        () -> {
          Runnable outcome = attempt(title, task, asked, ended);
          EventQueue.invokeLater(
              () -> {
                waiting--;
                stop.setEnabled(waiting > 0);
                bar.setValue(0);
                bar.setString(asked == stops.get() ? "" : "Stopped");
                outcome.run();
              });
        });
  }

  private Runnable attempt(String title, Task task, int asked, Consumer<@Nullable String> ended) {
    long start = System.currentTimeMillis();
    AtomicInteger shown = new AtomicInteger(-1);
    Progress progress =
        fraction -> {
          if (stops.get() != asked) {
            throw new CancellationException();
          }
          int ticks = (int) (TICKS * fraction);
          if (System.currentTimeMillis() - start > QUIET_MILLIS
              && shown.getAndSet(ticks) != ticks) {
            EventQueue.invokeLater(
                () -> {
                  bar.setValue(ticks);
                  bar.setString(title + "...");
                });
          }
        };
    try {
      progress.report(0);
      task.run(progress);
      return () -> ended.accept(null);
    } catch (CancellationException e) {
      return () -> {};
    } catch (InputException e) {
      return () -> ended.accept(e.getMessage());
    } catch (OutOfMemoryError e) {
      return () ->
          ended.accept(
              "There is not enough memory. Raise it in Edit > Options > Memory & Threads.");
    } catch (RuntimeException e) {
      IJ.handleException(e);
      return () ->
          ended.accept(
              "This is a fault in Floppy Networks. Please report it with the Exception window's text.");
    } finally {
      IJ.showProgress(1.0);
    }
  }

  boolean isBusy() {
    return waiting > 0;
  }

  void cancel() {
    if (isBusy()) {
      stops.incrementAndGet();
    }
  }

  void close() {
    stops.incrementAndGet();
    worker.shutdown();
  }
}
