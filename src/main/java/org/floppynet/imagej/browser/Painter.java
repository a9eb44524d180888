package org.floppynet.imagej.browser;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Overlays;
import org.floppynet.operation.Specimen;

/** Draws off the event thread, and skips a figure that a newer one has overtaken. */
final class Painter {
  private final Specimen specimen;
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(1),
          new ThreadPoolExecutor.DiscardOldestPolicy());

  Painter(Specimen specimen) {
    this.specimen = specimen;
  }

  void paint(Supplier<Figure> figure) {
    worker.execute(
        () -> {
          Figure drawn = figure.get();
          if (!worker.isShutdown()) {
            Overlays.replace(specimen.picture(), specimen.slice(), drawn);
          }
        });
  }

  void stop() {
    worker.shutdownNow();
  }
}
