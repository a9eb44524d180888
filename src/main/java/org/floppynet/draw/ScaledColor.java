package org.floppynet.draw;

import java.awt.Color;

/** A colour that remembers the value it stands for, so that a figure can give it another later. */
final class ScaledColor extends Color {
  private static final long serialVersionUID = 1;

  final transient ColorScale scale;
  final double value;

  ScaledColor(ColorScale scale, double value) {
    super(scale.rgb(value));
    this.scale = scale;
    this.value = value;
  }
}
