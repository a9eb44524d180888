package org.floppynet.draw;

import java.awt.Color;

/** Colours for categories: Okabe and Ito's set, which stays distinct for colour-blind readers. */
public final class Palette {
  public static final Color ORANGE = new Color(0xE69F00);
  public static final Color SKY = new Color(0x56B4E9);
  public static final Color GREEN = new Color(0x009E73);
  public static final Color YELLOW = new Color(0xF0E442);
  public static final Color BLUE = new Color(0x0072B2);
  public static final Color VERMILION = new Color(0xD55E00);
  public static final Color PURPLE = new Color(0xCC79A7);

  /** For what is only context, or has no value. */
  public static final Color GREY = new Color(0x9A9A9A);

  /** Text, and the edge that sets every mark off from any picture. */
  public static final Color INK = new Color(0x1A1A1A);

  private static final Color[] CYCLE = {ORANGE, BLUE, GREEN, VERMILION, SKY, PURPLE, YELLOW};

  private Palette() {}

  /** A colour for the n-th category; they repeat after seven. */
  public static Color category(int n) {
    return CYCLE[Math.floorMod(n, CYCLE.length)];
  }
}
