package org.floppynet.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.rigidity.Mode;
import org.floppynet.rigidity.ModeBasis;

/** Recognises a mode in a later pose by the nodes it moves, since its directions turn with them. */
final class ModeNumbers {
  private ModeNumbers() {}

  /**
   * The index of the first pose's mode whose nodes are most like those of a present mode. Modes on
   * the same nodes, as all of the SVD's are, keep their order.
   */
  static int of(Mode mode, ModeBasis present, ModeBasis first) {
    List<Integer> alike = new ArrayList<>();
    double best = -1;
    for (int index = 0; index < first.count(); index++) {
      double likeness = likeness(first.mode(index), mode);
      if (likeness > best) {
        best = likeness;
        alike.clear();
      }
      if (likeness == best) {
        alike.add(index);
      }
    }
    long twinsBefore =
        present.modes().subList(0, present.modes().indexOf(mode)).stream()
            .filter(other -> likeness(other, mode) == 1)
            .count();
    return alike.get((int) Math.min(twinsBefore, alike.size() - 1));
  }

  /** The Jaccard index of two modes' nodes. */
  private static double likeness(Mode a, Mode b) {
    double shared =
        IntStream.range(0, a.nodeCount()).filter(k -> b.indexOf(a.node(k)) >= 0).count();
    return shared / (a.nodeCount() + b.nodeCount() - shared);
  }
}
