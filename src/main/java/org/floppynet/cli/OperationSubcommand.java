package org.floppynet.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.floppynet.common.InputException;
import org.floppynet.io.NetworkFiles;
import org.floppynet.operation.Description;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.Destination;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One operation as a subcommand. */
final class OperationSubcommand implements Callable<Integer> {
  private static final Option<Optional<Path>> INPUT =
      Option.path("input", "", Option.Kind.FILE, "");
  private static final Option<Optional<Path>> OUT =
      Option.path(
          "out",
          "",
          Option.Kind.OUTPUT_FILE,
          "The start of each result file's name. Without it: INPUT-COMMAND, in this folder.");
  private static final Option<Boolean> PICTURES =
      Option.flag("pictures", "", true, "Whether overlays and plots are written, or only tables.");

  private final Operation operation;
  private final Description description;
  private final List<Option<?>> declared = new ArrayList<>();
  private final CommandSpec spec;

  OperationSubcommand(Operation operation) {
    this.operation = operation;
    description = operation.describe();
    spec = Main.command(this, description.help());
    declared.add(OUT);
    declared.addAll(description.allOptions());
    declared.add(PICTURES);
    declared.add(Option.OVERWRITE);
    declared.forEach(this::addOption);
    addInputs();
  }

  CommandSpec spec() {
    return spec;
  }

  private void addOption(Option<?> option) {
    String help = option.fullHelp();
    String name = "--" + option.key();
    spec.addOption(value(option, name.replace('_', '-')).description(help).build());
    if (name.contains("_")) {
      spec.addOption(value(option, name).hidden(true).build());
    }
  }

  private static OptionSpec.Builder value(Option<?> option, String name) {
    OptionSpec.Builder builder = OptionSpec.builder(name).type(String.class);
    return option.kind() == Option.Kind.FLAG
        ? builder.arity("0..1").fallbackValue("true").paramLabel("true|false")
        : builder.arity("1").paramLabel(option.key().equals(OUT.key()) ? "STEM" : "VALUE");
  }

  private void addInputs() {
    if (description.positionalOption().isPresent()) {
      addInput(
          "0..1", "INPUT", "The same as --" + description.positionalOption().get().key() + ".");
    } else if (description.inputs() == Inputs.PICTURE) {
      addInput("1", "IMAGE", "A TIFF, PNG, JPEG, WebP, GIF or BMP picture, or a film.");
    } else if (description.inputs() == Inputs.OPTIONAL_PICTURE) {
      addInput("0..1", "IMAGE", "A TIFF, PNG, JPEG, WebP, GIF or BMP picture, or a film.");
    } else if (description.inputs() == Inputs.NETWORK) {
      addInput("1", "NETWORK", "A picture, a TIFF that carries a network, or a network file.");
    } else if (description.inputs() == Inputs.BEFORE_AFTER) {
      addInput(
          "1..*",
          "BEFORE AFTER",
          "The picture at rest, then later ones; or one stack, film, folder or wildcard.");
    }
  }

  private void addInput(String arity, String label, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(arity.endsWith("*") ? "0..*" : "0")
            .arity(arity)
            .required(arity.startsWith("1"))
            .type(String[].class)
            .paramLabel(label + (arity.endsWith("*") ? "..." : ""))
            .hideParamSyntax(true)
            .description(help)
            .build());
  }

  @Override
  public Integer call() {
    Options options = givenOptions();
    List<Path> inputs = new ArrayList<>();
    for (PositionalParamSpec positional : spec.positionalParameters()) {
      positional.stringValues().forEach(text -> INPUT.parse(text).ifPresent(inputs::add));
    }
    List<Source> sources = new ArrayList<>();
    if (!description.positionalOption().isPresent()) {
      inputs.forEach(file -> sources.add(Source.of(file)));
    } else if (!inputs.isEmpty()) {
      options = options.with(description.positionalOption().get(), inputs.get(0).toString());
    }
    Path stem = stem(options, inputs);
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      Destination destination = Destination.of(stem, options).withPictures(options.get(PICTURES));
      Run run = Run.of(operation, new Request(sources, options, destination, progress));
      List<Path> files = ResultFiles.write(run, stem, options.get(PICTURES));
      progress.clear();
      report(run, files);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "There is not enough memory for "
              + (inputs.isEmpty() ? "this" : inputs.get(0))
              + ". Give Java more, as in java -Xmx8g -jar floppynet-cli.jar.",
          e);
    }
    return 0;
  }

  private Options givenOptions() {
    Options options = Options.DEFAULTS;
    for (Option<?> option : declared) {
      for (String name : new String[] {option.key(), option.key().replace('_', '-')}) {
        String text = spec.findOption("--" + name).getValue();
        options = text == null ? options : options.with(option, text);
      }
    }
    return options;
  }

  /** A stem that names a folder gets the default name inside it. */
  private Path stem(Options options, List<Path> inputs) {
    String input = inputs.isEmpty() ? "network" : NetworkFiles.stem(absolute(inputs.get(0)));
    String name = input.replaceAll("[*?]+", "frames") + "-" + description.command();
    Path stem = options.get(OUT).orElse(Paths.get(name));
    String text = options.text(OUT);
    boolean folder =
        text.endsWith("/")
            || text.endsWith(File.separator)
            || (text.endsWith(".") && Files.isDirectory(stem));
    return folder ? stem.resolve(name) : stem;
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private void report(Run run, List<Path> files) {
    run.result()
        .warnings()
        .forEach(text -> spec.commandLine().getErr().println("Warning: " + text));
    PrintWriter out = spec.commandLine().getOut();
    if (!run.result().headline().isEmpty()) {
      out.println(run.result().headline());
    }
    files.forEach(file -> out.println("  " + file));
  }
}
