package org.floppynet.network;

import java.util.Locale;

/** Why a network's fixed nodes are fixed. */
public enum HeldBy {
  /** They lie on a rim that was seen around the network. */
  RIM("held by the rim"),
  /** They lie on the faces of tabs, grips or platens that were seen. */
  GRIPS("held by the grips"),
  /** The picture or the selection cuts the network there. */
  EDGE("held where the picture ends"),
  /** They lie along the convex outline. Nothing was seen to hold them, so this is a guess. */
  OUTLINE("held at the outline, a guess"),
  /** The user or a file says so. */
  GIVEN("fixed node");

  private final String caption;

  HeldBy(String caption) {
    this.caption = caption;
  }

  /** What a legend calls such a node. */
  public String caption() {
    return caption;
  }

  /** The word for it in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
