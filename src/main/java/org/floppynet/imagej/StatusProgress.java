package org.floppynet.imagej;

import ij.IJ;
import java.util.concurrent.CancellationException;
import org.floppynet.common.Progress;

/** Moves ImageJ's progress bar, and stops on Esc. */
public final class StatusProgress implements Progress {
  /** ImageJ hides the bar at 1, though more may follow. */
  private static final double NEARLY_DONE = 0.999;

  /** Takes the words that the status bar shows. */
  public StatusProgress(String title) {
    IJ.resetEscape();
    IJ.showStatus(title + "... (Esc stops it)");
  }

  @Override
  public void report(double fraction) {
    if (IJ.escapePressed()) {
      throw new CancellationException();
    }
    IJ.showProgress(Math.min(fraction, NEARLY_DONE));
  }
}
