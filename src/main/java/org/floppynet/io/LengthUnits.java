package org.floppynet.io;

import java.util.Locale;
import java.util.OptionalDouble;

/** The units of length that pictures and network files name. */
public final class LengthUnits {
  private LengthUnits() {}

  /** The size of a unit in millimetres; empty for pixels and for any other word. */
  public static OptionalDouble millimetres(String unit) {
    String name =
        unit.trim()
            .toLowerCase(Locale.ROOT)
            .replace('\u03BC', 'u')
            .replace('\u00B5', 'u')
            .replaceFirst("met(er|re)s?$", "meter");
    switch (name) {
      case "m":
      case "meter":
        return OptionalDouble.of(1000);
      case "cm":
      case "centimeter":
        return OptionalDouble.of(10);
      case "mm":
      case "millimeter":
        return OptionalDouble.of(1);
      case "um":
      case "micron":
      case "microns":
      case "micrometer":
        return OptionalDouble.of(1e-3);
      case "nm":
      case "nanometer":
        return OptionalDouble.of(1e-6);
      case "\u00E5":
      case "angstrom":
        return OptionalDouble.of(1e-7);
      case "in":
      case "inch":
      case "inches":
        return OptionalDouble.of(25.4);
      default:
        return OptionalDouble.empty();
    }
  }
}
