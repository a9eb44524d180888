package org.floppynet.imagej.window;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import org.floppynet.common.Internal;

/** Who started the running command. */
@Internal
public final class CommandCaller {
  private CommandCaller() {}

  /** ImageJ renames each thread on which a macro or script runs a command. */
  public static boolean isMacro() {
    return Interpreter.getInstance() != null
        && Thread.currentThread().getName().startsWith("Run$_");
  }

  public static boolean hasWindows() {
    return !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
  }

  /** Whether somebody is there to answer a dialog. Fiji's search bar counts as the menu. */
  public static boolean isPerson() {
    return hasWindows() && Macro.getOptions() == null && !isMacro();
  }

  /** The options of the macro or script; empty if it gave none. */
  public static String options() {
    String options = Macro.getOptions();
    return options == null ? "" : options;
  }
}
