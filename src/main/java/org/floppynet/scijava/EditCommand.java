package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Edit Network, for scripts. */
@Plugin(type = Command.class, name = "floppynet.edit", headless = true)
public final class EditCommand extends ReadingCommand {
  @Parameter(required = false, persist = false)
  String action;

  @Parameter(required = false, persist = false)
  String node;

  @Parameter(required = false, persist = false)
  String other;

  @Parameter(required = false, persist = false)
  Double x;

  @Parameter(required = false, persist = false)
  Double y;

  @Parameter(required = false, persist = false)
  Double z;

  public EditCommand() {
    super("Edit Network");
  }
}
