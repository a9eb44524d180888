package org.floppynet.vision.extract;

/** A place that the user should look at, in pixels. */
public final class Doubt {
  /** What may be wrong. */
  public enum Kind {
    /** A link is faint or interrupted, and may not be there. */
    WEAK_LINK,
    /** A line shows a little where there is no link. */
    MISSING_LINK,
    /** A loose end may be a speck, or stops so close to a strut that it may be joined to it. */
    LOOSE_END,
    /** The struts do not meet in one point, or two nodes nearly touch. */
    UNCLEAR_JOINT,
    /** Lettering or other clutter lies on the network, and may hide links or pass for some. */
    COVERED,
    /** A slightly different reading of this place would change the number of modes. */
    MODE_COUNT
  }

  private final Kind kind;
  private final double x;
  private final double y;

  Doubt(Kind kind, double x, double y) {
    this.kind = kind;
    this.x = x;
    this.y = y;
  }

  /** What may be wrong here. */
  public Kind kind() {
    return kind;
  }

  /** Its x, in pixels. */
  public double x() {
    return x;
  }

  /** Its y, in pixels. */
  public double y() {
    return y;
  }
}
