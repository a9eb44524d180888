package org.floppynet.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Import Network, for scripts. */
@Plugin(type = Command.class, name = "floppynet.import", headless = true)
public final class ImportCommand extends PictureCommand {
  @Parameter(required = false, persist = false)
  File file;

  @Parameter(required = false, persist = false)
  Boolean ontoPicture;

  @Parameter(required = false, persist = false)
  Double cutoff;

  public ImportCommand() {
    super("Import Network");
  }
}
