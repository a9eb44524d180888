import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.scijava.CommandInputs;
import org.scijava.annotations.AnnotationProcessor;
import org.scijava.plugin.Plugin;

/**
 * Writes a SciJava command for each operation, and compiles it into the product with SciJava's
 * index. Maven runs this file once the operations are compiled.
 */
public final class CommandWriter {
  private static final String COMMAND =
      """
      package org.floppynet.scijava;

      import org.scijava.command.Command;
      import org.scijava.plugin.Parameter;
      import org.scijava.plugin.Plugin;

      /** %1$s, for scripts. */
      @Plugin(type = Command.class, name = "floppynet.%2$s", headless = true, description = %3$s)
      public final class %4$s extends %5$s {
      %6$s  /** Sets each input to its default. */
        public %4$s() {
          super("%1$s");
        }
      }
      """;

  private static final String INPUT =
      """
        @Parameter(required = false, persist = false, label = %s, description = %s)
        %s %s;

      """;

  private CommandWriter() {}

  /** Takes the folder for the sources, and that of the product's classes. */
  public static void main(String[] folders) throws IOException {
    Path sources = Files.createDirectories(Path.of(folders[0], "org", "floppynet", "scijava"));
    // SciJava would keep the entries of commands that are gone.
    Files.deleteIfExists(Path.of(folders[1], "META-INF", "json", Plugin.class.getName()));
    List<String> javac = new ArrayList<>();
    javac.addAll(List.of("--release", "8", "-Xlint:-options", "-encoding", "UTF-8"));
    javac.addAll(List.of("-processor", AnnotationProcessor.class.getName(), "-d", folders[1]));
    for (Operation operation : Operations.all()) {
      javac.add(write(operation.describe(), sources).toString());
    }
    System.exit(
        ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)));
  }

  private static Path write(Description description, Path folder) throws IOException {
    String verb = verb(description);
    String type = Character.toUpperCase(verb.charAt(0)) + verb.substring(1) + "Command";
    String base =
        switch (description.inputs()) {
          case NONE -> "OperationCommand";
          case BEFORE_AFTER -> "PairCommand";
          default -> "PictureCommand";
        };
    StringBuilder inputs = new StringBuilder();
    for (Option<?> option : description.allOptions()) {
      inputs.append(
          INPUT.formatted(
              literal(option.label()),
              literal(option.help()),
              CommandInputs.type(option).getName(),
              CommandInputs.name(option)));
    }
    return Files.writeString(
        folder.resolve(type + ".java"),
        COMMAND.formatted(
            description.name(), verb, literal(description.help()), type, base, inputs));
  }

  /** The name on the command line, where convert stands for both import and export. */
  private static String verb(Description description) {
    return description.command().matches("convert|")
        ? description.title().split(" ")[0].toLowerCase(Locale.ROOT)
        : description.command();
  }

  private static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
