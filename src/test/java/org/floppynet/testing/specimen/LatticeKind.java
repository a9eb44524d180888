package org.floppynet.testing.specimen;

/** The patterns that a specimen can be cut to. */
public enum LatticeKind {
  /** A regular triangular lattice that lacks some links. */
  TRIANGULAR,
  /** The same with its joints moved at random. */
  JITTERED,
  HONEYCOMB,
  /** A re-entrant honeycomb. */
  AUXETIC,
  /** Voronoi cells whose struts have unequal widths. */
  FOAM,
  /** A jittered lattice whose struts narrow towards the joints. */
  NECKED,
  /** A square lattice whose struts are one period of a sine. */
  WAVY,
  /** A random network in a round rim. */
  DISC,
  /** A jittered lattice in which some struts are soft, and look like the rest. */
  PATCHY,
  SQUARE,
  KAGOME,
  /** A square lattice with a diagonal in some cells. */
  BRACED,
  /** A square lattice whose struts are arcs. */
  BOWED
}
