package org.floppynet.imagej;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;

/** Who started the running command. */
final class Caller {
  private Caller() {}

  /** ImageJ renames each thread on which a macro or script runs a command. */
  static boolean isMacro() {
    return Interpreter.getInstance() != null
        && Thread.currentThread().getName().startsWith("Run$_");
  }

  static boolean hasWindows() {
    return !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
  }

  /** Whether somebody is there to answer a dialog. Fiji's search bar counts as the menu. */
  static boolean isPerson() {
    return hasWindows() && Macro.getOptions() == null && !isMacro();
  }

  /** The options of the macro or script; empty if it gave none. */
  static String options() {
    String options = Macro.getOptions();
    return options == null ? "" : options;
  }
}
