package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Reach Target with Modes, for scripts. */
@Plugin(type = Command.class, name = "floppynet.reach", headless = true)
public final class ReachCommand extends NetworkCommand {
  @Parameter(required = false, persist = false)
  String fingers;

  @Parameter(required = false, persist = false)
  String target;

  @Parameter(required = false, persist = false)
  String method;

  @Parameter(required = false, persist = false)
  Boolean compare;

  @Parameter(required = false, persist = false)
  Integer trials;

  @Parameter(required = false, persist = false)
  Long seed;

  @Parameter(required = false, persist = false)
  Boolean animate;

  @Parameter(required = false, persist = false)
  String pace;

  @Parameter(required = false, persist = false)
  Double within;

  @Parameter(required = false, persist = false)
  Double step;

  @Parameter(required = false, persist = false)
  Integer maxSteps;

  public ReachCommand() {
    super("Reach Target with Modes");
  }
}
