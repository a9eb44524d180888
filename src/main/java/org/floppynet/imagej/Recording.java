package org.floppynet.imagej;

import ij.plugin.frame.Recorder;

/**
 * Writes a command into the Macro Recorder. Its own recordOption leaves quotes in a value as they
 * are, so that a title could become macro code.
 */
final class Recording {
  private Recording() {}

  /** Whether the running command is being recorded; if so, that is now up to the caller. */
  static boolean takeOver() {
    boolean recorded = Recorder.record && Recorder.getCommand() != null;
    Recorder.disableCommandRecording();
    return recorded;
  }

  /**
   * Does something that opens and raises windows. The Recorder would write a selectImage for each,
   * unless it believes that a command is under way.
   */
  static void withoutWindowChanges(boolean recorded, Runnable showing) {
    if (!recorded) {
      showing.run();
      return;
    }
    Recorder.setCommand("Floppy Networks");
    try {
      showing.run();
    } finally {
      Recorder.disableCommandRecording();
    }
  }

  static void record(String command, String options, boolean onImage) {
    String start = !Recorder.scriptMode() ? "run(" : onImage ? "IJ.run(imp, " : "IJ.run(";
    Recorder.recordString(
        start + '"' + command + "\", \"" + Recorder.fixString(options) + "\");\n");
  }
}
