package org.floppynet.imagej;

import ij.IJ;
import ij.plugin.PlugIn;
import ij.plugin.frame.Editor;
import java.io.InputStream;
import java.util.Objects;
import java.util.Scanner;
import org.floppynet.imagej.window.CommandCaller;

/** Opens the bundled macro that {@code plugins.config} names, to be read and run. */
public final class OpenExample implements PlugIn {
  @Override
  public void run(String name) {
    InputStream in =
        Objects.requireNonNull(getClass().getResourceAsStream("/macros/" + name), name);
    try (Scanner scanner = new Scanner(in, "UTF-8")) {
      String macro = scanner.useDelimiter("\\A").next();
      if (CommandCaller.hasWindows()) {
        new Editor(24, 100, 0, Editor.MENU_BAR | Editor.RUN_BAR).create(name, macro);
      } else {
        IJ.log(macro);
      }
    }
  }
}
