package org.floppynet.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.floppynet.imagej.PlainImageJ;
import org.floppynet.imagej.TimedUser;

/** How soon the window of Analyze Network answers, in real ImageJ under Xvfb. Package first. */
public final class WindowBenchmark {
  private WindowBenchmark() {}

  public static void main(String[] args) throws Exception {
    System.out.print(
        new PlainImageJ(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "window"))
            .withWindows(TimedUser.class));
    System.exit(0);
  }
}
