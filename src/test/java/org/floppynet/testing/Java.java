package org.floppynet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a separate Java process. */
public final class Java {
  /** Only so that a dialog that nobody answers ends the test. */
  private static final int PATIENCE_MINUTES = 5;

  private Java() {}

  /** The exit code, and all that was printed. */
  public record Exit(int code, String output) {}

  /** Runs java in a folder, on an X display or with none. */
  public static Exit run(Path folder, String display, List<String> arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(arguments);
    Path log = Files.createTempFile(folder, "java", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("DISPLAY", display);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
    process.destroyForcibly();
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertThat(ended).as("The process ended. It printed:%n%s", output).isTrue();
    return new Exit(process.exitValue(), output);
  }
}
