package org.floppynet.vision.extract;

/** What a smoothly curved fibre becomes. */
public enum Curves {
  /** As {@link #LINK}: hinges go only at corners. */
  AUTO,
  /** One link from joint to joint. A ring, or a second fibre between two joints, keeps nodes. */
  LINK,
  /** A chain of short links that follows the fibre. */
  CHAIN
}
