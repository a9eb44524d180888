package org.floppynet.scijava;

import org.scijava.plugin.Parameter;

/** A command that extracts a network if it finds none. */
abstract class NetworkCommand extends ReadingCommand {
  @Parameter(required = false, persist = false)
  String boundary;

  @Parameter(required = false, persist = false)
  String polarity;

  @Parameter(required = false, persist = false)
  Double strutWidth;

  @Parameter(required = false, persist = false)
  Double sensitivity;

  @Parameter(required = false, persist = false)
  Double cornerAngle;

  @Parameter(required = false, persist = false)
  String curves;

  NetworkCommand(String name) {
    super(name);
  }
}
