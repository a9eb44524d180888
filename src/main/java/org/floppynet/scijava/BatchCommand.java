package org.floppynet.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Batch Analyze Networks, for scripts. */
@Plugin(type = Command.class, name = "floppynet.batch", headless = true)
public final class BatchCommand extends OperationCommand {
  @Parameter(required = false, persist = false)
  File folder;

  @Parameter(required = false, persist = false)
  String command;

  @Parameter(required = false, persist = false)
  String options;

  @Parameter(required = false, persist = false)
  String beforePattern;

  @Parameter(required = false, persist = false)
  String afterPattern;

  @Parameter(required = false, persist = false)
  String include;

  @Parameter(required = false, persist = false)
  Boolean resume;

  @Parameter(required = false, persist = false)
  Boolean overlays;

  @Parameter(required = false, persist = false)
  Integer parts;

  @Parameter(required = false, persist = false)
  Integer part;

  public BatchCommand() {
    super("Batch Analyze Networks");
  }
}
