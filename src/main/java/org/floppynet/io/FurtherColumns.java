package org.floppynet.io;

import static org.floppynet.io.input.ReadErrors.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.io.input.UnitSizes;
import org.floppynet.network.Network;

/**
 * The columns of a network's table beside its geometry. Those that later steps compute with are
 * brought into the network's unit, and all others stay as they were typed.
 */
final class FurtherColumns {
  private static final List<String> LENGTHS =
      Arrays.asList(Network.PRECISION, Network.WIDTH, "x_after", "y_after", "z_after");
  private static final List<String> STRAINS =
      Arrays.asList("strain", "arc_strain", "strain_uncertainty");

  /** Where a typing slip must not turn the column into text. */
  private static final List<String> STRICT =
      Arrays.asList(Network.PRECISION, Network.WIDTH, "strain", "x_after", "y_after");

  private static final Pattern UNIT_WITHOUT_BRACKETS =
      Pattern.compile(
          "(z|width|precision|stiffness|ea)[ _/,]+(in )?([cmnu\u00B5\u03BC]?m|px|[km]?n)");

  private final TextTable table;
  private final String networkUnit;
  private final Consumer<String> warn;

  FurtherColumns(TextTable table, String networkUnit, Consumer<String> warn) {
    this.table = table;
    this.networkUnit = networkUnit;
    this.warn = warn;
  }

  Table without(List<String> taken) {
    Table data = Table.EMPTY;
    for (String name : table.names()) {
      if (!taken.contains(name) && !ShapeColumns.NAMES.contains(name)) {
        data = data.with(column(name));
        Matcher near = UNIT_WITHOUT_BRACKETS.matcher(name);
        if (near.matches() && !table.has(near.group(1))) {
          warn.accept(
              table.about(
                  quote(name)
                      + " is kept, but not used as "
                      + near.group(1)
                      + ". For that, put its unit in brackets after the name."));
        }
      }
    }
    return data;
  }

  private Column column(String name) {
    String unit = table.unit(name);
    boolean converted = !unit.isEmpty() && (LENGTHS.contains(name) || STRAINS.contains(name));
    if (!converted && !STRICT.contains(name)) {
      return table.asTyped(name);
    }
    Column given = table.measurements(name);
    BigDecimal factor =
        !converted
            ? BigDecimal.ONE
            : LENGTHS.contains(name) ? lengthFactor(name, unit) : strainFactor(name, unit);
    // In decimals, so that 20 um are 0.02 mm to the last digit.
    return factor.compareTo(BigDecimal.ONE) == 0
        ? given
        : Column.numbers(
            name,
            given.size(),
            row ->
                Double.isNaN(given.number(row))
                    ? Double.NaN
                    : BigDecimal.valueOf(given.number(row)).multiply(factor).doubleValue());
  }

  private BigDecimal lengthFactor(String name, String unit) {
    if (UnitSizes.same(unit, networkUnit)) {
      return BigDecimal.ONE;
    }
    if (networkUnit.isEmpty()) {
      warn.accept(
          table.about(
              name
                  + " is in "
                  + quote(unit)
                  + ", and so x and y are taken to be. If they are not, name their unit, as in \"x (mm)\"."));
      return BigDecimal.ONE;
    }
    double from = UnitSizes.millimetres(unit);
    double to = UnitSizes.millimetres(networkUnit);
    if (Double.isNaN(from) || Double.isNaN(to)) {
      throw table.error(
          name
              + " is in "
              + quote(unit)
              + " and the coordinates in "
              + quote(networkUnit)
              + ", which cannot be converted. Use one unit.");
    }
    return BigDecimal.valueOf(from).divide(BigDecimal.valueOf(to), MathContext.DECIMAL128);
  }

  private BigDecimal strainFactor(String name, String unit) {
    String word = unit.toLowerCase(Locale.ROOT).replaceAll("[\u00B5\u03BC]", "u").replace(" ", "");
    if (word.matches("%|percent|pct")) {
      return new BigDecimal("0.01");
    }
    if (word.matches("u\u03B5|ue|ustrain|microstrain|um/m|ppm")) {
      return new BigDecimal("0.000001");
    }
    if (word.matches("\u2030|mm/m")) {
      return new BigDecimal("0.001");
    }
    if (!word.matches("-|1|fraction|ratio|(\\w+)/\\1")) {
      warn.accept(
          table.about(
              name + " is in " + quote(unit) + ", which is taken for a fraction: 0.1 is 10%."));
    }
    return BigDecimal.ONE;
  }

  /** The axial stiffness EA from the column of this name, in which an empty cell means 1. */
  Column stiffness(String name) {
    String unit = table.unit(name);
    int slash = unit.indexOf('/');
    if (slash >= 0 && !Double.isNaN(UnitSizes.millimetres(unit.substring(slash + 1)))) {
      throw table.error(
          name
              + " is in "
              + quote(unit)
              + ", which is a spring constant, but EA is needed. Multiply it by the link's length, and drop the unit.");
    }
    if (!unit.isEmpty() && !unit.matches("N|EA|-")) {
      warn.accept(
          table.about(
              name
                  + " is in "
                  + quote(unit)
                  + ". It is not converted, so give forces in that unit, and read them in it."));
    }
    return Column.numbers(
        Network.STIFFNESS,
        table.rowCount(),
        row -> {
          double value = table.text(row, name).isEmpty() ? Double.NaN : table.number(row, name);
          if (value <= 0) {
            throw table.error(row, name + " must be above 0. Correct it, or remove the link.");
          }
          return value;
        });
  }
}
