package org.floppynet.vision.extract;

/** The grey levels that describe a picture's struts, as heights above their ground. */
final class Levels {
  /** The height of a typical strut. */
  final double contrast;

  /** The standard deviation of the ground. */
  final double noise;

  /** The least height that counts as a strut; 0 in a mask, where nothing is weighed. */
  final double faintest;

  Levels(double contrast, double noise, double faintest) {
    this.contrast = contrast;
    this.noise = noise;
    this.faintest = faintest;
  }
}
