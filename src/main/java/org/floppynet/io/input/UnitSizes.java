package org.floppynet.io.input;

import java.util.Locale;
import org.floppynet.common.Internal;

/** How large the units of length are that files name. */
@Internal
public final class UnitSizes {
  private UnitSizes() {}

  /** Whether two words name one unit, such as "px" and "pixels". */
  public static boolean same(String a, String b) {
    String pixel = "(?i)px|pix|pixels?";
    return a.equalsIgnoreCase(b)
        || millimetres(a) == millimetres(b)
        || (a.matches(pixel) && b.matches(pixel));
  }

  /** NaN for pixels and for any other word. */
  public static double millimetres(String unit) {
    String name =
        unit.trim()
            .toLowerCase(Locale.ROOT)
            .replace('\u03BC', 'u')
            .replace('\u00B5', 'u')
            .replaceFirst("met(er|re)s?$", "meter");
    switch (name) {
      case "m":
      case "meter":
        return 1000;
      case "cm":
      case "centimeter":
        return 10;
      case "mm":
      case "millimeter":
        return 1;
      case "um":
      case "micron":
      case "microns":
      case "micrometer":
        return 1e-3;
      case "nm":
      case "nanometer":
        return 1e-6;
      case "\u00E5":
      case "angstrom":
        return 1e-7;
      case "in":
      case "inch":
      case "inches":
        return 25.4;
      default:
        return Double.NaN;
    }
  }
}
