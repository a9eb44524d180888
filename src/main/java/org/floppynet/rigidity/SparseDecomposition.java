package org.floppynet.rigidity;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.numeric.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The sparse null-space decomposition (SND) of Khorramizadeh and Mahdavi-Amiri (2013), as Chen,
 * Giardina, Choi and Mahadevan apply it to the rigidity matrix.
 *
 * <p>Links are imposed in shuffled order. Among the vectors that stretch a link strongly, the one
 * with the fewest entries is subtracted from the others and dropped. A link that no vector
 * stretches is redundant; {@link ShadowedArithmetic} arithmetic decides that without a threshold.
 *
 * <p>One doubt remains. A tiny stretch may be real, as in the far tail of a large mode, or it may
 * come from special geometry that was rounded to doubles, such as a slanted straight line. Such
 * links wait until the end. Then the elimination is repeated on nodes shaken by a little more than
 * their rounding: a real stretch stays as it is, and an artefact changes completely.
 *
 * <p>The time is the sum, over the links, of the pivot's size times the number of vectors at its
 * nodes: close to linear in the plane, and a few times more near the rigidity threshold.
 */
final class SparseDecomposition {
  /** A pivot's stretch is at least this share of the largest, which bounds the entries' growth. */
  static final double PIVOT_SHARE = 0.1;

  /**
   * A link whose elimination would change more entries than this waits for a round with twice the
   * budget. By then cheaper links have often made its region rigid. Small networks never wait.
   */
  private static final long FIRST_BUDGET = 1024;

  /** Where memory is the limit, a tighter budget keeps the vectors smaller still. */
  static final long FIRST_BUDGET_IF_LARGE = 128;

  /** Weaker links wait for a later round, since dividing by them would magnify errors. */
  private static final double FIRST_ROUND = 1e-3;

  private static final double ROUND_FACTOR = 1e-2;

  /** A stretch above both this and the magnified rounding of the coordinates is real. */
  private static final double BEYOND_DOUBT = 1e-7;

  private static final double ROUNDING_MAGNIFICATION = 1e7;

  /**
   * So many doubtful links come only from special geometry, and spare the shaking for tiny ones.
   */
  private static final int MANY_DOUBTS = 16;

  private static final double PLAINLY_ARTEFACT = 2e-9;
  private static final int LINKS_PER_REPORT = 256;

  private final RigidityMatrix matrix;
  private final NullSpace space;
  private final @Nullable DroppedPivots dropped;
  private final Progress progress;
  private final IntList imposed = new IntList();
  private final IntList pivots = new IntList();

  /** An artefact passes one shaking by chance about once in 10,000 times. */
  private final Shaking[] shakings = {new Shaking(1), new Shaking(2)};

  private int settled;

  private SparseDecomposition(
      RigidityMatrix matrix, @Nullable DroppedPivots dropped, Progress progress) {
    this.matrix = matrix;
    this.dropped = dropped;
    this.progress = progress;
    space = new NullSpace(matrix);
  }

  static SparseDecomposition run(RigidityMatrix matrix, long seed, Progress progress) {
    return run(matrix, seed, null, progress);
  }

  /** Decomposes the matrix. The pivot vectors are kept in {@code dropped} if there is one. */
  static SparseDecomposition run(
      RigidityMatrix matrix, long seed, @Nullable DroppedPivots dropped, Progress progress) {
    SparseDecomposition snd = new SparseDecomposition(matrix, dropped, progress);
    double certain =
        Math.min(FIRST_ROUND, Math.max(BEYOND_DOUBT, ROUNDING_MAGNIFICATION * matrix.rounding()));
    int[] waiting = RowOrder.shuffled(matrix.network(), seed);
    for (double least = FIRST_ROUND; least > certain; least *= ROUND_FACTOR) {
      waiting = snd.imposeStrong(waiting, least);
    }
    snd.imposeDoubtful(snd.imposeStrong(waiting, certain));
    return snd;
  }

  /** Imposes the links that some vector stretches by {@code least}, and returns the weaker ones. */
  private int[] imposeStrong(int[] links, double least) {
    IntList weak = new IntList();
    int[] waiting = links;
    long first = RowOrder.isLarge(matrix.network()) ? FIRST_BUDGET_IF_LARGE : FIRST_BUDGET;
    for (long budget = first; waiting.length > 0; budget *= 2) {
      IntList costly = new IntList();
      for (int link : waiting) {
        LinkStretches stretches = space.stretchesOf(link);
        if (stretches.count() == 0) {
          settle();
        } else if (Math.abs(stretches.value(stretches.largest())) < least) {
          weak.add(link);
        } else {
          int pivot = pivot(stretches);
          if ((long) stretches.count() * space.size(pivot) > budget) {
            costly.add(link);
          } else {
            impose(link, pivot);
          }
        }
      }
      waiting = costly.toArray();
    }
    return weak.toArray();
  }

  private void imposeDoubtful(int[] links) {
    double artefact = links.length < MANY_DOUBTS ? 0 : PLAINLY_ARTEFACT;
    for (int link : links) {
      LinkStretches stretches = space.stretchesOf(link);
      if (Math.abs(stretches.value(stretches.largest())) > artefact
          && Arrays.stream(shakings).allMatch(shaking -> shaking.keeps(link, stretches))) {
        impose(link, pivot(stretches));
      } else {
        settle();
      }
    }
  }

  private int pivot(LinkStretches stretches) {
    int best = stretches.largest();
    double least = PIVOT_SHARE * Math.abs(stretches.value(best));
    for (int slot = 0; slot < stretches.count(); slot++) {
      double strength = Math.abs(stretches.value(slot));
      int extra = space.size(stretches.vector(slot)) - space.size(stretches.vector(best));
      if (strength >= least
          && (extra < 0 || (extra == 0 && strength > Math.abs(stretches.value(best))))) {
        best = slot;
      }
    }
    return stretches.vector(best);
  }

  private void impose(int link, int pivot) {
    imposed.add(link);
    pivots.add(pivot);
    space.eliminate(pivot, dropped);
    if (dropped != null) {
      dropped.endVector(link);
    }
    settle();
  }

  private void settle() {
    report(settled++);
  }

  private void report(int step) {
    if (step % LINKS_PER_REPORT == 0) {
      progress.report(settled / (double) matrix.network().linkCount());
    }
  }

  /** The modes, in the order of {@link #ownCoordinates}. */
  List<Mode> modes() {
    return space.modes();
  }

  /** For each mode, a coordinate that it moves and no other mode does. */
  int[] ownCoordinates() {
    return space.vectors();
  }

  /** The same eliminations on shaken nodes, made only when they are asked for. */
  private final class Shaking {
    private final long seed;
    private @Nullable NullSpace shaken;
    private int replayed;

    Shaking(long seed) {
      this.seed = seed;
    }

    /** Whether the largest of a link's stretches stays about as it is. */
    boolean keeps(int link, LinkStretches stretches) {
      if (shaken == null) {
        shaken = new NullSpace(matrix.shaken(seed));
      }
      for (; replayed < imposed.size(); replayed++) {
        shaken.stretchesOf(imposed.get(replayed));
        shaken.eliminate(pivots.get(replayed), null);
        report(replayed);
      }
      int slot = stretches.largest();
      LinkStretches after = shaken.stretchesOf(link);
      double change = after.value(after.slotOf(stretches.vector(slot))) - stretches.value(slot);
      return Math.abs(change) < Math.abs(stretches.value(slot)) / 2;
    }
  }
}
