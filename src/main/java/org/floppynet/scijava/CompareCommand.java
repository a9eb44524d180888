package org.floppynet.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Compare Loads with Stretching, for scripts. */
@Plugin(type = Command.class, name = "floppynet.compare", headless = true)
public final class CompareCommand extends PairCommand {
  @Parameter(required = false, persist = false)
  String stretching;

  @Parameter(required = false, persist = false)
  Double extensionThreshold;

  @Parameter(required = false, persist = false)
  String method;

  @Parameter(required = false, persist = false)
  Double threshold;

  @Parameter(required = false, persist = false)
  Integer repeats;

  @Parameter(required = false, persist = false)
  Long seed;

  @Parameter(required = false, persist = false)
  String paths;

  @Parameter(required = false, persist = false)
  Double tolerance;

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
  Double beforeScale;

  @Parameter(required = false, persist = false)
  Double afterScale;

  @Parameter(required = false, persist = false)
  String landmarks;

  @Parameter(required = false, persist = false)
  Double young;

  @Parameter(required = false, persist = false)
  Double thickness;

  @Parameter(required = false, persist = false)
  Double poisson;

  @Parameter(required = false, persist = false)
  File machine;

  public CompareCommand() {
    super("Compare Loads with Stretching");
  }
}
