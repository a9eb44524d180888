package org.floppynet.cli;

import java.io.PrintWriter;
import org.floppynet.common.Progress;

/** Shows a percentage on a terminal, once the work has taken long enough to need one. */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final long PATIENCE_NANOS = 1_000_000_000L;

  private final PrintWriter err;
  private final long start = System.nanoTime();

  // From Java 22 a console may exist without a terminal; a log then gets a few stray percentages.
  @SuppressWarnings("SystemConsoleNull")
  private final boolean terminal = System.console() != null;

  private int shown = -1;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void report(double fraction) {
    if (terminal && System.nanoTime() - start > PATIENCE_NANOS) {
      show((int) (100 * fraction));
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
