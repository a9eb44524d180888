package org.floppynet.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Export Network, for scripts. */
@Plugin(type = Command.class, name = "floppynet.export", headless = true)
public final class ExportCommand extends NetworkCommand {
  @Parameter(required = false, persist = false)
  File file;

  @Parameter(required = false, persist = false)
  String format;

  @Parameter(required = false, persist = false)
  Double size;

  @Parameter(required = false, persist = false)
  Double strut;

  @Parameter(required = false, persist = false)
  String color;

  @Parameter(required = false, persist = false)
  Double cutoff;

  @Parameter(required = false, persist = false)
  Double young;

  @Parameter(required = false, persist = false)
  Double thickness;

  @Parameter(required = false, persist = false)
  Double poisson;

  @Parameter(required = false, persist = false)
  String load;

  @Parameter(required = false, persist = false)
  Double strain;

  @Parameter(required = false, persist = false)
  File forces;

  @Parameter(required = false, persist = false)
  String axis;

  @Parameter(required = false, persist = false)
  Double beamWidth;

  public ExportCommand() {
    super("Export Network");
  }
}
