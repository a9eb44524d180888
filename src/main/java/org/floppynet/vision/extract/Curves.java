package org.floppynet.vision.extract;

/** What a smoothly curved fibre becomes. */
public enum Curves {
  /** One link from joint to joint. A fibre that turns by more than about 60 degrees is divided. */
  LINK,
  /** A chain of short links that follows the fibre. */
  CHAIN
}
