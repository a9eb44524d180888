package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Globality Map, for scripts. */
@Plugin(type = Command.class, name = "floppynet.globality", headless = true)
public final class GlobalityCommand extends NetworkCommand {
  @Parameter(required = false, persist = false)
  Integer repeats;

  @Parameter(required = false, persist = false)
  Long seed;

  @Parameter(required = false, persist = false)
  Double tolerance;

  @Parameter(required = false, persist = false)
  String projection;

  public GlobalityCommand() {
    super("Globality Map");
  }
}
