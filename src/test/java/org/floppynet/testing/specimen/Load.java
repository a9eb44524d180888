package org.floppynet.testing.specimen;

/** How the grips or the rim move, with the names and signs of the simulate command. */
public enum Load {
  /** The grips move apart; under a negative strain, together. */
  PULL,
  /** The top grip moves left; with grips at the sides, the left one moves up. */
  SHEAR,
  /** The rim of a disc grows. */
  STRETCH
}
