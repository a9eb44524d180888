package org.floppynet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.floppynet.testing.Java;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two jars as users get them. */
class JarsIT {
  private static final int JAVA_8 = 52;

  @TempDir Path folder;

  @Test
  void pluginIsJava8WithEveryLibraryRelocated() throws Exception {
    try (ZipFile jar = new ZipFile("target/Floppy_Networks.jar")) {
      List<? extends ZipEntry> classes =
          jar.stream().filter(e -> e.getName().endsWith(".class")).toList();
      for (ZipEntry entry : classes) {
        assertThat(entry.getName()).startsWith("org/floppynet/");
        assertThat((int) jar.getInputStream(entry).readNBytes(8)[7]).isLessThanOrEqualTo(JAVA_8);
      }
      assertThat(classes)
          .anyMatch(entry -> entry.getName().startsWith("org/floppynet/shaded/ejml"));
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("plugins.config", "META-INF/floppynet/THIRD-PARTY.txt", "META-INF/LICENSE.txt");
      assertThat(jar.getInputStream(jar.getEntry("META-INF/json/org.scijava.plugin.Plugin")))
          .asString(UTF_8)
          .contains("floppynet.loads")
          .doesNotContain("\"menu");
    }
  }

  @Test
  void demoWritesTheMainJobWithNoDisplay() throws Exception {
    Java.Exit exit = cli("demo");

    assertThat(exit.code()).as(exit.output()).isZero();
    assertThat(exit.output()).contains(Path.of("out", "demo").toString());
    for (String file :
        List.of("loads.png", "stretch.tif", "stretch.links.csv", "compare.summary.csv")) {
      assertThat(folder.resolve("out/demo").resolve(file)).isNotEmptyFile();
    }
  }

  @Test
  void badInputEndsWithCode2() throws Exception {
    Files.writeString(folder.resolve("notes.png"), "These are words.");

    Java.Exit exit = cli("loads", "notes.png");

    assertThat(exit.code()).isEqualTo(2);
    assertThat(exit.output()).contains("notes.png").hasLineCount(1);
  }

  private Java.Exit cli(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.addAll(
        List.of("-jar", Path.of("target/floppynet-cli.jar").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    return Java.run(folder, "", command);
  }
}
