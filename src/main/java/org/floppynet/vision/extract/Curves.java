package org.floppynet.vision.extract;

/** What a smoothly curved fibre becomes. */
public enum Curves {
  /** One link if it is nearly straight. A clearly bent fibre gives way, so it gets a few hinges. */
  AUTO,
  /** One link from joint to joint. A ring, or a second fibre between two joints, keeps nodes. */
  LINK,
  /** A chain of short links that follows the fibre. */
  CHAIN
}
