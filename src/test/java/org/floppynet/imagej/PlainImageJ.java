package org.floppynet.imagej;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.testing.Java;

/**
 * A separate ImageJ with only the packaged jar in plugins/. The property {@code imagej.jar} picks
 * another version than the one that we compile against.
 */
public final class PlainImageJ {
  private static String display;

  private final Path home;
  private final String imageJ = System.getProperty("imagej.jar", onClassPath("ij-1"));

  public PlainImageJ(Path home) throws IOException {
    this.home = home;
    Path plugins = Files.createDirectories(home.resolve("plugins"));
    Files.copy(Path.of("target/Floppy_Networks.jar"), plugins.resolve("Floppy_Networks.jar"));
  }

  /** Runs a macro with -batch under Xvfb. Its argument is the folder, and its log is returned. */
  String batch(String macro) throws Exception {
    return run(List.of(imageJ), "ij.ImageJ", arguments("-batch", macro), display());
  }

  /** Runs a macro in ImageJ with its windows, and returns what it printed to the console. */
  public String withWindows(Class<?> driver) throws Exception {
    return run(List.of(imageJ, testClasses()), driver.getName(), List.of(home + "/"), display());
  }

  /** Runs a macro with no display, in ImageJ as Fiji patches it. */
  String headless(String macro) throws Exception {
    List<String> classPath =
        List.of(
            imageJ,
            testClasses(),
            onClassPath("ij1-patcher"),
            onClassPath("javassist"),
            onClassPath("classgraph"));
    return run(classPath, PatchedImageJ.class.getName(), arguments("-batch", macro), "");
  }

  private List<String> arguments(String flag, String macro) throws IOException {
    Path file = Files.writeString(home.resolve("test.ijm"), macro);
    return List.of("-port0", flag, file.toString(), home + "/");
  }

  private String run(List<String> classPath, String main, List<String> arguments, String screen)
      throws Exception {
    List<String> command = new ArrayList<>();
    command.addAll(
        List.of("-Duser.home=" + home, "-Djava.io.tmpdir=" + home, "-Dplugins.dir=" + home));
    command.addAll(List.of("-Djava.awt.headless=" + screen.isEmpty()));
    command.addAll(List.of("--add-opens", "java.base/java.lang=ALL-UNNAMED"));
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main));
    command.addAll(arguments);
    Java.Exit exit = Java.run(home, screen, command);
    assertThat(exit.code()).as(exit.output()).isZero();
    return exit.output();
  }

  private static String testClasses() throws Exception {
    return Path.of(PlainImageJ.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        .toString();
  }

  private static String onClassPath(String start) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> new File(entry).getName().startsWith(start))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /**
   * One Xvfb for all tests, on a free display, with a window manager: only that activates windows
   * as on a desktop. Without them the tests are skipped, except in CI.
   */
  private static synchronized String display() throws IOException {
    if (display == null) {
      assumeTrue(
          (isInstalled("Xvfb") && isInstalled("openbox")) || System.getenv("CI") != null,
          "Xvfb or openbox is not installed");
      Process server =
          new ProcessBuilder(
                  "Xvfb",
                  "-displayfd",
                  "1",
                  "-screen",
                  "0",
                  "1366x768x24",
                  "-nolisten",
                  "tcp",
                  "-noreset")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
      display =
          ":"
              + new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8))
                  .readLine();
      ProcessBuilder openbox =
          new ProcessBuilder("openbox", "--sm-disable", "--startup", "echo ready");
      openbox.environment().put("DISPLAY", display);
      Process manager = openbox.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      Runtime.getRuntime().addShutdownHook(new Thread(manager::destroy));
      assertThat(manager.inputReader().lines().anyMatch("ready"::equals))
          .as("openbox has started")
          .isTrue();
    }
    return display;
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }
}
