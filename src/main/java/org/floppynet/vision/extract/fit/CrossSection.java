package org.floppynet.vision.extract.fit;

import org.floppynet.geometry.Vec2;

/** A cut across a strut, from one edge of its front face to the other. */
final class CrossSection {
  /** Where it was taken, as a share of the strut's length. */
  final double share;

  final Vec2 centre;
  final double width;

  /** The angle by which the edges part towards the nearer end of the strut. */
  final double flare;

  CrossSection(double share, Vec2 centre, double width, double flare) {
    this.share = share;
    this.centre = centre;
    this.width = width;
    this.flare = flare;
  }
}
