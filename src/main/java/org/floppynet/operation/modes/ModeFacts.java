package org.floppynet.operation.modes;

import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.network.Network;
import org.floppynet.rigidity.Mode;
import org.floppynet.rigidity.ModeBasis;
import org.floppynet.rigidity.RigidClusters;
import org.floppynet.rigidity.SelfStress;

/** A basis with all that follows from it, and its tables. These count modes and clusters from 1. */
final class ModeFacts {
  final ModeBasis basis;
  final int[][] modesByNode;
  final int[] parents;
  final RigidClusters clusters;
  final SelfStress stress;
  final boolean[] special;

  /** For each mode, whether it exists only within the tolerance. */
  final boolean[] tolerated;

  private final Network network;

  ModeFacts(SelfStress stress, Progress progress) {
    this.stress = stress;
    basis = stress.basis();
    network = basis.network();

    special = stress.specialNodes();
    tolerated = basis.toleratedModes(progress.part(1, 1));
    modesByNode = basis.modesByNode();
    parents = basis.parents();
    progress.report(1);
    clusters = RigidClusters.of(basis);
  }

  /** The smallest mode that moves a node, or -1. */
  int smallestModeAt(int node) {
    int[] modes = modesByNode[node];
    return modes.length == 0 ? -1 : modes[modes.length - 1];
  }

  Column[] nodeColumns() {
    int nodes = network.nodeCount();
    Table table =
        Table.of(
            Column.numbers("q", nodes, node -> modesByNode[node].length),
            Column.numbers("module", nodes, node -> fromOne(smallestModeAt(node))),
            Column.flags("special", nodes, node -> special[node]));
    for (int axis = 0; axis < network.dimension() && basis.tolerance().isStraightened(); axis++) {
      int a = axis;
      table =
          table.with(
              Column.numbers(
                  Network.axisName(a) + "_straight", nodes, n -> network.coordinate(n, a)));
    }
    return table.columns().toArray(new Column[0]);
  }

  Column[] linkColumns() {
    return new Column[] {
      Column.flags("redundant", network.linkCount(), stress::isRedundant),
      Column.numbers("cluster", network.linkCount(), link -> fromOne(clusters.clusterOf(link)))
    };
  }

  /** A row for each node that a mode moves. */
  Table velocityTable() {
    int[] modeOf =
        IntStream.range(0, basis.count())
            .flatMap(m -> IntStream.range(0, basis.mode(m).nodeCount()).map(k -> m))
            .toArray();
    int[] placeOf =
        basis.modes().stream().flatMapToInt(mode -> IntStream.range(0, mode.nodeCount())).toArray();
    Table table =
        Table.of(
            Column.numbers("mode", modeOf.length, row -> modeOf[row] + 1),
            Column.texts(
                "node",
                modeOf.length,
                row -> network.id(basis.mode(modeOf[row]).node(placeOf[row]))));
    for (int axis = 0; axis < network.dimension(); axis++) {
      int a = axis;
      table =
          table.with(
              Column.numbers(
                  "d" + Network.axisName(a),
                  modeOf.length,
                  row -> basis.mode(modeOf[row]).displacement(placeOf[row], a)));
    }
    return table;
  }

  /** A row for each mode. */
  Table treeTable() {
    int count = basis.count();
    return Table.of(
        Column.numbers("mode", count, m -> m + 1),
        Column.numbers("size", count, m -> basis.mode(m).size()),
        Column.numbers("nodes", count, m -> basis.mode(m).nodeCount()),
        Column.numbers("parent", count, m -> fromOne(parents[m])),
        Column.texts("hinge", count, m -> hingeOf(basis.mode(m))),
        Column.flags("within_tolerance", count, m -> tolerated[m]));
  }

  private String hingeOf(Mode mode) {
    return mode.hinge() < 0 ? "" : network.id(mode.hinge());
  }

  private static double fromOne(int index) {
    return index < 0 ? Double.NaN : index + 1;
  }
}
