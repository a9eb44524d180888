package org.floppynet.io.machine;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floppynet.io.input.UnitSizes;
import org.floppynet.io.machine.MachineRecord.Quantity;
import org.jspecify.annotations.Nullable;

/** What a heading in a testing machine's table means, by its unit and its words. */
final class MachineColumn {
  private static final Pattern FORCE_WORD =
      word("force|load|kraft|last|fuerza|carga|charge|forza|f\\b");
  private static final Pattern MOVE_WORD =
      word(
          "disp|extens|travel|stroke|posi[tcz]|move|elong|defle[cx]|deform|crosshead|distance|compression"
              + "|\\w*weg\\b|traverse|dehnung|stauchung|d.placement|desplaz|allong|l.ngen.nderung");
  private static final Pattern STRAIN_WORD = word("strain|dehnung|stauchung|deformaci|d.formation");
  private static final Pattern TIME_WORD = word("time|\\w*zeit|temps|tiempo|tempo|t\\b");

  /** A unit in brackets at the end, or as the last word. */
  private static final Pattern BRACKETED = Pattern.compile("(.*)[(\\[]([^(\\[]*)[)\\]]");

  private static final Pattern LAST_WORD = Pattern.compile("(.*?)[ _/,]+(mm/mm|[^ _/,]+)");
  private static final Pattern NO_UNIT = Pattern.compile("|-|1|(\\w+)/\\1");

  final Quantity quantity;

  /** The size of its unit in that of the quantity; NaN if the unit is not known. */
  final double size;

  final String heading;
  final String unit;

  private MachineColumn(Quantity quantity, double size, String heading, String unit) {
    this.quantity = quantity;
    this.size = size;
    this.heading = heading;
    this.unit = unit;
  }

  private static Pattern word(String starts) {
    return Pattern.compile("(?iU)\\b(" + starts + ")");
  }

  /** Takes the heading and the cell below it in a row of units, which may be empty. */
  static Optional<MachineColumn> of(String heading, String below) {
    String name = heading;
    String unit = below.replaceAll("[()\\[\\]]", "").trim();
    Matcher bracketed = BRACKETED.matcher(heading);
    Matcher last = LAST_WORD.matcher(heading);
    if (unit.isEmpty() && bracketed.matches()) {
      name = bracketed.group(1);
      unit = bracketed.group(2).trim();
    } else if (unit.isEmpty() && last.matches() && isUnit(last.group(2))) {
      name = last.group(1);
      unit = last.group(2);
    }
    Quantity quantity = quantity(name.replace('_', ' '), unit);
    return quantity == null
        ? Optional.empty()
        : Optional.of(new MachineColumn(quantity, size(quantity, unit), heading, unit));
  }

  private static boolean isUnit(String word) {
    return Arrays.stream(Quantity.values()).anyMatch(kind -> size(kind, word) > 0);
  }

  private static @Nullable Quantity quantity(String name, String unit) {
    boolean moves = MOVE_WORD.matcher(name).find();
    boolean strains = STRAIN_WORD.matcher(name).find();
    boolean bare = NO_UNIT.matcher(unit).matches();
    if (!bare && size(Quantity.FORCE, unit) > 0) {
      return Quantity.FORCE;
    }
    if (!bare && size(Quantity.TIME, unit) > 0) {
      return Quantity.TIME;
    }
    if (!bare && size(Quantity.MOVE, unit) > 0) {
      return moves || strains ? Quantity.MOVE : null;
    }
    if (size(Quantity.STRAIN, unit) > 0 && (strains || (moves && !unit.isEmpty()))) {
      return Quantity.STRAIN;
    }
    if (unit.contains("/") || unit.matches("(?i).?pa|.?psi|ksi|%")) {
      return null;
    }
    if (TIME_WORD.matcher(name).find()) {
      return Quantity.TIME;
    }
    return FORCE_WORD.matcher(name).find() ? Quantity.FORCE : moves ? Quantity.MOVE : null;
  }

  private static double size(Quantity quantity, String unit) {
    String word = unit.toLowerCase(Locale.ROOT);
    switch (quantity) {
      case FORCE:
        return unit.equals("MN") ? 1e6 : newtons(word);
      case MOVE:
        return UnitSizes.millimetres(unit);
      case STRAIN:
        return word.matches("%|percent|pct")
            ? 0.01
            : NO_UNIT.matcher(word).matches() ? 1 : Double.NaN;
      default:
        return word.matches("s|secs?|seconds?|sek")
            ? 1
            : word.matches("ms|msec") ? 1e-3 : word.matches("min|minutes?") ? 60 : Double.NaN;
    }
  }

  private static double newtons(String unit) {
    switch (unit) {
      case "n":
      case "newton":
      case "newtons":
        return 1;
      case "kn":
        return 1e3;
      case "dan":
        return 10;
      case "cn":
        return 0.01;
      case "mn":
        return 1e-3;
      case "kgf":
      case "kg":
        return 9.80665;
      case "gf":
      case "g":
        return 9.80665e-3;
      case "lbf":
      case "lb":
      case "lbs":
        return 4.4482216152605;
      default:
        return Double.NaN;
    }
  }
}
