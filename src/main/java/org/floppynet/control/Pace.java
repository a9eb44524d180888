package org.floppynet.control;

import java.util.Arrays;
import org.floppynet.common.Vectors;

/** How fast a mode runs. A mode has no size of its own, and the paper does not say what it took. */
public enum Pace {
  /** Every mode has the same kinetic energy: all velocities together are a unit vector. */
  ENERGY,
  /** The fastest node of every mode has unit speed, so a large mode has more kinetic energy. */
  SPEED;

  /** The time in which nodes cover these distances. */
  double duration(double[] ways) {
    return this == ENERGY
        ? Math.sqrt(Vectors.dot(ways, ways))
        : Arrays.stream(ways).max().orElse(0);
  }
}
