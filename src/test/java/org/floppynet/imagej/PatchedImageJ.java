package org.floppynet.imagej;

import java.util.Arrays;
import net.imagej.patcher.LegacyEnvironment;

/** Runs {@code -port0 -batch FILE ARGUMENT} in Fiji's headless mode. */
final class PatchedImageJ {
  private PatchedImageJ() {}

  public static void main(String[] args) throws Exception {
    LegacyEnvironment imageJ = new LegacyEnvironment(null, true);
    imageJ.main(Arrays.copyOf(args, args.length));
    System.exit(0);
  }
}
