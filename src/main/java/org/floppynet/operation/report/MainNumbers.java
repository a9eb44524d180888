package org.floppynet.operation.report;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;

/** The columns of a summary that a reader wants first, in words and rounded. */
@Internal
public final class MainNumbers {
  private static final String PERCENT = "%";

  /** A column, its words, and its unit. */
  private static final String[][] KNOWN = {
    {"grip_strain", "Strain between the grips", PERCENT},
    {"grip_shear", "Shear between the grips", PERCENT},
    {"strain_xx", "Overall strain along x", PERCENT},
    {"strain_yy", "Overall strain along y", PERCENT},
    {"measured", "Links measured", ""},
    {"broken", "Links broken", ""},
    {"lost", "Links lost", ""},
    {"median_strain", "Median strain of a link", PERCENT},
    {"median_uncertainty", "Median standard error of a link's strain", PERCENT},
    {"camera", "Camera", ""},
    {"modes", "Floppy modes", ""},
    {"self_stresses", "States of self-stress", ""},
    {"loaded_links", "Links predicted to bear load", ""},
    {"buckling_strain", "Predicted buckling strain", PERCENT},
    {"matching_ratio", "Links on which prediction and measurement agree", PERCENT},
    {"baseline", "The same by guessing", PERCENT},
    {"mcc", "Matthews' correlation", ""},
    {"strain_r2", "Share of the strains' variance that is predicted", PERCENT},
    {"young_fitted", "Fitted Young's modulus", " MPa"}
  };

  private MainNumbers() {}

  /** Two summaries as one, in which an empty cell hides nothing. */
  static Table merged(Table earlier, Table later) {
    return earlier.with(later.keep(name -> !later.get(name).text(0).isEmpty()));
  }

  static Map<String, String> of(Table summary) {
    return of(summary, 0);
  }

  /** The values that a row has, by their words. */
  public static Map<String, String> of(Table summaries, int row) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String[] known : KNOWN) {
      summaries
          .find(known[0])
          .filter(column -> !column.text(row).isEmpty())
          .ifPresent(column -> values.put(known[1], text(column, row, known[2])));
    }
    return values;
  }

  private static String text(Column column, int row, String unit) {
    double value = column.number(row);
    if (column.isText() || (unit.isEmpty() && value == Math.rint(value))) {
      return column.text(row);
    }
    return (unit.equals(PERCENT)
            ? String.format(Locale.ROOT, "%.2f", 100 * value)
            : Numbers.brief(value))
        + unit;
  }
}
