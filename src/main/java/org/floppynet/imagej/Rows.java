package org.floppynet.imagej;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.operation.Option;
import org.floppynet.operation.Option.Kind;

/**
 * Arranges a dialog's options. Many are read down two or three columns, to fit a laptop's screen.
 */
final class Rows {
  private static final int MOST_IN_ONE_COLUMN = 14;

  private static final int MOST_IN_TWO_COLUMNS = 28;

  private Rows() {}

  static List<List<Option<?>>> of(List<Option<?>> options) {
    List<List<Option<?>>> rows = new ArrayList<>();
    List<Option<?>> alone = new ArrayList<>(options);
    if (options.size() > MOST_IN_ONE_COLUMN) {
      // GenericDialog lines up only controls of one build, and none beside a wide text field.
      int columns = options.size() > MOST_IN_TWO_COLUMNS ? 3 : 2;
      addColumns(take(alone, Kind.NUMBER, Kind.CHOICE), columns, rows);
      addColumns(take(alone, Kind.FLAG), columns, rows);
    }
    alone.forEach(option -> rows.add(Collections.singletonList(option)));
    return rows;
  }

  private static List<Option<?>> take(List<Option<?>> from, Kind... kinds) {
    List<Option<?>> taken =
        from.stream()
            .filter(o -> Arrays.asList(kinds).contains(o.kind()))
            .collect(Collectors.toList());
    from.removeAll(taken);
    return taken;
  }

  private static void addColumns(List<Option<?>> options, int columns, List<List<Option<?>>> rows) {
    int height = (options.size() + columns - 1) / columns;
    for (int left = 0; left < height; left++) {
      List<Option<?>> row = new ArrayList<>();
      for (int k = left; k < options.size(); k += height) {
        row.add(options.get(k));
      }
      rows.add(row);
    }
  }
}
