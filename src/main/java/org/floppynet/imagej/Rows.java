package org.floppynet.imagej;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.operation.Option;
import org.floppynet.operation.Option.Kind;

/** Arranges a dialog's options. Many are read down two columns, to fit a laptop's screen. */
final class Rows {
  private static final int MOST_IN_ONE_COLUMN = 14;

  private Rows() {}

  static List<List<Option<?>>> of(List<Option<?>> options) {
    List<List<Option<?>>> rows = new ArrayList<>();
    List<Option<?>> alone = new ArrayList<>(options);
    if (options.size() > MOST_IN_ONE_COLUMN) {
      // GenericDialog lines up only controls of one build, and none beside a wide text field.
      addPairs(take(alone, Kind.NUMBER, Kind.CHOICE), rows);
      addPairs(take(alone, Kind.FLAG), rows);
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

  private static void addPairs(List<Option<?>> options, List<List<Option<?>>> rows) {
    int half = (options.size() + 1) / 2;
    for (int left = 0; left < half; left++) {
      List<Option<?>> row = new ArrayList<>(options.subList(left, left + 1));
      if (left + half < options.size()) {
        row.add(options.get(left + half));
      }
      rows.add(row);
    }
  }
}
