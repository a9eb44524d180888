package org.floppynet.operation.mechanics;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.io.TableFiles;
import org.floppynet.io.TextTable;
import org.floppynet.network.Network;

/** Reads a table {@code id,fx,fy[,fz]}. Rows for one node add up. */
final class ForcesTable {
  private ForcesTable() {}

  /** The forces on the free nodes, laid out as {@link Network#coordinates()}. */
  static double[] read(Path file, Network network, Consumer<String> warn) {
    TextTable table = TableFiles.read(file, "id", "fx", "fy");
    reviewUnits(table, file, warn);
    int[] nodes = table.nodes("id", network);
    int dimension = network.dimension();
    double[] forces = new double[dimension * network.nodeCount()];
    int onFixed = 0;
    for (int row = 0; row < table.rowCount(); row++) {
      int node = nodes[row];
      double[] force = {
        table.number(row, "fx"),
        table.number(row, "fy"),
        table.has("fz") ? table.number(row, "fz") : 0
      };
      if (dimension == 2 && force[2] != 0) {
        throw table.error(row, "fz is not 0, but the network is 2D. Remove that force.");
      }
      if (network.isFixed(node)) {
        onFixed += isZero(force) ? 0 : 1;
        continue;
      }
      for (int axis = 0; axis < dimension; axis++) {
        forces[node * dimension + axis] += force[axis];
      }
    }
    if (isZero(forces)) {
      throw new InputException(file + " puts no force on any free node. Add a row for one.");
    }
    if (onFixed > 0) {
      warn.accept("Forces on fixed nodes load no link, and the table has " + onFixed + ".");
    }
    return forces;
  }

  /** Forces have the unit of the links' stiffness, which no file states, so none is converted. */
  private static void reviewUnits(TextTable table, Path file, Consumer<String> warn) {
    List<String> units =
        Stream.of("fx", "fy", "fz")
            .filter(table::has)
            .map(table::unit)
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .collect(toList());
    if (units.size() > 1) {
      throw new InputException(
          file
              + ": the forces are in "
              + String.join(" and ", units)
              + ". Give them all in one unit.");
    }
    if (!units.isEmpty() && !units.get(0).equalsIgnoreCase("N")) {
      warn.accept(
          "The forces are in "
              + units.get(0)
              + " and were not converted. The links' stiffness must be in that unit too.");
    }
  }

  private static boolean isZero(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 0);
  }
}
