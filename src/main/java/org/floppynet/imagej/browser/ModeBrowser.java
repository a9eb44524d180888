package org.floppynet.imagej.browser;

import ij.ImagePlus;
import java.awt.Window;
import java.util.function.Consumer;
import java.util.function.Function;
import org.floppynet.common.Progress;
import org.floppynet.imagej.AnalyzeNetwork;
import org.floppynet.imagej.workbench.Workbench;
import org.floppynet.operation.modes.ModesResult;

/** Lets a program browse modes. The list of modes is a part of the window of Analyze Network. */
public final class ModeBrowser {
  private ModeBrowser() {}

  /**
   * Opens that window on a result whose picture is showing. Call it on the event thread.
   *
   * @param maker is not used: the window makes montages and animations itself
   */
  public static Window open(ModesResult result, Consumer<Function<Progress, ImagePlus>> maker) {
    return Workbench.browse(new AnalyzeNetwork(), result);
  }

  /** Closes that window if it is open on a picture. */
  public static void closeFor(ImagePlus picture) {
    Workbench.closeFor(picture);
  }
}
