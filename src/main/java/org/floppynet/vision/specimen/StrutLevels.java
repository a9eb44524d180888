package org.floppynet.vision.specimen;

import org.floppynet.common.Internal;

/** The grey levels that describe a picture's struts, as heights above their ground. */
@Internal
public final class StrutLevels {
  /** The height of a typical strut. */
  public final double contrast;

  /** The standard deviation of the ground. */
  public final double noise;

  /** The least height that counts as a strut; 0 in a mask, where nothing is weighed. */
  public final double faintest;

  StrutLevels(double contrast, double noise, double faintest) {
    this.contrast = contrast;
    this.noise = noise;
    this.faintest = faintest;
  }
}
