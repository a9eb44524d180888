package org.floppynet.vision.track.register;

import org.floppynet.common.Internal;

/** What a later picture shows where a link was fitted. */
@Internal
public enum StrutSight {
  /** Its strut, all along. */
  SEEN,
  /** Material, but other struts lie so close that its own edges do not show. */
  CROWDED,
  /** The ground, where a piece of the strut should be. */
  GAP,
  /** Something else: the link lies wrongly, has left the picture, or is hidden. */
  UNLIKE;

  public boolean fits() {
    return this == SEEN || this == CROWDED;
  }
}
