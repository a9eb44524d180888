package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Floppy Modes, for scripts. */
@Plugin(type = Command.class, name = "floppynet.modes", headless = true)
public final class ModesCommand extends NetworkCommand {
  @Parameter(required = false, persist = false)
  String method;

  @Parameter(required = false, persist = false)
  Boolean refine;

  @Parameter(required = false, persist = false)
  String show;

  @Parameter(required = false, persist = false)
  Integer mode;

  @Parameter(required = false, persist = false)
  Long seed;

  @Parameter(required = false, persist = false)
  Double tolerance;

  @Parameter(required = false, persist = false)
  Integer montage;

  @Parameter(required = false, persist = false)
  Boolean animate;

  @Parameter(required = false, persist = false)
  Integer shuffles;

  @Parameter(required = false, persist = false)
  String projection;

  public ModesCommand() {
    super("Floppy Modes");
  }
}
