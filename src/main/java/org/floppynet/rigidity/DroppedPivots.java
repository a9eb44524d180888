package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/**
 * Keeps the vectors that a decomposition drops, in order, each with the link that it was dropped
 * for.
 */
final class DroppedPivots {
  /** Entries to a page. Few large arrays spare the garbage collector. */
  private static final int PAGE = 1 << 16;

  final RigidityMatrix matrix;

  private final IntList links = new IntList();
  private final IntList ends = new IntList();
  private final IntList coordinates = new IntList();
  private final List<double[]> pages = new ArrayList<>();

  DroppedPivots(RigidityMatrix matrix) {
    this.matrix = matrix;
  }

  static DroppedPivots of(Network network, Progress progress) {
    DroppedPivots pivots = new DroppedPivots(new RigidityMatrix(network));
    SparseDecomposition.run(pivots.matrix, 1, pivots, progress);
    return pivots;
  }

  /** Adds a {@link ShadowedArithmetic} entry to the vector that is being dropped. */
  void add(int coordinate, double[] numbers, int at) {
    if (!ShadowedArithmetic.isZero(numbers, at)) {
      int entry = coordinates.size();
      if (entry % PAGE == 0) {
        pages.add(new double[PAGE * ShadowedArithmetic.WIDTH]);
      }
      ShadowedArithmetic.copy(numbers, at, page(entry), offset(entry));
      coordinates.add(coordinate);
    }
  }

  void endVector(int link) {
    links.add(link);
    ends.add(coordinates.size());
  }

  /** The independent links, in the order in which they were imposed. */
  int[] links() {
    return links.toArray();
  }

  /** A step's entries are those from here up to the next step's start. */
  int start(int step) {
    return step == 0 ? 0 : ends.get(step - 1);
  }

  int coordinate(int entry) {
    return coordinates.get(entry);
  }

  double[] page(int entry) {
    return pages.get(entry / PAGE);
  }

  static int offset(int entry) {
    return entry % PAGE * ShadowedArithmetic.WIDTH;
  }
}
