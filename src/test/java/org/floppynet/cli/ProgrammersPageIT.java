package org.floppynet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.testing.Java;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of docs/java.md run against the packaged jar, beside a JGraphT of their own. */
class ProgrammersPageIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"java, MainJob.java", "groovy, job.groovy"})
  void exampleRunsAndMeasuresTheSample(String language, String name) throws Exception {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\\R(.*?)```")
            .matcher(Files.readString(Path.of("docs/java.md")));
    assertThat(block.find()).isTrue();
    Files.writeString(folder.resolve(name), block.group(1));
    for (String stage : List.of("before", "after")) {
      Files.copy(
          Path.of("src/main/resources/org/floppynet/sample/synthetic-gripped-" + stage + ".jpg"),
          folder.resolve(stage + ".jpg"));
    }
    String classPath =
        Stream.concat(
                Stream.of(Path.of("target/floppynet-cli.jar").toAbsolutePath().toString()),
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .filter(
                        jar -> new File(jar).getName().matches("(jgrapht-core|jheaps|groovy)-.*")))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>(List.of("-Djava.awt.headless=true", "-cp", classPath));
    command.addAll(
        language.equals("groovy") ? List.of("groovy.ui.GroovyMain", name) : List.of(name));

    Java.Exit exit = Java.run(folder, "", command);

    assertThat(exit.code()).as(exit.output()).isZero();
    assertThat(exit.output()).containsSubsequence("79 nodes", "6 modes", "grip strain 0.1");
  }
}
