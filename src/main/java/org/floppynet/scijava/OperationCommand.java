package org.floppynet.scijava;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.floppynet.network.Network;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.ResultsTables;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.catalog.Operations;
import org.scijava.ItemIO;
import org.scijava.app.StatusService;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;

/**
 * Runs an operation. The build writes a subclass for each, with a field for each option (see
 * src/build). A DynamicCommand would need no fields, but CommandService returns no result for one.
 */
abstract class OperationCommand implements Command {
  private static final int STEPS = 1000;

  @Parameter(required = false, persist = false, description = "The start of each file's name.")
  File out;

  @Parameter(
      required = false,
      persist = false,
      description = "Replaces files that are no earlier results.")
  boolean overwrite;

  @Parameter(type = ItemIO.OUTPUT)
  ImagePlus picture;

  @Parameter(type = ItemIO.OUTPUT)
  Network network;

  @Parameter(type = ItemIO.OUTPUT)
  ResultsTable nodeTable;

  @Parameter(type = ItemIO.OUTPUT)
  ResultsTable linkTable;

  @Parameter(type = ItemIO.OUTPUT)
  ResultsTable summary;

  @Parameter(type = ItemIO.OUTPUT)
  Result result;

  @Parameter private LogService log;

  @Parameter private StatusService status;

  private final Operation operation;
  private final CommandModule fields = new CommandModule(new CommandInfo(getClass()), this);

  OperationCommand(String name) {
    operation = Operations.named(name);
    for (Option<?> option : operation.describe().allOptions()) {
      if (!option.defaultText().isEmpty()) {
        fields.setInput(
            CommandInputs.name(option),
            CommandInputs.type(option) == String.class
                ? option.defaultText()
                : option.parse(option.defaultText()));
      }
    }
  }

  Operation operation() {
    return operation;
  }

  /** A new list of the inputs. */
  List<Source> sources() {
    return new ArrayList<>();
  }

  @Override
  public final void run() {
    Path stem = out == null ? null : out.toPath();
    Thread caller = Thread.currentThread();
    Run run =
        Run.of(operation, new Request(sources(), options(), done -> report(done, caller), stem));
    if (stem != null) {
      ResultFiles.write(run, stem, true);
    }
    run.apply();
    result = run.result();
    if (result.specimen().isPresent()) {
      picture = result.specimen().get().picture();
      network = result.network();
      nodeTable = ResultsTables.of(network.nodeTable());
      linkTable = ResultsTables.of(network.linkTable());
    }
    result.picture().ifPresent(made -> picture = made);
    summary = ResultsTables.of(run.summary());
    result.warnings().forEach(log::warn);
    status.showStatus(STEPS, STEPS, result.headline());
  }

  private Options options() {
    Options options = Options.DEFAULTS.with(Option.OVERWRITE, Boolean.toString(overwrite));
    for (Option<?> option : operation.describe().allOptions()) {
      String name = CommandInputs.name(option);
      if (fields.getInput(name) != null) {
        String text = fields.getInput(name).toString();
        boolean auto = option.kind() == Option.Kind.NUMBER && text.equals("NaN");
        options = options.with(option, auto ? "auto" : text);
      }
    }
    return options;
  }

  /** Cancelling the command's Future interrupts its thread. */
  private void report(double fraction, Thread caller) {
    if (caller.isInterrupted()) {
      throw new CancellationException();
    }
    status.showProgress((int) (STEPS * fraction), STEPS);
  }
}
