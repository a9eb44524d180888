package org.floppynet.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Measure Link Stretching, for scripts. */
@Plugin(type = Command.class, name = "floppynet.stretch", headless = true)
public final class StretchCommand extends PairCommand {
  @Parameter(required = false, persist = false)
  String arrows;

  @Parameter(required = false, persist = false)
  Double beforeScale;

  @Parameter(required = false, persist = false)
  Double afterScale;

  @Parameter(required = false, persist = false)
  String landmarks;

  @Parameter(required = false, persist = false)
  File machine;

  public StretchCommand() {
    super("Measure Link Stretching");
  }
}
