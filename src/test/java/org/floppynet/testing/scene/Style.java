package org.floppynet.testing.scene;

/** What a synthetic photograph looks like. */
public enum Style {
  /** A pale cast network in a rim, on black woven cloth. */
  SILICONE(0xd6d2be, 0x1e1c24, 0.14, 2.5),
  /** A dark, regular lattice on a light table. */
  ACRYLIC(0x222834, 0xb9b6af, 0.03, 7),
  /** Orange on green, alike in grey. */
  PRINTED(0xe15a28, 0x419b78, 0.03, 5),
  /** Thin fibres of unequal brightness with shot noise, in 16 bits. */
  FLUORESCENCE(0, 0, 0, 0);

  final int strutColour;
  final int groundColour;

  /** The depth of the ground's weave, as a share of its brightness. */
  final double weave;

  /** The sensor noise in grey levels. */
  final double noise;

  Style(int strutColour, int groundColour, double weave, double noise) {
    this.strutColour = strutColour;
    this.groundColour = groundColour;
    this.weave = weave;
    this.noise = noise;
  }
}
