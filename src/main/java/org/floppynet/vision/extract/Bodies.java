package org.floppynet.vision.extract;

/** How solid blocks and rings are read. */
public enum Bodies {
  /** As rigid bodies where the material is blocks with no struts, and else as nodes and links. */
  AUTO,
  /** A block is one node, and a ring is a loop of links. */
  NODES,
  /** Each is a rigid body with nodes at its hinges. */
  RIGID
}
