package org.floppynet.draw;

import org.floppynet.common.Internal;

/** The sequences of colours that a scale can have. Colour-blind readers can order each of them. */
@Internal
public enum ColorMap {
  /** The one that suits the quantity. */
  AUTO(false),
  /** Samples of viridis (van der Walt and Smith). */
  VIRIDIS(
      false, 0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30,
      0xFDE725),
  /** Samples of inferno, by the same. */
  INFERNO(
      false, 0x000004, 0x210C4A, 0x57106E, 0x8A226A, 0xBC3754, 0xE45A31, 0xF98E09, 0xF9CB35,
      0xFCFFA4),
  /** From pale to black, for print. */
  GREY(false, 0xF0F0F0, 0x000000),
  /** A middle grey stands out from neither a light nor a dark specimen, and the ends from both. */
  BLUE_GREY_RED(
      true, 0x5CE1FF, 0x1FA8FF, 0x1F6FF0, 0x5C7DBE, 0x8C8C8C, 0xC0665C, 0xEB2D1E, 0xFF7A14,
      0xFFC61E),
  /** ColorBrewer's red-blue (Brewer), from blue. */
  BLUE_WHITE_RED(
      true, 0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D,
      0xB2182B);

  /** Whether its middle stands for zero. */
  final boolean diverging;

  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] anchors;

  ColorMap(boolean diverging, int... anchors) {
    this.diverging = diverging;
    this.anchors = anchors;
  }

  /** The colour at a share of the map, from 0 to 1. */
  int rgb(double share) {
    double place = share * (anchors.length - 1);
    int below = Math.min((int) place, anchors.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (anchors[below] >> shift) & 0xFF;
      int to = (anchors[below + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return rgb;
  }
}
