package org.floppynet.testing.specimen;

import org.locationtech.jts.math.Vector2D;

/** What holds a lattice: tabs beyond y = 0 and y = height, or a rim that wide about the origin. */
record Mount(double height, boolean round) {
  static final double RIM_WIDTH = 1.15 * Lattice.WIDTH;

  boolean holds(Vector2D point) {
    return round
        ? point.length() > (height - RIM_WIDTH) / 2 - 0.05
        : point.getY() < 1e-3 || point.getY() > height - 1e-3;
  }

  /** How far a point that is held moves under a strain of 1. */
  Vector2D move(Vector2D point, Load load) {
    double lever = point.getY() < height / 2 ? -height : 0;
    return switch (load) {
      case STRETCH -> point;
      case PULL -> new Vector2D(0, lever);
      case SHEAR -> new Vector2D(lever, 0);
    };
  }
}
