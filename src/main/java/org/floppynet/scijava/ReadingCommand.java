package org.floppynet.scijava;

import org.scijava.plugin.Parameter;

/** A command that may have to read its network from a picture. */
abstract class ReadingCommand extends PictureCommand {
  @Parameter(required = false, persist = false)
  Double pixelsPerMm;

  @Parameter(required = false, persist = false)
  Double channel;

  @Parameter(required = false, persist = false)
  String slice;

  @Parameter(required = false, persist = false)
  String region;

  @Parameter(required = false, persist = false)
  String specimen;

  @Parameter(required = false, persist = false)
  String ground;

  @Parameter(required = false, persist = false)
  String bodies;

  ReadingCommand(String name) {
    super(name);
  }
}
