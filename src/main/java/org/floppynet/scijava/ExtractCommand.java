package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Extract Network, for scripts. */
@Plugin(type = Command.class, name = "floppynet.extract", headless = true)
public final class ExtractCommand extends NetworkCommand {
  @Parameter(required = false, persist = false)
  String stage;

  @Parameter(required = false, persist = false)
  Boolean saveStages;

  public ExtractCommand() {
    super("Extract Network");
  }
}
