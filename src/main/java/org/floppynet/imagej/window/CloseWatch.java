package org.floppynet.imagej.window;

import ij.ImagePlus;
import ij.gui.ImageWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;

/** Notices when one of a run's images is closed, and then cancels the run. */
@Internal
public final class CloseWatch implements AutoCloseable {
  private final List<BooleanSupplier> closings = new CopyOnWriteArrayList<>();
  private final List<ImagePlus> locked = new ArrayList<>();

  /** Locks an image, which keeps its pixels from other commands and from being freed. */
  public void hold(ImagePlus picture) {
    if (!picture.lockSilently()) {
      throw new InputException(picture.getTitle() + " is busy. Wait for its command to end.");
    }
    locked.add(picture);
    ImageWindow window = picture.getWindow();
    closings.add(
        () ->
            window != null
                && window.isClosed()
                && (picture.getWindow() == null || picture.getWindow().isClosed()));
  }

  /**
   * Ends the run once an image has been closed.
   *
   * @throws CancellationException if one has
   */
  public void check() {
    if (closings.stream().anyMatch(BooleanSupplier::getAsBoolean)) {
      throw new CancellationException();
    }
  }

  public Progress over(Progress progress) {
    return fraction -> {
      check();
      progress.report(fraction);
    };
  }

  @Override
  public void close() {
    locked.forEach(ImagePlus::unlock);
  }
}
