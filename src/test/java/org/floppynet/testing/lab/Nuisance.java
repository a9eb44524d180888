package org.floppynet.testing.lab;

/** What makes a {@link LabPicture} hard to read. */
public enum Nuisance {
  /** Pale lines on a dark mat, under a pale or coloured specimen. */
  CUTTING_MAT,
  /** Fine and bold lines on white paper, under a dark or coloured specimen. */
  GRAPH_PAPER,
  /** Wood grain or coarse cloth. */
  TEXTURE,
  /** A hard shadow, often detached, of a specimen that is darker than the ground. */
  SHADOW_OF_DARK,
  /** The same of one that is a little paler than the ground, or differs in hue. */
  SHADOW_OF_PALE,
  TWO_LAMPS,
  /** Specimen and ground are equally bright, and the light is patchy. */
  HUE_ALONE,
  /** A tinted sheet that the ground shows through. */
  TRANSLUCENT,
  /** A clear sheet, of which little but the cut edges shows. */
  CLEAR_SHEET,
  /** A time stamp across the network. */
  LETTERING,
  /** Dots of paint on the joints, up to twice as wide as a strut. */
  DOTS,
  /** Slotted screws with washers. */
  SCREWS,
  /** A black specimen whose side walls are nearly as black. */
  BLACK_WALLS,
  HOT_PIXELS,
  /** A mask with pinholes. */
  PINHOLES,
  /** A mask that is thinned to one pixel. */
  SKELETON,
  /** Struts that meet at very acute angles, and so are fused over much of their length. */
  ACUTE_JOINTS
}
