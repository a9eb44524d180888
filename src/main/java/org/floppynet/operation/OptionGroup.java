package org.floppynet.operation;

import org.floppynet.common.Internal;

/** The headings of a dialog, in its order: what an experimenter sets comes first. */
@Internal
public enum OptionGroup {
  INPUTS("Pictures"),
  /** A command's own options, unless they name another group. */
  GENERAL("Main settings"),
  LOAD("Load"),
  MATERIAL("Material"),
  PICTURE("Reading the picture"),
  MEASUREMENT("Measurement"),
  EXTRACTION("Finding the network"),
  STYLE("Figure"),
  OUTPUT("Results"),
  CHANCE("Random draws");

  private final String heading;

  OptionGroup(String heading) {
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }
}
