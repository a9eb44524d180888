package org.floppynet.vision.extract;

/** Whether the struts are brighter or darker than their ground, as the picture is displayed. */
public enum Polarity {
  AUTO,
  BRIGHT,
  DARK
}
