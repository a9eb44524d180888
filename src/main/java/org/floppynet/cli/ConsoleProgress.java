package org.floppynet.cli;

import java.io.PrintWriter;
import org.floppynet.common.Progress;

/**
 * Shows a percentage, once the work has taken long enough to need one. A log gets a line for each
 * tenth.
 */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final long PATIENCE_NANOS = 1_000_000_000L;

  private static final long LOG_PATIENCE_NANOS = 20 * PATIENCE_NANOS;

  private final PrintWriter err;
  private final long start = System.nanoTime();

  // From Java 22 a console may exist without a terminal; a log then gets a few stray percentages.
  @SuppressWarnings("SystemConsoleNull")
  private final boolean terminal = System.console() != null;

  private int shown = -1;
  private int loggedTenths;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void report(double fraction) {
    if (terminal && System.nanoTime() - start > PATIENCE_NANOS) {
      show((int) (100 * fraction));
    } else if (System.nanoTime() - start > LOG_PATIENCE_NANOS) {
      log((int) (10 * fraction));
    }
  }

  private synchronized void log(int tenths) {
    if (tenths > loggedTenths) {
      loggedTenths = tenths;
      err.println(10 * tenths + "% done");
      err.flush();
    }
  }

  private synchronized void show(int percent) {
    if (percent > shown) {
      shown = percent;
      err.print(percent + "%\r");
      err.flush();
    }
  }

  /** Wipes the percentage, before anything else is printed. */
  synchronized void clear() {
    if (shown >= 0) {
      shown = -1;
      err.print("    \r");
      err.flush();
    }
  }

  @Override
  public void close() {
    clear();
  }
}
