package org.floppynet.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Correct Perspective, for scripts. */
@Plugin(type = Command.class, name = "floppynet.rectify", headless = true)
public final class RectifyCommand extends PictureCommand {
  @Parameter(required = false, persist = false)
  File board;

  @Parameter(required = false, persist = false)
  Double square;

  @Parameter(required = false, persist = false)
  Double width;

  @Parameter(required = false, persist = false)
  Double height;

  @Parameter(required = false, persist = false)
  Boolean printBoard;

  @Parameter(required = false, persist = false)
  String corners;

  public RectifyCommand() {
    super("Correct Perspective");
  }
}
