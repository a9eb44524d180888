package org.floppynet.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Simulate Network Deformation, for scripts. */
@Plugin(type = Command.class, name = "floppynet.simulate", headless = true)
public final class SimulateCommand extends NetworkCommand {
  @Parameter(required = false, persist = false)
  String load;

  @Parameter(required = false, persist = false)
  Double strain;

  @Parameter(required = false, persist = false)
  File forces;

  @Parameter(required = false, persist = false)
  Boolean linear;

  @Parameter(required = false, persist = false)
  String joints;

  @Parameter(required = false, persist = false)
  Double beamWidth;

  @Parameter(required = false, persist = false)
  String axis;

  @Parameter(required = false, persist = false)
  Integer curvePoints;

  @Parameter(required = false, persist = false)
  String model;

  @Parameter(required = false, persist = false)
  Double young;

  @Parameter(required = false, persist = false)
  Double thickness;

  @Parameter(required = false, persist = false)
  Double poisson;

  @Parameter(required = false, persist = false)
  File machine;

  public SimulateCommand() {
    super("Simulate Network Deformation");
  }
}
