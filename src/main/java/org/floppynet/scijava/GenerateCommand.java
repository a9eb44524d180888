package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Generate Network, for scripts. */
@Plugin(type = Command.class, name = "floppynet.generate", headless = true)
public final class GenerateCommand extends OperationCommand {
  @Parameter(required = false, persist = false)
  String kind;

  @Parameter(required = false, persist = false)
  Double share;

  @Parameter(required = false, persist = false)
  Integer columns;

  @Parameter(required = false, persist = false)
  Integer rows;

  @Parameter(required = false, persist = false)
  Double jitter;

  @Parameter(required = false, persist = false)
  String boundary;

  @Parameter(required = false, persist = false)
  Integer size;

  @Parameter(required = false, persist = false)
  Long seed;

  public GenerateCommand() {
    super("Generate Network");
  }
}
