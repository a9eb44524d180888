package org.floppynet.imagej.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.draw.Overlays;
import org.floppynet.operation.Options;
import org.floppynet.operation.Result;
import org.floppynet.operation.Run;
import org.jspecify.annotations.Nullable;

/** Shows the figure that a dialog's values would give. It stores nothing, and leaves no trace. */
@Internal
public final class FigurePreview implements AutoCloseable {
  /** Long enough to type a second digit. */
  private static final int DELAY_MILLIS = 250;

  private final ImagePlus picture;
  private final @Nullable Overlay original;
  private final BiFunction<Options, Progress, Run> compute;
  private final BiConsumer<String, Boolean> say;
  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();

  /** Counts requests; work on an older one stops. */
  private final AtomicInteger latest = new AtomicInteger();

  private final RoiListener onSelection = (image, change) -> selectionChanged(image);
  private @Nullable Options options;

  /**
   * @param say takes a text for the user, and whether it is an error
   */
  public FigurePreview(
      ImagePlus picture,
      BiFunction<Options, Progress, Run> compute,
      BiConsumer<String, Boolean> say) {
    this.picture = picture;
    this.compute = compute;
    this.say = say;
    original = picture.getOverlay();
    Roi.addRoiListener(onSelection);
  }

  /** Starts a preview of these values, or takes it away for null. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own errors.
  public synchronized void show(@Nullable Options values) {
    options = values;
    int request = latest.incrementAndGet();
    if (values == null) {
      picture.setOverlay(original);
    } else if (!worker.isShutdown()) {
      worker.schedule(() -> draw(values, request), DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private synchronized void selectionChanged(@Nullable ImagePlus image) {
    if (picture.equals(image) && options != null) {
      show(options);
    }
  }

  private void draw(Options values, int request) {
    Progress progress =
        fraction -> {
          if (latest.get() != request) {
            throw new CancellationException();
          }
          IJ.showProgress(fraction);
        };
    try {
      progress.report(0);
      Result result = compute.apply(values, progress).result();
      synchronized (this) {
        progress.report(1);
        // A projection is not open yet, so its figure goes on the slice that is showing.
        result
            .specimen()
            .ifPresent(
                s ->
                    Overlays.replace(
                        picture,
                        picture.equals(s.picture()) ? s.slice() : picture.getCurrentSlice(),
                        result.figure()));
      }
      say.accept(result.headline() + " " + String.join(" ", result.warnings()), false);
    } catch (CancellationException e) {
      IJ.showProgress(1.0);
    } catch (RuntimeException | OutOfMemoryError e) {
      fail(e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString(), request);
    }
  }

  private synchronized void fail(String message, int request) {
    IJ.showProgress(1.0);
    if (latest.get() == request) {
      picture.setOverlay(original);
      say.accept(message, true);
    }
  }

  @Override
  public void close() {
    Roi.removeRoiListener(onSelection);
    synchronized (this) {
      worker.shutdown();
      show(null);
    }
  }
}
