package org.floppynet.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Release 0.1.0, built from git as the baseline of a benchmark. */
final class Release {
  private static final String COMMIT = "db1afee";

  private Release() {}

  /** Its command line's jar, which is built once under target. */
  static Path jar() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "release-" + COMMIT));
    Path jar = folder.resolve("target/floppynet-cli.jar");
    if (!Files.exists(jar)) {
      run(Path.of("."), List.of("git", "archive", "-o", folder + "/source.tar", COMMIT));
      run(folder, List.of("tar", "xf", "source.tar"));
      run(folder, List.of("mvn", "-q", "package", "-Dmaven.test.skip"));
    }
    return jar;
  }

  /** Runs a command in a folder, and returns what it printed. */
  static String run(Path folder, List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + output);
    }
    return output;
  }
}
