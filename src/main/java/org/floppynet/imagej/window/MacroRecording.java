package org.floppynet.imagej.window;

import ij.ImagePlus;
import ij.plugin.frame.Recorder;
import org.floppynet.common.Internal;

/**
 * Writes a command into the Macro Recorder. Its own recordOption leaves quotes in a value as they
 * are, so that a title could become macro code.
 */
@Internal
public final class MacroRecording {
  private MacroRecording() {}

  /** Whether the running command is being recorded; if so, that is now up to the caller. */
  public static boolean takeOver() {
    boolean recorded = Recorder.record && Recorder.getCommand() != null;
    Recorder.disableCommandRecording();
    return recorded;
  }

  /**
   * The Recorder writes a selectImage for each window that comes to the front, unless it believes
   * that a command is under way. A replay must not ask for our result windows.
   */
  public static void ignoreWindows(boolean recorded) {
    if (recorded) {
      Recorder.setCommand("Floppy Networks");
    }
  }

  public static void heedWindows(boolean recorded) {
    if (recorded) {
      Recorder.disableCommandRecording();
    }
  }

  public static void record(String command, String options, boolean onImage) {
    String start = !Recorder.scriptMode() ? "run(" : onImage ? "IJ.run(imp, " : "IJ.run(";
    Recorder.recordString(
        start + '"' + command + "\", \"" + Recorder.fixString(options) + "\");\n");
  }

  /** Records a picture's selection, unless the recording has it as the current image already. */
  public static void select(ImagePlus picture) {
    String title = Recorder.fixString(picture.getTitle());
    String line =
        Recorder.scriptMode()
            ? "imp = WindowManager.getImage(\"" + title + "\");\n"
            : "selectImage(\"" + title + "\");\n";
    Recorder recorder = Recorder.getInstance();
    String text = recorder == null ? "" : recorder.getText();
    int last = text.lastIndexOf(line);
    if (last < 0
        || !text.substring(last + line.length())
            .matches("(?:(?:IJ\\.)?run\\([^\n]*tables=false[^\n]*\n)*+")) {
      Recorder.recordString(line);
    }
  }
}
