package org.floppynet.io;

import static org.floppynet.io.input.ReadErrors.quote;

import java.util.HashMap;
import java.util.Map;
import org.floppynet.io.input.DecimalParser;
import org.jspecify.annotations.Nullable;

/** Finds the nodes that a table names. */
final class NodeIds {
  private static final int AMBIGUOUS = -1;

  private final Map<String, Integer> byId;
  private @Nullable Map<Double, Integer> byNumber;

  NodeIds(Map<String, Integer> byId) {
    this.byId = byId;
  }

  /** The node that a cell names. */
  int node(TextTable table, int row, String column) {
    String id = table.text(row, column);
    Integer node = byId.get(id);
    if (node == null) {
      node = byNumber().get(DecimalParser.parse(id));
    }
    if (node == null || node == AMBIGUOUS) {
      throw table.error(
          row, column + " " + quote(id) + " is no node's id. Correct it, or add the node.");
    }
    return node;
  }

  /** NumPy, pandas and spreadsheets respell whole numbers, as 7.0 or as 7 for 007. */
  private Map<Double, Integer> byNumber() {
    if (byNumber == null) {
      byNumber = new HashMap<>();
      for (Map.Entry<String, Integer> entry : byId.entrySet()) {
        double number = DecimalParser.parse(entry.getKey());
        if (number == (int) number) {
          byNumber.merge(number, entry.getValue(), (first, second) -> AMBIGUOUS);
        }
      }
    }
    return byNumber;
  }
}
