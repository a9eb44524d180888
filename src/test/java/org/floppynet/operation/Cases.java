package org.floppynet.operation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.floppynet.common.Progress;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.testing.Runs;

/** Small synthetic inputs that release 0.1.0 got wrong, and ways to run commands on them. */
final class Cases {
  static final Path RESOURCES = Path.of("src/test/resources/org/floppynet/operation");

  private Cases() {}

  static Path file(String name) {
    return RESOURCES.resolve("cases").resolve(name);
  }

  static Run run(String command, String options, Path... inputs) {
    return Runs.run(
        Operations.named(command),
        options,
        Stream.of(inputs).map(Source::of).toArray(Source[]::new));
  }

  /** Runs and saves as a front end does. */
  static Run save(String command, String options, Path stem, Path... inputs) {
    Operation operation = Operations.named(command);
    List<Option<?>> declared = operation.describe().allOptions();
    declared.add(Option.OVERWRITE);
    List<Source> sources = Stream.of(inputs).map(Source::of).toList();
    Run run =
        Run.of(
            operation, new Request(sources, Options.parse(declared, options), Progress.NONE, stem));
    ResultFiles.write(run, stem, true);
    return run;
  }

  static String text(Run run, String column) {
    return run.summary().get(column).text(0);
  }

  /** Every file below a folder with a digest of its content; hidden ones only if asked. */
  static Map<String, Integer> contents(Path folder, boolean hidden) throws IOException {
    Map<String, Integer> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.skip(1).toList()) {
        String name = folder.relativize(file).toString();
        if (hidden || !name.startsWith(".")) {
          contents.put(
              name, Files.isDirectory(file) ? 0 : Arrays.hashCode(Files.readAllBytes(file)));
        }
      }
    }
    return contents;
  }
}
