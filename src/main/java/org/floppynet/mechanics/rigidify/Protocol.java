package org.floppynet.mechanics.rigidify;

/** A way to choose the next link. */
public enum Protocol {
  /** The paper's: from the fastest node of the largest floppy mode to its closest neighbour. */
  MS,
  /** Any candidate, with equal chances. */
  RANDOM,
  /** The link with a free end that gives the highest modulus. It makes no random choice. */
  GREEDY
}
