package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Set Fixed Nodes, for scripts. */
@Plugin(type = Command.class, name = "floppynet.fix", headless = true)
public final class FixCommand extends ReadingCommand {
  @Parameter(required = false, persist = false)
  String rule;

  @Parameter(required = false, persist = false)
  String change;

  @Parameter(required = false, persist = false)
  String ids;

  public FixCommand() {
    super("Set Fixed Nodes");
  }
}
