package org.floppynet.imagej.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;

/** How the window names and rounds a result's columns. Strains are in percent, as on figures. */
final class ColumnWords {
  private static final List<String> FRACTIONS =
      Arrays.asList("strain", "strain_uncertainty", "bend");

  private ColumnWords() {}

  static boolean isPercent(Column column) {
    String name = column.name();
    return !column.isText() && (name.endsWith("_strain") || FRACTIONS.contains(name));
  }

  private static String words(Column column) {
    return column.name().replace("strain_uncertainty", "uncertainty").replace('_', ' ');
  }

  static String heading(Column column) {
    return words(column) + (isPercent(column) ? " (%)" : "");
  }

  /** In the unit of the heading. */
  static double number(Column column, int row) {
    return (isPercent(column) ? 100 : 1) * column.number(row);
  }

  static String cell(Column column, int row) {
    if (column.isText()) {
      return column.text(row);
    }
    double number = number(column, row);
    if (Double.isNaN(number)) {
      return "";
    }
    return isPercent(column) ? String.format(Locale.ROOT, "%.2f", number) : Numbers.brief(number);
  }

  static String sentence(Column column, int row) {
    return column.isText()
        ? column.text(row).replace('_', ' ')
        : words(column) + " " + cell(column, row) + (isPercent(column) ? "%" : "");
  }

  static String percent(double fraction) {
    return Double.isNaN(fraction)
        ? "not measured"
        : String.format(Locale.ROOT, "%.2f%%", 100 * fraction);
  }
}
