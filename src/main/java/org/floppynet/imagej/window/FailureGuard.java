package org.floppynet.imagej.window;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CancellationException;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;

/** Ends a command that went wrong so that its macro stops too, which an exception would not do. */
@Internal
public final class FailureGuard {
  private static final int LINE_LENGTH = 80;

  private FailureGuard() {}

  public static void guard(String title, Runnable command) {
    try {
      command.run();
    } catch (CancellationException e) {
      Recorder.disableCommandRecording();
      IJ.showStatus(title + " was stopped; nothing has changed.");
      if (CommandCaller.isMacro()) {
        Interpreter.getInstance().setIgnoreErrors(true);
        Interpreter.getInstance().abort(Macro.MACRO_CANCELED);
      }
      Macro.abort();
    } catch (InputException e) {
      report(title, e.getMessage());
    } catch (OutOfMemoryError e) {
      report(title, "There is not enough memory. Raise it in Edit > Options > Memory & Threads.");
    } catch (RuntimeException e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      IJ.log(trace.toString());
      report(title, "This is a fault in Floppy Networks. Please report it with the Log's text.");
    } finally {
      IJ.showProgress(1.0);
    }
  }

  private static void report(String title, String message) {
    Recorder.disableCommandRecording();
    logIfUnattended(title, message);
    // A dialog reads a text that starts with <html> as a page, and a title could be one.
    IJ.error(
        title, TextWrapping.wrap(message.startsWith("<") ? " " + message : message, LINE_LENGTH));
  }

  /** Stops the macro that called an Ext function. */
  public static void stopMacro(String function, String message) {
    logIfUnattended(function, message);
    Interpreter.getInstance().abort(TextWrapping.wrap(function + ": " + message, LINE_LENGTH));
  }

  /** Under -batch nobody is there to close the macro's error dialog. */
  private static void logIfUnattended(String title, String message) {
    Interpreter macro = Interpreter.getInstance();
    if (!CommandCaller.hasWindows() && macro != null) {
      IJ.log("Error: " + title + ": " + message);
      macro.setIgnoreErrors(true);
    }
  }
}
