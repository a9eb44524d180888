package org.floppynet.io;

import static org.floppynet.io.FileErrors.quote;

import java.nio.file.Path;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.network.Network;

/**
 * A network as two tables. The unit and the format's version are the node table's last columns, so
 * that the files stay plain CSV and keep both when a spreadsheet sorts or filters the rows.
 */
final class CsvPair {
  private CsvPair() {}

  static Network read(Path nodeFile, Path linkFile) {
    TextTable nodes = TableFiles.read(nodeFile, "id", "x", "y");
    if (nodes.rowCount() == 0) {
      throw FileErrors.in(nodeFile, "there are no nodes below the header. Add a row for each.");
    }
    FormatVersion.requireReadable(nodeFile, sharedValue(nodes, FormatVersion.KEY));
    TextTable links = TableFiles.read(linkFile, "source", "target");
    return NetworkTables.toNetwork(nodes, links, unit(nodeFile, nodes));
  }

  static void write(Network network, Path nodeFile, Path linkFile) {
    int rows = network.nodeCount();
    Table nodes =
        network
            .nodeTable()
            .with(Column.texts(NetworkTables.UNIT, rows, row -> network.unit()))
            .with(Column.numbers(FormatVersion.KEY, rows, row -> FormatVersion.CURRENT));
    TableFiles.write(network.linkTable(), linkFile);
    TableFiles.write(nodes, nodeFile);
  }

  private static String unit(Path file, TextTable nodes) {
    String unit = sharedValue(nodes, NetworkTables.UNIT);
    for (int axis = 0; axis < 3 && nodes.has(Network.axisName(axis)); axis++) {
      String inHeading = nodes.unit(Network.axisName(axis));
      if (unit.isEmpty()) {
        unit = inHeading;
      } else if (!inHeading.isEmpty() && !inHeading.equals(unit)) {
        throw FileErrors.in(
            file,
            "coordinates are in "
                + quote(unit)
                + " and in "
                + quote(inHeading)
                + ". Use one unit.");
      }
    }
    return unit;
  }

  /** The one value that a column has wherever it is not empty; empty without the column. */
  private static String sharedValue(TextTable table, String column) {
    String shared = "";
    for (int row = 0; table.has(column) && row < table.rowCount(); row++) {
      String value = table.text(row, column);
      if (shared.isEmpty()) {
        shared = value;
      } else if (!value.isEmpty() && !value.equals(shared)) {
        throw table.error(
            row,
            column + " is " + quote(value) + " here and " + quote(shared) + " above. Use one.");
      }
    }
    return shared;
  }
}
