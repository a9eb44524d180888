package org.floppynet.vision.track;

import java.util.Locale;

/** What became of a link in a later picture. */
public enum LinkStatus {
  /** Its strut and both of its ends were seen. */
  MEASURED,
  /** An end is a corner that pulled straight or was placed by hand, or other struts hide it. */
  INFERRED,
  /** Both ends were found, and background shows where the strut was. It has no number. */
  BROKEN,
  /** It was not found, or not surely enough. It has no number. */
  LOST;

  /** Whether such a link has a strain. */
  public boolean hasNumber() {
    return this == MEASURED || this == INFERRED;
  }

  /** The word for it in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
