package org.floppynet.cli;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.floppynet.common.InputException;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Version;
import org.floppynet.operation.catalog.Operations;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code java -jar floppynet-cli.jar COMMAND INPUT... --out STEM [--key value]}. */
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int OUR_FAULT = 1;

  private Main() {}

  /** Runs one command, and exits with 0, with 2 for bad input, or with 1 for a fault of ours. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(commandLine(args.length > 0 ? args[0] : "").execute(args));
  }

  static CommandLine commandLine() {
    return commandLine("");
  }

  /** Knows only the command that is named, if there is one, since declaring all takes time. */
  private static CommandLine commandLine(String named) {
    CommandSpec root =
        withHelp(
            CommandSpec.create().name("floppynet"), "The mechanics of a network in a picture.");
    root.usageMessage().footer("%nCOMMAND --help lists a command's options.");
    for (Operation operation :
        Operations.withCommand(named).map(Collections::singletonList).orElseGet(Operations::all)) {
      if (!operation.describe().command().isEmpty()) {
        root.addSubcommand(
            operation.describe().command(), new OperationSubcommand(operation).spec());
      }
    }
    root.addSubcommand("demo", new DemoSubcommand().spec());
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, args) -> misused(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, command.getErr()));
  }

  /** A command with a description, --help and --version. */
  static CommandSpec command(Callable<Integer> action, String description) {
    return withHelp(CommandSpec.wrapWithoutInspection(action), description);
  }

  private static CommandSpec withHelp(CommandSpec spec, String description) {
    // Picocli's own help options need the ${variables} that a file's name must not have expanded.
    spec.interpolateVariables(false).version("Floppy Networks " + Version.current());
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Shows the release.")
            .build());
    spec.usageMessage().description(description).sortOptions(false).width(100);
    spec.usageMessage().abbreviateSynopsis(true).longOptionsMaxWidth(32);
    return spec;
  }

  private static int misused(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("Error: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof InputException) {
      err.println("Error: " + e.getMessage());
      return BAD_INPUT;
    }
    err.println(
        "This is a fault in Floppy Networks. Please report it, with the input and this text:");
    e.printStackTrace(err);
    return OUR_FAULT;
  }
}
