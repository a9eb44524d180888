package org.floppynet.network;

import java.util.Locale;

/** Why a network's fixed nodes are fixed. */
public enum HeldBy {
  /** They lie on a rim that was seen around the network. */
  RIM,
  /** They lie on the faces of tabs, grips or platens that were seen. */
  GRIPS,
  /** The picture or the selection cuts the network there. */
  EDGE,
  /** They lie along the convex outline. Nothing was seen to hold them, so this is a guess. */
  OUTLINE,
  /** The user or a file says so. */
  GIVEN;

  /** The word for it in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
