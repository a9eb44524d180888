package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Rigidify Network, for scripts. */
@Plugin(type = Command.class, name = "floppynet.rigidify", headless = true)
public final class RigidifyCommand extends NetworkCommand {
  @Parameter(required = false, persist = false)
  String protocol;

  @Parameter(required = false, persist = false)
  Integer count;

  @Parameter(required = false, persist = false)
  Boolean keep;

  @Parameter(required = false, persist = false)
  Long seed;

  @Parameter(required = false, persist = false)
  Double runs;

  @Parameter(required = false, persist = false)
  Boolean baseline;

  @Parameter(required = false, persist = false)
  Double reach;

  @Parameter(required = false, persist = false)
  String load;

  @Parameter(required = false, persist = false)
  Double strain;

  @Parameter(required = false, persist = false)
  Boolean linear;

  @Parameter(required = false, persist = false)
  String joints;

  @Parameter(required = false, persist = false)
  Double beamWidth;

  @Parameter(required = false, persist = false)
  String axis;

  @Parameter(required = false, persist = false)
  String model;

  @Parameter(required = false, persist = false)
  Double young;

  @Parameter(required = false, persist = false)
  Double thickness;

  @Parameter(required = false, persist = false)
  Double poisson;

  public RigidifyCommand() {
    super("Rigidify Network");
  }
}
