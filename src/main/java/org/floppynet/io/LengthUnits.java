package org.floppynet.io;

import java.util.OptionalDouble;
import org.floppynet.io.input.UnitSizes;

/** The units of length that pictures and network files name. */
public final class LengthUnits {
  private LengthUnits() {}

  /** The size of a unit in millimetres; empty for pixels and for any other word. */
  public static OptionalDouble millimetres(String unit) {
    double size = UnitSizes.millimetres(unit);
    return Double.isNaN(size) ? OptionalDouble.empty() : OptionalDouble.of(size);
  }
}
