package org.floppynet.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs CalculiX, an independent finite-element program, on an exported mesh. */
public final class CalculiX {
  private CalculiX() {}

  public static boolean isInstalled() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "ccx")));
  }

  /** Solves STEM.inp, and returns x and y of the force on the second grip under the whole load. */
  public static double[] gripForce(Path stem) throws IOException, InterruptedException {
    String name = stem.getFileName().toString();
    Process ccx =
        new ProcessBuilder("ccx", name)
            .directory(stem.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(stem.resolveSibling(name + ".log").toFile())
            .start();
    ccx.waitFor();
    Matcher total =
        Pattern.compile("total force .* GRIP2 and time +0.1000000E\\+01\\s+(\\S+)\\s+(\\S+)")
            .matcher(Files.readString(stem.resolveSibling(name + ".dat")));
    if (!total.find()) {
      throw new IllegalStateException("CalculiX did not come to the whole load");
    }
    return new double[] {Double.parseDouble(total.group(1)), Double.parseDouble(total.group(2))};
  }
}
